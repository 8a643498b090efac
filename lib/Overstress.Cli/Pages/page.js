"use strict";
(() => {
  // From this width on, site.css puts the contents beside the text.
  const wideScreen = "(min-width: 70rem)";

  // A section is the one being read once its heading is within this many pixels of the top.
  const readingLine = 120;

  const hideCodeKey = "overstress.hideCode";

  // Without KaTeX a formula stays as its LaTeX source, which is still readable.
  function typesetFormulas() {
    const macros = {};
    for (const formula of document.querySelectorAll(".math:not(.typeset)")) {
      const displayMode = formula.classList.contains("display");
      const options = { displayMode, strict: "ignore", macros, globalGroup: true };
      try {
        formula.innerHTML = katex.renderToString(formula.textContent, options);
        formula.classList.add("typeset");
      } catch (error) {
        formula.title = error.message;
        console.error(error.message);
      }
    }
    dispatchEvent(new Event("overstress:layout"));
  }

  function foldOnNarrowScreens(contents) {
    const wide = matchMedia(wideScreen);
    const fold = () => {
      contents.open = wide.matches;
    };
    wide.addEventListener("change", fold);
    fold();
  }

  function isReached(link) {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading !== null && heading.getBoundingClientRect().top < readingLine;
  }

  // A long list of contents scrolls by itself.
  function keepInSight(link, list) {
    const top = link.getBoundingClientRect().top - list.getBoundingClientRect().top;
    if (top < 0 || top > list.clientHeight - link.offsetHeight) {
      list.scrollTop += top - list.clientHeight / 2;
    }
  }

  function followReader(contents) {
    const links = [...contents.querySelectorAll("li > a[href^='#']")];
    const markCurrent = () => {
      const current = links.findLast(isReached);
      for (const link of links) {
        link.setAttribute("aria-current", link === current);
      }
      if (current) {
        keepInSight(current, contents.parentElement);
      }
    };
    addEventListener("scroll", markCurrent, { passive: true });
    markCurrent();
  }

  // Shows what the address points to, even within a fold or with the code hidden.
  function revealTarget() {
    const target = document.querySelector(":target");
    if (!target) {
      return;
    }

    for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) {
      fold.open = true;
    }
    target.scrollIntoView();
  }

  // Charts and formulas change the height of what is above the target, so it is sought again once they are there.
  function followLinks() {
    let hasReaderMoved = false;
    for (const action of ["wheel", "touchmove", "keydown", "pointerdown"]) {
      addEventListener(action, () => (hasReaderMoved = true), { once: true, passive: true });
    }

    const isNewVisit = performance.getEntriesByType("navigation")[0]?.type === "navigate";
    addEventListener("load", async () => {
      await document.fonts.ready;
      const isHidden = document.querySelector("details:not([open]) :target") !== null;
      if (isHidden || (isNewVisit && !hasReaderMoved)) {
        revealTarget();
      }
    });
    addEventListener("hashchange", revealTarget);

    // A second click on the same link changes no address, but its fold may have been closed since.
    addEventListener("click", event => {
      if (event.target.closest("a")?.href === location.href) {
        revealTarget();
      }
    });
  }

  // A browser may refuse storage to a page on disk. The switch then works without being remembered.
  function withStorage(action) {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  }

  // Hiding code shortens the page above the reader, who should stay at the same paragraph.
  function keepingPlace(change) {
    const parts = [...document.querySelectorAll(".prose > *, .output")];
    const inTheOpen = parts.filter(part => !part.closest("details:not([open])"));
    const landmark = inTheOpen.find(part => part.getBoundingClientRect().bottom > readingLine);
    const before = landmark?.getBoundingClientRect().top;
    change();
    if (landmark && scrollY > 0) {
      scrollBy(0, landmark.getBoundingClientRect().top - before);
    }
  }

  function offerToHideCode(label) {
    const box = label.querySelector("input");
    const apply = () => document.documentElement.classList.toggle("no-code", box.checked);
    const recall = () => {
      box.checked = withStorage(storage => storage.getItem(hideCodeKey)) === "true";
      apply();
    };
    box.addEventListener("change", () => {
      keepingPlace(apply);
      withStorage(storage => storage.setItem(hideCodeKey, box.checked));
    });
    addEventListener("pageshow", recall);
    recall();
    label.hidden = false;
  }

  document.querySelectorAll(".code-switch").forEach(offerToHideCode);
  followLinks();

  if (window.katex) {
    typesetFormulas();
  } else {
    document.getElementById("katex-script")?.addEventListener("load", typesetFormulas);
  }

  const contents = document.querySelector(".contents details");
  if (contents) {
    foldOnNarrowScreens(contents);
    followReader(contents);
  }
})();
