// Whether reweighted draws can be trusted, and whether the beliefs conflict with the data.
(function (drag) {
  const LEAST_EFFECTIVE_SIZE = 100;

  // A limit is set by the draws beyond it. Of 100 draws of equal weight only 2.5 would be, which is too few.
  const LEAST_BEYOND_A_LIMIT = 8;

  // The edge of the draws, on one side of one quantity, is this many of the outermost.
  const DRAWS_IN_AN_EDGE = 20;

  // This much of the posterior may lie at an edge or beyond it: a fifth of what lies beyond a 95% limit.
  const MOST_UNSEEN = 0.005;

  // The draws that those passing the test are worth.
  function effectiveSizeWhere(posterior, test) {
    let sum = 0;
    let sumOfSquares = 0;
    posterior.weights.forEach(function (weight, i) {
      if (test(posterior.answers[i])) {
        sum += weight;
        sumOfSquares += weight * weight;
      }
    });
    return sum * sum / sumOfSquares;
  }

  // Weights know nothing of places without draws, such as the far end of a ridge. So suppose that the data are as
  // likely beyond an edge as they are within it. The posterior there is then that likelihood × the belief's chance.
  function chanceAtOrBeyond(edge, values, posterior, normal) {
    const atEdge = edge.reduce((sum, i) => sum + posterior.weights[i], 0);
    if (!normal) {
      return atEdge;
    }

    const score = i => (values[i] - normal.mean) / normal.sd;
    const outermost = score(edge[0]);
    const innermost = score(edge[edge.length - 1]);
    const logBeliefBeyond = drag.logNormalTail(outermost > innermost ? outermost : -outermost);
    const logBeliefAt = i => -0.5 * score(i) ** 2 - 0.5 * Math.log(2 * Math.PI);

    // A weight over the belief's density is the draw's part in the likelihood, integrated across the edge.
    const partBeyond = i => Math.exp(posterior.logWeights[i] - logBeliefAt(i) + logBeliefBeyond);
    const widthOfEdge = Math.abs(outermost - innermost);
    return atEdge + edge.reduce((sum, i) => sum + partBeyond(i), 0) / widthOfEdge;
  }

  function unseenSide(draws, posterior, beliefs, normals) {
    for (const [index, belief] of beliefs.entries()) {
      const order = draws.valueOrders[index];
      const edges = { low: order.slice(0, DRAWS_IN_AN_EDGE), high: order.slice(-DRAWS_IN_AN_EDGE).reverse() };
      for (const [side, edge] of Object.entries(edges)) {
        if (!(chanceAtOrBeyond(edge, draws.values[index], posterior, normals[index]) <= MOST_UNSEEN)) {
          return `${side}er values of ${belief.name}`;
        }
      }
    }
    return null;
  }

  // Why no number can be given; null if one can.
  drag.doubt = function (draws, posterior, limits, beliefs, normals) {
    if (!(posterior.effectiveSize >= LEAST_EFFECTIVE_SIZE)) {
      const size = Math.floor(posterior.effectiveSize) || 0;
      return `Under this prior the ${posterior.weights.length} stored draws are worth only ${size}, `
        + `and ${LEAST_EFFECTIVE_SIZE} are needed. The ranges are too narrow for them, or too far from the original.`;
    }

    const unseen = unseenSide(draws, posterior, beliefs, normals);
    if (unseen) {
      return `Part of this posterior may lie at ${unseen} than any stored draw has.`;
    }

    const beyond = {
      lower: effectiveSizeWhere(posterior, answer => answer <= limits.lower),
      upper: effectiveSizeWhere(posterior, answer => answer >= limits.upper),
    };
    const thinSide = Object.keys(beyond).find(side => !(beyond[side] >= LEAST_BEYOND_A_LIMIT));
    return thinSide ? `Too few of the stored draws lie beyond the ${thinSide} limit to place it.` : null;
  };

  // The rest is the rule of ConflictTest.cs and ConflictSearch.cs.

  // The chance that a belief is below what the data alone say.
  function chanceBelowData(belief, normal) {
    if (!normal) {
      return belief.chanceBelowData;
    }

    const chances = belief.dataAlone.map(value => drag.normalBelow((value - normal.mean) / normal.sd));
    return chances.reduce((sum, chance) => sum + chance, 0) / chances.length;
  }

  // The posterior mean of −2 log-likelihood + Σ z², less that of −2 log-likelihood under the weak prior.
  function conflictStatistic(draws, posterior, stated) {
    let mean = 0;
    posterior.weights.forEach(function (weight, i) {
      let misfit = draws.extraDeviances[i];
      for (const { index, normal } of stated) {
        const values = draws.values[index];
        misfit += normal ? ((values[i] - normal.mean) / normal.sd) ** 2 : 1 - 2 * draws.unmoved[index][i];
      }
      mean += weight * misfit;
    });
    return mean;
  }

  function beliefsAtOdds(stated, tail) {
    const clauses = [];
    for (const { belief, normal } of stated) {
      const chance = chanceBelowData(belief, normal);
      if (chance < tail || chance > 1 - tail) {
        clauses.push(`your belief about ${belief.name} is ${chance < tail ? "higher" : "lower"} than the data suggest`);
      }
    }
    return clauses.join(", and ");
  }

  // A warning, or null. Without weights to trust, each belief can only be set beside the data by itself.
  drag.conflict = function (draws, trustedPosterior, stated, rule) {
    if (!trustedPosterior) {
      const farOff = beliefsAtOdds(stated, rule.tailWithoutWeights);
      return farOff ? `This prior may conflict with the data: ${farOff}.` : null;
    }

    if (stated.length === 0 || conflictStatistic(draws, trustedPosterior, stated) <= rule.limits[stated.length - 1]) {
      return null;
    }

    const tail = stated.length === 1 ? 0.5 : rule.tailForNaming;
    const names = stated.map(({ belief }) => belief.name).join(" and ");
    const why = beliefsAtOdds(stated, tail) || `the data allow each belief about ${names}, but not together`;
    return `This prior and the data conflict: ${why}. The answer is a compromise that neither side supports.`;
  };
})(window.overstressDrag);
