// Makes what is too wide for the column fit it: a little on a screen, and at any cost on paper, where nothing scrolls.
(() => {
  // On a screen, a table that would have to shrink more than this scrolls instead. On a phone it always does.
  const smallestOnScreen = 0.75;
  const laptop = matchMedia("(min-width: 48rem)");

  const wideThings = ".os-scroll > table, .scroll > table, .math.display > .katex-display";

  // Padding and borders are rounded to pixels, so one step may not be enough.
  const attempts = 4;

  let openedForPrint = null;

  const boxOf = thing => thing.parentElement;
  const overflows = thing => boxOf(thing).scrollWidth > boxOf(thing).clientWidth + 1;

  function shrink(smallest) {
    const things = [...document.querySelectorAll(wideThings)].filter(thing => !thing.closest("details:not([open])"));
    things.forEach(thing => (thing.style.zoom = ""));
    for (let attempt = 0; attempt < attempts; attempt++) {
      const tooWide = things.filter(overflows);
      const shares = tooWide.map(thing => boxOf(thing).clientWidth / boxOf(thing).scrollWidth);
      tooWide.forEach((thing, index) => {
        const zoom = (thing.style.zoom || 1) * shares[index] * 0.995;
        thing.style.zoom = zoom >= smallest ? zoom : "";
      });
    }
  }

  function fitScreen() {
    if (!openedForPrint) {
      shrink(laptop.matches ? smallestOnScreen : 1);
    }
  }

  // A chart follows its box only at the next frame, and printing does not wait for one.
  function fitCharts() {
    for (const plot of document.querySelectorAll(".js-plotly-plot")) {
      if (plot.clientWidth > 0 && plot.clientWidth !== plot.layout.width) {
        window.Plotly.relayout(plot, { width: plot.clientWidth });
      }
    }
  }

  // On paper a fold cannot be opened. Hints, solutions and code stay as the reader left them.
  function isOpenedOnPaper(fold) {
    const isErratum = fold.querySelector("summary")?.textContent.startsWith("Erratum");
    return isErratum || fold.matches(".fold:not(.solution), .findings");
  }

  function preparePrint() {
    openedForPrint ??= [...document.querySelectorAll("main details:not([open])")].filter(isOpenedOnPaper);
    openedForPrint.forEach(fold => (fold.open = true));
    document.documentElement.classList.add("printing");
    fitCharts();
    shrink(0);
  }

  function endPrint() {
    openedForPrint?.forEach(fold => (fold.open = false));
    openedForPrint = null;
    document.documentElement.classList.remove("printing");
    fitCharts();
    fitScreen();
  }

  addEventListener("beforeprint", preparePrint);
  addEventListener("afterprint", endPrint);
  addEventListener("resize", fitScreen);
  addEventListener("overstress:layout", fitScreen);
  document.fonts.addEventListener("loadingdone", fitScreen);

  // Many folds may open at once, and each says so.
  let isFitWaiting = false;
  function fitSoon() {
    if (!isFitWaiting) {
      isFitWaiting = true;
      requestAnimationFrame(() => {
        isFitWaiting = false;
        fitScreen();
      });
    }
  }

  addEventListener("toggle", fitSoon, { capture: true });
  fitScreen();
})();
