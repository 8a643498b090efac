// All that follows from a setting, with nothing yet of the page.
(function (drag) {
  const TAIL = 0.025;

  // A curve is smoothed from this many evenly spaced quantiles, as in DensityCurve.cs.
  const CURVE_QUANTILES = 200;
  const CURVE_PROBABILITIES = Array.from({ length: CURVE_QUANTILES }, (_, i) => (i + 0.5) / CURVE_QUANTILES);
  const LEAST_SIZE_FOR_A_CURVE = 25;

  const quantilesOf = (sample, probabilities) =>
    drag.quantiles(sample.answers, sample.order, sample.weights, probabilities);

  // The density at each step across the axis, with the axis as the unit of length.
  function curve(sample, axis) {
    const places = quantilesOf(sample, CURVE_PROBABILITIES).map(value => (value - axis.from) / (axis.to - axis.from));
    const quartileGap = places[CURVE_QUANTILES * 3 / 4] - places[CURVE_QUANTILES / 4];
    const size = Math.min(sample.effectiveSize, axis.mostSizeForSmoothing);
    const bandwidth = Math.max(0.75 * quartileGap * size ** -0.2, 1 / axis.steps);
    return Array.from({ length: axis.steps + 1 }, function (_, step) {
      const sum = places.reduce((total, at) => total + Math.exp(-0.5 * ((step / axis.steps - at) / bandwidth) ** 2), 0);
      return sum / (CURVE_QUANTILES * bandwidth * Math.sqrt(2 * Math.PI));
    });
  }

  // The Monte Carlo standard error of the less certain limit: that of the chance beyond it, read off the quantiles.
  function errorOfLimits(posterior, limits) {
    const errors = [[limits.lower, TAIL], [limits.upper, 1 - TAIL]].map(function ([limit, probability]) {
      const term = (weight, i) => (weight * ((posterior.answers[i] <= limit ? 1 : 0) - probability)) ** 2;
      const error = Math.sqrt(posterior.weights.reduce((sum, weight, i) => sum + term(weight, i), 0));
      const [below, above] = quantilesOf(posterior, [probability - error, probability + error]);
      return (above - below) / 2;
    });
    return Math.max(...errors);
  }

  // Unpacks a display's data, and returns the function from a setting to what follows from it.
  drag.answerer = function (data) {
    const beliefs = data.beliefs;
    const priorDraws = drag.unpackDraws(data.prior);
    const draws = drag.unpackDraws(data.posterior);
    draws.extraDeviances = drag.unpack(data.extraDeviances);
    draws.answerOrder = drag.orderOf(draws.answers);
    draws.valueOrders = draws.values.map(drag.orderOf);

    return function (setting) {
      const normals = beliefs.map((belief, index) => drag.normalOf(belief, setting[index]));
      const prior = drag.prior(priorDraws, beliefs, normals);
      const posterior = drag.posterior(draws, normals);
      const [lower, median, upper] = quantilesOf(posterior, [TAIL, 0.5, 1 - TAIL]);
      const limits = { lower, median, upper };
      const doubt = drag.doubt(draws, posterior, limits, beliefs, normals);

      const stated = beliefs
        .map((belief, index) => ({ belief, index, normal: normals[index] }))
        .filter(({ belief, index }) => belief.isStated || setting[index]);
      const outcome = {
        doubt,
        conflict: drag.conflict(draws, doubt ? null : posterior, stated, data.conflictRule),
        priorCurve: prior.effectiveSize >= LEAST_SIZE_FOR_A_CURVE ? curve(prior, data.axis) : null,
      };
      if (doubt) {
        return outcome;
      }

      const rangeOf = (values, j) => drag.quantiles(values, draws.valueOrders[j], posterior.weights, [TAIL, 1 - TAIL]);
      return {
        ...outcome,
        limits,
        error: errorOfLimits(posterior, limits),
        effectiveSize: posterior.effectiveSize,
        posteriorCurve: curve(posterior, data.axis),
        posteriorRanges: draws.values.map(rangeOf),
      };
    };
  };
})(window.overstressDrag);
