// Reweights stored draws to a setting. A setting has an entry for each belief: null if it is as first stated, or the
// {low, high} to which it was moved. The likelihood is already in the stored weights.
(function (drag) {
  const HALF_RANGE_IN_SDS = 1.959963984540054;

  // The {mean, sd} of a belief's unconstrained value, or null for a belief of another kind that has not been moved.
  drag.normalOf = function (belief, moved) {
    const range = moved || belief.exactRange;
    if (!range) {
      return null;
    }

    const low = drag.scales[belief.scale].unconstrain(range.low);
    const high = drag.scales[belief.scale].unconstrain(range.high);
    return { mean: (low + high) / 2, sd: (high - low) / (2 * HALF_RANGE_IN_SDS) };
  };

  // The positions of the values, from the least to the greatest.
  drag.orderOf = values => Uint32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);

  drag.unpackDraws = function (stored) {
    const unpackAll = columns => columns.map(column => column && drag.unpack(column));
    return {
      answers: drag.unpack(stored.answers),
      logWeights: drag.unpack(stored.logWeights),
      values: unpackAll(stored.values),
      unmoved: unpackAll(stored.unmoved),
    };
  };

  function addLogBelief(logWeights, draws, index, normal) {
    const values = draws.values[index];
    for (let i = 0; i < logWeights.length; i++) {
      logWeights[i] += normal ? -0.5 * ((values[i] - normal.mean) / normal.sd) ** 2 : draws.unmoved[index][i];
    }
  }

  // The logs are kept as well, since a weight can be too small for a number.
  function normalised(logWeights) {
    const largest = logWeights.reduce((a, b) => Math.max(a, b), -Infinity);
    const relative = logWeights.map(logWeight => Math.exp(logWeight - largest));
    const total = relative.reduce((sum, weight) => sum + weight, 0);
    const weights = relative.map(weight => weight / total);
    const logTotal = largest + Math.log(total);
    return {
      weights,
      logWeights: logWeights.map(logWeight => logWeight - logTotal),
      effectiveSize: 1 / weights.reduce((sum, weight) => sum + weight * weight, 0),
    };
  }

  // The values below which these rising probabilities lie.
  drag.quantiles = function (values, order, weights, probabilities) {
    let position = 0;
    let below = weights[order[0]];
    return probabilities.map(function (probability) {
      while (below < probability && position < order.length - 1) {
        position++;
        below += weights[order[position]];
      }
      return values[order[position]];
    });
  };

  // Weight = likelihood / proposal × prior.
  drag.posterior = function (draws, normals) {
    const logWeights = draws.logWeights.slice();
    normals.forEach((normal, index) => addLogBelief(logWeights, draws, index, normal));
    return { answers: draws.answers, order: draws.answerOrder, ...normalised(logWeights) };
  };

  // The answer before any data. Where it is linear in a quantity, the draws move with the belief and keep their weight.
  drag.prior = function (draws, beliefs, normals) {
    const answers = draws.answers.slice();
    const logWeights = draws.logWeights.slice();
    normals.forEach(function (normal, index) {
      const slope = beliefs[index].slope;
      if (slope === null) {
        addLogBelief(logWeights, draws, index, normal);
      } else if (slope !== 0) {
        const scores = draws.values[index];
        const values = normal ? scores.map(score => normal.mean + normal.sd * score) : draws.unmoved[index];
        values.forEach((value, i) => answers[i] += slope * value);
      }
    });
    return { answers, order: drag.orderOf(answers), ...normalised(logWeights) };
  };
})(window.overstressDrag);
