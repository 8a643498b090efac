// Draws a chart or a set of panels as a reader's page would, and joins them in one SVG image.
// The image is left as the whole page, to be printed, and as text in an attribute of the root element.
async function drawAsVector({ markup, width }) {
  const panelsAbreast = 2;

  // A panel's caption stands above it. The main caption belongs to the manuscript, and only names the image.
  const captionHeight = 24;
  const captionSize = 13;

  function element(name, attributes, ...children) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
    made.append(...children);
    return made;
  }

  async function draw(figure) {
    figure.style.width = `${width}px`;
    await window.overstressDraw(figure);
    const plot = figure.querySelector(".os-plot");
    const height = plot.clientHeight;
    const svg = await Plotly.toImage(plot, { format: "svg", width, height, imageDataOnly: true });
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    const mistake = parsed.querySelector("parsererror");
    if (mistake) {
      throw new Error(mistake.textContent);
    }

    const caption = figure.querySelector("figcaption").textContent;
    return { shapes: [...parsed.documentElement.childNodes], height, caption };
  }

  // A caption that is longer than its panel is wide gets smaller letters.
  function captionAbove(text) {
    const ruler = document.createElement("canvas").getContext("2d");
    const family = "system-ui, sans-serif";
    ruler.font = `${captionSize}px ${family}`;
    const size = captionSize * Math.min(1, (0.96 * width) / ruler.measureText(text).width);
    const style = `font-family: ${family}; font-size: ${size}px; fill: #222`;
    return element("text", { x: width / 2, y: -captionHeight / 4, "text-anchor": "middle", style }, text);
  }

  function join(title, charts, hasCaptions) {
    const top = hasCaptions ? captionHeight : 0;
    const rowHeight = top + Math.max(...charts.map(chart => chart.height));
    const columns = Math.min(charts.length, panelsAbreast);
    const size = { width: columns * width, height: Math.ceil(charts.length / columns) * rowHeight };

    const image = element("svg", { ...size, viewBox: `0 0 ${size.width} ${size.height}` });
    image.append(element("title", {}, title), element("rect", { ...size, fill: "#fff" }));
    charts.forEach((chart, index) => {
      const x = (index % columns) * width;
      const y = Math.floor(index / columns) * rowHeight + top;
      const panel = element("g", { transform: `translate(${x},${y})` }, ...chart.shapes);
      if (hasCaptions) {
        panel.append(captionAbove(chart.caption));
      }
      image.append(panel);
    });
    return image;
  }

  function leaveAsPage(image, title) {
    const size = `${image.getAttribute("width")}px ${image.getAttribute("height")}px`;
    const style = document.createElement("style");
    style.textContent = `@page { size: ${size}; margin: 0 } body > svg { position: fixed; top: 0; left: 0 }`;
    document.title = title;
    document.body.replaceChildren(style, image);
  }

  // plotly.js puts a random word in each id, so that the same chart would never give the same file.
  function withSteadyIds(svg) {
    const randomWord = / (?:id="defs-|class="trace \w+ trace)([0-9a-f]{6})"/g;
    const words = [...svg.matchAll(randomWord)].map(match => match[1]);
    const steady = attribute => words.reduce((text, word, index) => text.replaceAll(word, `n${index}`), attribute);

    // Only within tags, so that a user's text stays as it is.
    return svg.replace(/<[^>]*>/g, tag => tag.replace(/ (id|class|clip-path|style)="[^"]*"/g, steady));
  }

  try {
    // Scripts that are inserted in this way do not run, so no chart is drawn before it has its width.
    document.body.innerHTML = markup;
    const panelsCaption = document.querySelector(".os-panels > p");
    const charts = [];
    for (const figure of document.querySelectorAll("figure")) {
      charts.push(await draw(figure));
    }

    const title = panelsCaption?.textContent ?? charts[0].caption;
    const image = join(title, charts, panelsCaption !== null);
    leaveAsPage(image, title);
    const svg = withSteadyIds(new XMLSerializer().serializeToString(image));
    document.documentElement.dataset.image = encodeURIComponent(svg);
  } catch (problem) {
    document.documentElement.dataset.problem = encodeURIComponent(problem.message);
  }
}
