// Draws a figure from the JSON inside it. A page may run this script twice, so it declares nothing at the top level.
(function () {
  // Left to itself, plotly.js labels draw 2000 of 10000 as 0.2×10⁴.
  function writeOutSmallPowers(axis) {
    if (axis.type === "linear") {
      axis.minexponent = 5;
    }
  }

  // The label of a horizontal line stands above it, and is cut off unless the axis leaves room.
  function leaveRoomForLabels(chart) {
    const shareOfRange = 0.08;
    const axis = chart.layout.yaxis;
    const lines = chart.layout.shapes || [];
    const lineHeights = lines.filter(line => line.yref === "y" && line.label?.text).map(line => line.y0);
    if (lineHeights.length === 0 || axis.type !== "linear" || axis.range) {
      return;
    }

    const dataHeights = chart.data.flatMap(trace => trace.y || []).filter(Number.isFinite);
    const top = Math.max(...lineHeights);
    const bottom = dataHeights.concat(lineHeights).reduce((a, b) => Math.min(a, b));
    axis.autorangeoptions = { include: top + shareOfRange * (top - bottom) };
  }

  function adjust(chart) {
    writeOutSmallPowers(chart.layout.xaxis);
    writeOutSmallPowers(chart.layout.yaxis);
    leaveRoomForLabels(chart);
  }

  // A label's length and its tick's place are the same whichever way the label is turned.
  function areCrowded(labels) {
    const leastGap = 6;
    const spans = labels
      .map(label => ({ middle: label.transform.baseVal.getItem(0).matrix.e, width: label.getBBox().width }))
      .sort((a, b) => a.middle - b.middle);
    const gap = (left, right) => right.middle - left.middle - (left.width + right.width) / 2;
    return spans.slice(1).some((span, index) => gap(spans[index], span) < leastGap);
  }

  // plotly.js lets the labels of chosen ticks touch, and slants names to the right, where the last is cut off.
  function turnCrowdedLabels(plot) {
    const axis = plot.layout.xaxis;
    const hasNames = axis.type === "category";
    if (!hasNames && !axis.tickvals) {
      return;
    }

    const labels = [...plot.querySelectorAll(".xtick > text[transform]")];
    const turned = hasNames ? -45 : -90;
    const angle = areCrowded(labels) ? turned : "auto";
    if (angle !== (axis.tickangle ?? "auto")) {
      return window.Plotly.relayout(plot, { "xaxis.tickangle": angle });
    }
  }

  // A panel narrows when its neighbours arrive, which is no window resize.
  function followWidth(plot) {
    const observer = new ResizeObserver(function () {
      const isVisible = Boolean(plot.offsetParent);
      if (isVisible) {
        window.Plotly.relayout(plot, { width: plot.clientWidth }).then(turnCrowdedLabels);
      }
    });
    observer.observe(plot);
  }

  window.overstressDraw = function (figure) {
    if (figure.querySelector(".os-plot")) {
      return;
    }

    const chart = JSON.parse(figure.querySelector('script[type="application/json"]').textContent);
    const plot = figure.appendChild(document.createElement("div"));
    plot.className = "os-plot";
    plot.style.height = chart.layout.height + "px";
    adjust(chart);
    figure.querySelector(".os-picture")?.remove();
    return window.Plotly.newPlot(plot, chart.data, chart.layout, chart.config).then(turnCrowdedLabels).then(function () {
      figure.dataset.drawn = "true";
      followWidth(plot);
    });
  };

  // Puts another chart in a figure's place, as a slider does.
  window.overstressRedraw = async function (figure, chart) {
    await window.overstressDraw(figure);
    const plot = figure.querySelector(".os-plot");
    adjust(chart);
    chart.layout.width = plot.layout.width;
    return window.Plotly.react(plot, chart.data, chart.layout, chart.config).then(turnCrowdedLabels);
  };

  // Figures that came before this script have queued for it.
  const waiting = (window.overstressQueue || []).splice(0);
  waiting.forEach(window.overstressDraw);
})();
