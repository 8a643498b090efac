// Draws each figure as a reader's page would, and leaves nothing in the document but the list of their pictures.
(async function () {
  // A picture has a few more pixels than its place on the page, which keeps its text sharp.
  const scale = 1.25;

  // A crowded chart gives up quality until its data address is this short.
  const longestAddress = 30000;
  const qualities = [0.7, 0.5, 0.3, 0.1];

  function loadImage(source) {
    return new Promise((loaded, failed) => {
      const image = new Image();
      image.onload = () => loaded(image);
      image.onerror = failed;
      image.src = source;
    });
  }

  function compress(canvas) {
    let picture;
    for (const quality of qualities) {
      picture = canvas.toDataURL("image/webp", quality);
      if (picture.length <= longestAddress) {
        break;
      }
    }
    return picture;
  }

  async function pictureOf(figure) {
    await window.overstressDraw(figure);
    const plot = figure.querySelector(".os-plot");
    const width = plot.clientWidth;
    const height = plot.clientHeight;
    const svg = await Plotly.toImage(plot, { format: "svg", width, height });
    const image = await loadImage(svg);

    const canvas = document.createElement("canvas");
    canvas.width = width * scale;
    canvas.height = height * scale;
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return compress(canvas);
  }

  const pictures = [];
  for (const figure of document.querySelectorAll("figure")) {
    try {
      pictures.push(await pictureOf(figure));
    } catch {
      pictures.push(null);
    }
  }
  document.body.innerHTML = `<pre id="pictures">${JSON.stringify(pictures)}</pre>`;
})();
