// The control of one belief: two boxes to type in, two handles on a track, and a band between them that moves both.
(function (drag) {
  const STEPS = 200;

  // Text only ever goes in as text.
  drag.add = function (parent, tag, className, text) {
    const child = parent.appendChild(document.createElement(tag));
    child.className = className;
    child.textContent = text || "";
    return child;
  };

  // On an even track longer than this many posterior ranges, those that matter would be too small to drag.
  const LONGEST_EVEN_TRACK = 15;

  // Turns values of a quantity into steps along its track, and back. A long track is squeezed towards its ends.
  function trackOf(belief) {
    const scale = drag.scales[belief.scale];
    const { from, to, centre, fineLength } = belief.track;
    const isEven = !(fineLength > 0 && to - from > LONGEST_EVEN_TRACK * fineLength);
    const placeOf = value => isEven ? value : Math.asinh((value - centre) / fineLength);
    const atPlace = place => isEven ? place : centre + fineLength * Math.sinh(place);

    const stepLength = (placeOf(to) - placeOf(from)) / STEPS;
    const stepOfUnconstrained = value => (placeOf(value) - placeOf(from)) / stepLength;
    const stepOf = value => stepOfUnconstrained(scale.unconstrain(value));

    // The roundest number that is nearer to this step than to any other.
    function valueAt(step) {
      const exact = scale.constrain(atPlace(placeOf(from) + step * stepLength));
      const roundings = [0, ...Array.from({ length: 15 }, (_, digits) => drag.round(exact, digits + 1))];
      return roundings.find(rounded => Math.abs(stepOf(rounded) - step) < 0.5) ?? exact;
    }

    return { stepOf, stepOfUnconstrained, valueAt };
  }

  const onTrack = step => Math.min(Math.max(step, 0), STEPS);

  function stretch(element, fromStep, toStep) {
    element.style.left = 100 * onTrack(fromStep) / STEPS + "%";
    element.style.right = 100 - 100 * onTrack(toStep) / STEPS + "%";
  }

  function objectionTo(range, scale) {
    if (Number.isNaN(range.low) || Number.isNaN(range.high)) {
      return "Type a number such as 2500, 0.7 or 1e6.";
    }
    if (![range.low, range.high].map(scale.unconstrain).every(Number.isFinite)) {
      return `Both ends must be ${scale.allowed}.`;
    }
    const isInOrder = scale.unconstrain(range.low) < scale.unconstrain(range.high);
    return isInOrder ? null : "The low end must be below the high end.";
  }

  function addInput(parent, type, label) {
    const input = drag.add(parent, "input", "");
    input.type = type;
    input.setAttribute("aria-label", label);
    return input;
  }

  function layOut(parent, belief) {
    const row = drag.add(parent, "div", "os-drag-belief");
    row.setAttribute("role", "group");
    row.setAttribute("aria-label", `Belief about ${belief.name}`);

    const heading = drag.add(row, "div", "os-drag-ends");
    drag.add(heading, "strong", "", belief.label ?? belief.name);
    const lowBox = addInput(heading, "text", `${belief.name}, low end`);
    drag.add(heading, "span", "", "to");
    const boxes = { low: lowBox, high: addInput(heading, "text", `${belief.name}, high end`) };

    const track = drag.add(row, "div", "os-drag-track");
    const rail = drag.add(track, "div", "os-drag-rail");
    const band = drag.add(rail, "div", "os-drag-band");
    const mark = drag.add(rail, "div", "os-drag-mark");
    const handles = {};
    for (const end of ["low", "high"]) {
      handles[end] = addInput(track, "range", `${belief.name}, ${end} end`);
      handles[end].max = STEPS;
      boxes[end].spellcheck = false;
    }

    const note = drag.add(row, "div", "os-drag-form");
    note.setAttribute("aria-live", "polite");
    return { boxes, rail, band, mark, handles, note };
  }

  // Calls slide(steps) with how far the pointer has gone, where slide is what begin() returned when it went down.
  function followPointer(band, rail, begin) {
    band.addEventListener("pointerdown", function (down) {
      const slide = begin();
      down.preventDefault();
      band.setPointerCapture(down.pointerId);
      band.onpointermove = move => slide(Math.round(STEPS * (move.clientX - down.clientX) / rail.clientWidth));
    });
    band.addEventListener("lostpointercapture", () => band.onpointermove = null);
  }

  // onMove gets the new range, or null when the belief is as first stated again.
  drag.addControl = function (parent, belief, onMove) {
    const { boxes, rail, band, mark, handles, note } = layOut(parent, belief);
    const track = trackOf(belief);
    let range = belief.shownRange;

    function sayInNote(objection) {
      const form = range === belief.shownRange ? belief.form : belief.form && `a range, in place of ${belief.form}`;
      note.textContent = objection || form;
      note.classList.toggle("os-drag-objection", Boolean(objection));
      Object.values(boxes).forEach(box => box.setAttribute("aria-invalid", Boolean(objection)));
    }

    function showOnTrack() {
      for (const [end, handle] of Object.entries(handles)) {
        handle.value = Math.round(track.stepOf(range[end]));
        handle.setAttribute("aria-valuetext", drag.typed(range[end]));
      }
      stretch(band, track.stepOf(range.low), track.stepOf(range.high));
      sayInNote(null);
    }

    function showInBoxes() {
      boxes.low.value = drag.typed(range.low);
      boxes.high.value = drag.typed(range.high);
    }

    function moveTo(moved) {
      range = moved || belief.shownRange;
      showOnTrack();
      showInBoxes();
      onMove(moved);
    }

    // Half a number is no mistake yet, so an objection waits until the box is left or Enter is pressed.
    function readBoxes(event) {
      const typed = { low: drag.parse(boxes.low.value), high: drag.parse(boxes.high.value) };
      const objection = objectionTo(typed, drag.scales[belief.scale]);
      if (!objection) {
        range = typed;
        showOnTrack();
        onMove(typed);
      } else if (event.type === "change") {
        sayInNote(`${objection} The answer is still for ${drag.typed(range.low)} to ${drag.typed(range.high)}.`);
      }
    }

    // A handle that reaches the other pushes it along.
    function readHandle(end) {
      const step = Number(handles[end].value);
      const moved = { ...range, [end]: track.valueAt(step) };
      if (moved.low >= moved.high) {
        const other = end === "low" ? "high" : "low";
        moved[other] = track.valueAt(end === "low" ? step + 1 : step - 1);
      }
      moveTo(moved);
    }

    function beginSlide() {
      const low = track.stepOf(range.low);
      const high = track.stepOf(range.high);
      let lastSteps = 0;
      return function (wanted) {
        const steps = Math.min(Math.max(wanted, Math.min(0, -low)), Math.max(0, STEPS - high));
        const moved = { low: track.valueAt(low + steps), high: track.valueAt(high + steps) };
        if (steps !== lastSteps && moved.low < moved.high) {
          lastSteps = steps;
          moveTo(moved);
        }
      };
    }

    for (const end of ["low", "high"]) {
      boxes[end].addEventListener("input", readBoxes);
      boxes[end].addEventListener("change", readBoxes);
      handles[end].addEventListener("input", () => readHandle(end));
    }
    followPointer(band, rail, beginSlide);
    showOnTrack();
    showInBoxes();

    function showPosterior(ends) {
      mark.hidden = !ends;
      if (ends) {
        stretch(mark, ...ends.map(track.stepOfUnconstrained));
      }
    }

    return { moveTo, showPosterior };
  };
})(window.overstressDrag);
