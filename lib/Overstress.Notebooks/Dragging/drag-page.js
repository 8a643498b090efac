// Brings a display to life: its picture becomes a drawing that can change, and its list of beliefs becomes controls.
(function (drag) {
  const add = drag.add;

  // The picture is an SVG that DragPicture.cs wrote, with a place for all that moves.
  function liveChart(picture, axis) {
    const source = decodeURIComponent(picture.src.slice(picture.src.indexOf(",") + 1));
    const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    svg.setAttribute("role", "img");
    svg.setAttribute("aria-label", picture.alt);
    picture.replaceWith(svg);

    const part = name => svg.querySelector(`[data-part="${name}"]`);
    const percentAcross = value => 100 * Math.min(Math.max((value - axis.from) / (axis.to - axis.from), 0), 1) + "%";
    const line = curve => curve.map((height, step) => `${step},${-height.toFixed(3)}`).join(" ");

    return function ({ priorCurve, posteriorCurve, limits }) {
      const top = axis.headroom * Math.max(axis.originalPeak, ...priorCurve || [], ...posteriorCurve || []);
      part("curves").setAttribute("viewBox", `0 ${-top} ${axis.steps} ${top}`);
      part("prior").setAttribute("points", line(priorCurve || []));
      part("posterior").setAttribute("points", posteriorCurve ? `0,0 ${line(posteriorCurve)} ${axis.steps},0` : "");
      part("answer").setAttribute("visibility", limits ? "visible" : "hidden");
      if (limits) {
        part("answer").querySelector("line").setAttribute("x1", percentAcross(limits.lower));
        part("answer").querySelector("line").setAttribute("x2", percentAcross(limits.upper));
        part("answer").querySelector("circle").setAttribute("cx", percentAcross(limits.median));
      }
    };
  }

  function precisionInWords({ effectiveSize, error, limits }, scale) {
    const worth = `The stored draws are worth ${drag.shown(effectiveSize, 2)} under this prior.`;
    const size = scale === "Positive"
      ? `${Math.ceil(100 * Math.expm1(error))}%`
      : `${Math.ceil(100 * error / (limits.upper - limits.lower))}% of the interval`;
    return `${worth} The Monte Carlo error of a limit is about ${size}.`;
  }

  // A second row for the table, whose first holds the sampler's answer under the original prior, and what to say of it.
  function liveAnswer(result, answer) {
    const original = result.querySelector("tbody tr");
    const row = original.parentNode.appendChild(original.cloneNode(true));
    const [label, median, interval] = row.cells;
    const isWrittenOut = !original.textContent.includes("×10");
    row.className = "os-drag-yours";
    label.textContent = "Yours";
    result.querySelector("table").setAttribute("aria-live", "polite");
    const remarks = add(result, "div", "os-drag-remarks");
    remarks.setAttribute("role", "status");

    function warn(opening, text) {
      const box = add(remarks, "div", "os-warning");
      add(box, "strong", "", opening);
      box.append(" " + text);
    }

    return function (outcome, isMoved) {
      const valueOf = name => drag.scales[answer.scale].constrain(outcome.limits[name]);
      const shown = name => drag.shown(valueOf(name), answer.digits, isWrittenOut);
      for (const name of ["lower", "median", "upper"]) {
        row.dataset[name] = outcome.limits ? valueOf(name) : "";
      }
      median.removeAttribute("data-value");
      remarks.replaceChildren();
      if (!isMoved) {
        median.textContent = original.cells[1].textContent;
        interval.textContent = original.cells[2].textContent;
        return;
      }

      median.textContent = outcome.limits ? shown("median") : "no number";
      interval.textContent = outcome.limits ? `(${shown("lower")}, ${shown("upper")})` : "";
      if (outcome.conflict) {
        warn("Warning.", outcome.conflict);
      }
      if (outcome.doubt) {
        warn("No number.", `${outcome.doubt} The code below gives the answer.`);
      } else {
        add(remarks, "p", "os-drag-aside", precisionInWords(outcome, answer.scale));
      }
      if (!outcome.priorCurve) {
        add(remarks, "p", "os-drag-aside", "Too few draws stand for this prior to draw its curve.");
      }
    };
  }

  function addButton(parent, text, action) {
    const button = add(parent, "button", "", text);
    button.type = "button";
    button.addEventListener("click", action);
    return button;
  }

  function liveCode(parent, data, makeRanges) {
    add(parent, "p", "os-drag-aside", data.code.introduction);
    const csharp = add(parent, "pre", "os-drag-csharp");
    const flagOpening = add(parent, "p", "os-drag-aside", "Or give this option to overstress fit:");
    const flag = add(parent, "pre", "os-drag-flag");
    const whyNoFlag = add(parent, "p", "os-drag-aside");
    const button = addButton(parent, "Turn every belief into its range", makeRanges);

    return function (setting) {
      const { text, whyNot, needsRanges } = drag.flag(data, setting);
      csharp.textContent = drag.csharp(data, setting);
      flagOpening.hidden = !text;
      flag.textContent = text || "";
      whyNoFlag.textContent = whyNot || "";
      button.hidden = !needsRanges;
    };
  }

  function start(figure) {
    const data = JSON.parse(figure.querySelector('script[type="application/json"]').textContent);
    const answerTo = drag.answerer(data);
    const setting = data.beliefs.map(() => null);

    const panel = figure.querySelector(".os-drag-beliefs");
    panel.replaceChildren();
    add(panel, "p", "os-drag-aside", "You are 95% sure of each range. Drag an end or the band between, or type. "
      + "The thin line under a range is the posterior's.");
    const controls = data.beliefs.map((belief, index) => drag.addControl(panel, belief, function (range) {
      setting[index] = range;
      update();
    }));
    addButton(panel, "Back to the original prior", () => controls.forEach(control => control.moveTo(null)));

    const showChart = liveChart(figure.querySelector("img"), data.axis);
    const showAnswer = liveAnswer(figure.querySelector(".os-drag-result"), data.answer);
    const showCode = liveCode(add(figure, "div", "os-drag-code"), data, makeRanges);

    function makeRanges() {
      for (const [index, belief] of data.beliefs.entries()) {
        if (!setting[index] && !belief.exactRange) {
          controls[index].moveTo({ ...belief.shownRange });
        }
      }
    }

    function update() {
      const outcome = answerTo(setting);
      showChart(outcome);
      showAnswer(outcome, setting.some(Boolean));
      showCode(setting);
      controls.forEach((control, index) => control.showPosterior(outcome.posteriorRanges?.[index]));
    }

    update();
  }

  // Each display calls this as it arrives. Those that came before these scripts are waiting for the call below.
  drag.startAll = function () {
    for (const data of document.querySelectorAll('.os-drag:not([data-live]) > script[type="application/json"]')) {
      data.parentNode.dataset.live = "true";
      start(data.parentNode);
    }
  };
  drag.startAll();
})(window.overstressDrag);
