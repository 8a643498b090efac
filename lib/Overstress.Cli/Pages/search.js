// Searches the passages of search-index.js, which is loaded as a script when the dialog first opens.
(() => {
  const dialog = document.querySelector("dialog.search");
  if (!dialog) {
    return;
  }

  const root = document.documentElement.dataset.root;
  const input = dialog.querySelector("input");
  const status = dialog.querySelector("[role=status]");
  const list = dialog.querySelector("ol");

  const mostResults = 40;
  const excerptLength = 170;
  const excerptLead = 50;
  const points = { definition: 60, wholeHeading: 30, inHeading: 10, phrase: 8, inTitle: 2 };
  const mostPointsForRepeats = 4;
  const shareForCode = 0.4;

  // "lambda" finds λ, whether it was written so or in a formula.
  const greek = new Map(Object.entries({
    alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", eta: "η", theta: "θ", kappa: "κ", lambda: "λ",
    mu: "μ", nu: "ν", xi: "ξ", pi: "π", rho: "ρ", sigma: "σ", tau: "τ", phi: "φ", chi: "χ", psi: "ψ", omega: "ω",
  }));
  const symbols = new Map([...greek, ...Object.entries({
    ell: "ℓ", le: "≤", ge: "≥", times: "×", infty: "∞", pm: "±", to: "→", dots: "…", ldots: "…", sum: "Σ",
    approx: "≈", log: "log", ln: "ln", exp: "exp",
  })]);

  let passages = null;
  let isLoading = false;

  // Braces in a passage without formulas are those of code, and stay.
  function withoutTex(text) {
    const withSymbols = text.replace(/\\([a-zA-Z]+|[,;!])/g, (_, name) => symbols.get(name) ?? "");
    const hasFormula = /\\[a-zA-Z]|[\^_]\{/.test(text);
    return hasFormula ? withSymbols.replace(/[{}]/g, "") : withSymbols;
  }

  function readable(page, passage) {
    return {
      ...passage,
      text: passage.isCode ? passage.text : withoutTex(passage.text),
      heading: withoutTex(passage.heading),
      title: withoutTex(page.title),
      address: page.address,
    };
  }

  function loadIndex() {
    isLoading = true;
    const script = document.createElement("script");
    script.src = `${root}overstress-assets/search-index.js`;
    script.onload = () => {
      passages = window.overstressPages.flatMap(page => page.passages.map(passage => readable(page, passage)));
      showResults();
    };
    script.onerror = () => {
      isLoading = false;
      status.textContent = "The search index is missing. Write the pages again with: overstress pages";
    };
    document.head.append(script);
  }

  // A word of the query matches the start of a word. A plural also finds the singular.
  function patternOf(word) {
    const stem = word.replace(/(?<=\p{L}{3}[^su])s$/u, "");
    const escaped = stem.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const atWordStart = `(?<![\\p{L}\\p{N}])${escaped}`;
    if (/\d$/.test(word)) {
      return `${atWordStart}(?!\\d)`;
    }
    return greek.has(word) ? `(?:${atWordStart}|${greek.get(word)})` : atWordStart;
  }

  function parse(text) {
    const patterns = text.toLowerCase().split(/[\s"“”,?–-]+/).filter(Boolean).map(patternOf);
    const phrase = patterns.join("\\p{L}*[\\s–-]+");
    return {
      words: patterns.map(pattern => new RegExp(pattern, "giu")),
      anyWord: new RegExp(`(${patterns.join("|")})`, "iu"),
      phrase: new RegExp(phrase, "iu"),
      wholeHeading: new RegExp(`^(?:the )?${phrase}s?$`, "iu"),
    };
  }

  const count = (word, text) => text.match(word)?.length ?? 0;
  const isInGlossary = passage => passage.address.endsWith("/glossary.html");

  // Zero unless the passage has every word, in its text, its heading or the title of its page.
  function scoreOf(passage, query) {
    const { text, heading, title } = passage;
    const hasEveryWord = query.words.every(word => count(word, `${text} ${heading} ${title}`) > 0);
    if (!hasEveryWord || !query.anyWord.test(`${text} ${heading}`)) {
      return 0;
    }

    let score = 0;
    for (const word of query.words) {
      score += Math.min(count(word, text), mostPointsForRepeats);
      score += count(word, heading) > 0 ? points.inHeading : 0;
      score += count(word, title) > 0 ? points.inTitle : 0;
    }
    score += query.phrase.test(text) ? points.phrase : 0;
    if (query.wholeHeading.test(heading)) {
      score += isInGlossary(passage) ? points.definition : points.wholeHeading;
    }
    return passage.isCode ? score * shareForCode : score;
  }

  // The best passage of each section, best first.
  function find(query) {
    const scored = passages.map(passage => ({ passage, score: scoreOf(passage, query) }));
    const bySection = new Map();
    for (const { passage } of scored.filter(hit => hit.score > 0).sort((a, b) => b.score - a.score)) {
      const section = `${passage.address} ${passage.heading}`;
      if (!bySection.has(section)) {
        bySection.set(section, passage);
      }
    }
    return [...bySection.values()];
  }

  // A passage on the very subject is best read from its start.
  function excerptOf({ text, heading }, query) {
    const match = query.wholeHeading.test(heading) ? null : (query.phrase.exec(text) ?? query.anyWord.exec(text));
    const earliest = (match?.index ?? 0) - excerptLead;
    const start = earliest <= 0 ? 0 : text.lastIndexOf(" ", earliest) + 1;
    const space = text.indexOf(" ", start + excerptLength);
    const end = space < 0 ? text.length : space;
    return (start > 0 ? "… " : "") + text.slice(start, end) + (end < text.length ? " …" : "");
  }

  function element(name, ...children) {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  }

  // Splitting at a pattern with a group leaves the matches at the odd places.
  function marked(text, query) {
    return text.split(query.anyWord).map((piece, place) => (place % 2 === 1 ? element("mark", piece) : piece));
  }

  function resultItem(passage, query) {
    const page = passage.address.includes("/") ? `Manual: ${passage.title}` : passage.title;
    const heading = element("b", ...marked(passage.heading || passage.title, query));
    const excerpt = element(passage.isCode ? "code" : "span", ...marked(excerptOf(passage, query), query));
    const link = element("a", heading, element("small", page), excerpt);
    link.href = `${root}${passage.address}#${encodeURIComponent(passage.anchor)}`;
    return element("li", link);
  }

  function summaryOf(found) {
    if (found === 0) {
      return "Nothing was found. Try fewer words, or the start of a word.";
    }
    const sections = found === 1 ? "1 section" : `${found} sections`;
    return found > mostResults ? `The best ${mostResults} of ${sections}` : sections;
  }

  function showResults() {
    const query = parse(input.value);
    if (!passages || query.words.length === 0) {
      list.replaceChildren();
      status.textContent = "Type a few words, such as: profile interval";
      return;
    }

    const found = find(query);
    list.replaceChildren(...found.slice(0, mostResults).map(passage => resultItem(passage, query)));
    list.scrollTop = 0;
    status.textContent = summaryOf(found.length);
  }

  function open() {
    dialog.showModal();
    input.select();
    showResults();
    if (!isLoading) {
      loadIndex();
    }
  }

  function openOnShortcut(event) {
    const isTyping = event.target.closest?.("textarea, [contenteditable], input:not([type=checkbox], [type=range])");
    const hasCommandKey = event.ctrlKey || event.metaKey;
    const isShortcut = hasCommandKey ? event.key === "k" : event.key === "/" && !isTyping;
    if (isShortcut && !dialog.open) {
      event.preventDefault();
      open();
    }
  }

  function moveOrClose(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const stops = [input, ...list.querySelectorAll("a")];
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    } else if (event.key === "Escape") {
      dialog.close();
    }
  }

  const button = document.querySelector(".search-button");
  button.hidden = false;
  button.addEventListener("click", open);
  addEventListener("keydown", openOnShortcut);
  input.addEventListener("input", showResults);
  dialog.addEventListener("keydown", moveOrClose);
  dialog.addEventListener("submit", event => {
    event.preventDefault();
    list.querySelector("a")?.click();
  });

  // A click on the dialog itself, and on none of its parts, is one on the backdrop.
  dialog.addEventListener("click", event => {
    if (event.target === dialog || event.target.closest("a, button")) {
      dialog.close();
    }
  });
})();
