// Gives each slider its controls, and shows the frame that they pick. FrameChanges.cs describes the stored frames.
// A page may run this script twice, so it declares nothing at the top level.
(function () {
  function append(parent, tag, properties) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  function addRange(parent, control, choose) {
    const label = append(parent, "label", { className: "os-control" });
    append(label, "span", { textContent: control.name });
    const input = append(label, "input", { type: "range", min: 0, max: control.labels.length - 1, step: 1 });
    const output = append(label, "output");
    output.style.minWidth = Math.max(...control.labels.map(text => text.length)) + "ch";

    function showValue() {
      output.textContent = control.labels[input.valueAsNumber];
      input.setAttribute("aria-valuetext", output.textContent);
    }

    input.setAttribute("aria-label", control.name);
    input.value = control.start;
    input.addEventListener("input", function () {
      showValue();
      choose(input.valueAsNumber);
    });
    showValue();
  }

  function addChoice(parent, control, choose) {
    const group = append(parent, "div", { className: "os-control" });
    group.setAttribute("role", "radiogroup");
    group.setAttribute("aria-label", control.name);
    append(group, "span", { textContent: control.name });

    // Radio buttons of one name exclude each other across the whole page.
    window.overstressChoices = (window.overstressChoices || 0) + 1;
    const name = "os-choice-" + window.overstressChoices;
    control.labels.forEach(function (text, index) {
      const label = append(group, "label", { className: "os-choice" });
      const input = append(label, "input", { type: "radio", name, checked: index === control.start });
      input.addEventListener("change", () => choose(index));
      label.append(text);
    });
  }

  function addControls(slider, controls, choose) {
    const panel = document.createElement("div");
    panel.className = "os-controls tex2jax_ignore mathjax_ignore";
    controls.forEach(function (control, position) {
      const add = control.isChoice ? addChoice : addRange;
      add(panel, control, index => choose(position, index));
    });

    // Jupyter would take the arrow keys to move between cells.
    panel.dataset.lmSuppressShortcuts = "true";
    panel.addEventListener("keydown", event => event.stopPropagation());
    slider.prepend(panel);
  }

  // The elements that a frame fills, under the names that the stored paths start with.
  function partsOf(slider) {
    return {
      charts: [...slider.querySelectorAll("figure.os-chart")],
      panels: [...slider.querySelectorAll(".os-panels > p")],
      texts: [...slider.querySelectorAll(".os-frame-text")],
    };
  }

  // A whole figure for each chart. Captions and texts are there only if they change.
  function frameAt(index, stored, parts) {
    const figureOf = chart => JSON.parse(chart.querySelector('script[type="application/json"]').textContent);
    const frame = {
      charts: parts.charts.map(chart => ({ figure: figureOf(chart) })),
      panels: parts.panels.map(() => ({})),
      texts: parts.texts.map(() => ({})),
    };
    stored.paths.forEach(function (path, change) {
      const owner = path.slice(0, -1).reduce((node, key) => node[key], frame);
      owner[path.at(-1)] = structuredClone(stored.values[stored.frames[index][change]]);
    });
    return frame;
  }

  function show(frame, parts) {
    function setCaption(element, caption) {
      if (caption !== undefined) {
        element.textContent = caption;
      }
    }

    frame.charts.forEach(function (chart, i) {
      setCaption(parts.charts[i].querySelector("figcaption"), chart.caption);
      window.overstressRedraw(parts.charts[i], chart.figure);
    });
    frame.panels.forEach((panels, i) => setCaption(parts.panels[i], panels.caption));
    frame.texts.forEach(function (text, i) {
      // This is the HTML of our own displays, in which all text is already escaped.
      if (text.html !== undefined) {
        parts.texts[i].innerHTML = text.html;
      }
    });
  }

  function start(slider, stored) {
    const controls = stored.controls;
    const chosen = controls.map(control => control.start);
    const parts = partsOf(slider);
    let isWaiting = false;

    function showChosen() {
      isWaiting = false;
      const index = controls.reduce((before, control, i) => before * control.labels.length + chosen[i], 0);
      show(frameAt(index, stored, parts), parts);
      const place = controls.map((control, i) => `${control.name} = ${control.labels[chosen[i]]}`);
      slider.querySelector(".os-place").textContent = "Shown for: " + place.join(", ");
      slider.dataset.frame = index;
    }

    // A drag sends values faster than they can be drawn, so only the latest is.
    addControls(slider, controls, function (position, index) {
      chosen[position] = index;
      if (!isWaiting) {
        isWaiting = true;
        requestAnimationFrame(showChosen);
      }
    });
    parts.texts.forEach(text => text.setAttribute("aria-live", "polite"));
  }

  window.overstressSliders = function () {
    for (const slider of document.querySelectorAll(".os-slider")) {
      // An untrusted notebook has lost its scripts, and keeps the starting frame.
      const data = slider.querySelector("script.os-frames");
      if (data && !slider.overstressStarted) {
        slider.overstressStarted = true;
        start(slider, JSON.parse(data.textContent));
      }
    }
  };

  window.overstressSliders();
})();
