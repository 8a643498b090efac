// The C# and the --prior that repeat a setting with the sampler.
(function (drag) {
  const between = range => `Belief.Between(${drag.typed(range.low)}, ${drag.typed(range.high)})`;

  // A weak belief that has not been moved is left unsaid, and comes back by itself.
  function statedIn(beliefs, setting) {
    return beliefs
      .map((belief, index) => ({ belief, moved: setting[index], range: setting[index] || belief.exactRange }))
      .filter(({ belief, moved }) => belief.isStated || moved);
  }

  function priorInCSharp(stated, originalPrior) {
    if (stated.length > 0 && stated.every(({ belief, range }) => belief.code && range)) {
      return `new Prior(${stated.map(({ belief, range }) => `\n    (${belief.code}, ${between(range)})`).join(",")})`;
    }

    const change = ({ belief, moved }) => `\n    .With(${belief.quoted}, ${between(moved)})`;
    return originalPrior + stated.filter(({ moved }) => moved).map(change).join("");
  }

  drag.csharp = function (data, setting) {
    const prior = priorInCSharp(statedIn(data.beliefs, setting), data.code.originalPrior);
    return `var movedPrior = ${prior};\n${data.code.sampling}`;
  };

  const flagEntry = ({ belief, range }) =>
    range ? `${belief.key}=${drag.typed(range.low)}..${drag.typed(range.high)}` : belief.text;

  // A cause's name comes from a file, and within double quotes a shell would act on some characters.
  function forShell(text) {
    return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
  }

  // {text}, or {whyNot} if the flag cannot say it. With needsRanges, it could once every belief is a range.
  drag.flag = function (data, setting) {
    const stated = statedIn(data.beliefs, setting);
    const names = entries => entries.map(({ belief }) => belief.name).join(", ");
    const nameless = stated.filter(({ belief }) => !belief.key);
    if (nameless.length > 0) {
      return { whyNot: `The command line cannot repeat it: --prior has no name for ${names(nameless)}.` };
    }

    const notRanges = stated.filter(({ belief, range }) => !range && !belief.text);
    if (notRanges.length > 0) {
      return { whyNot: `--prior cannot state the original belief about ${names(notRanges)}.`, needsRanges: true };
    }

    return { text: stated.length > 0 ? `--prior ${forShell(stated.map(flagEntry).join(","))}` : "--intervals bayes" };
  };
})(window.overstressDrag);
