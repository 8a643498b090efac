"use strict";
(() => {
  // From this width on, page.css puts the contents beside the text.
  const wideScreen = "(min-width: 70rem)";

  // A section is the one being read once its heading is within this many pixels of the top.
  const readingLine = 120;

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

  function followReader(contents) {
    const links = [...contents.querySelectorAll("li > a[href^='#']")];
    const markCurrent = () => {
      const current = links.findLast(isReached);
      for (const link of links) {
        link.setAttribute("aria-current", link === current);
      }
    };
    addEventListener("scroll", markCurrent, { passive: true });
    markCurrent();
  }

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
