// The scripts of a prior that can be dragged are listed in DraggablePrior.cs. Each adds its part to one object, and
// declares nothing at the top level, since a page may run them twice.
//
// This part: numbers as they are stored, typed and shown.
(function (drag) {
  // Ranges and draws are kept unconstrained, where a moved belief is normal.
  drag.scales = {
    Real: { unconstrain: value => value, constrain: value => value, allowed: "finite" },
    Positive: { unconstrain: Math.log, constrain: Math.exp, allowed: "above 0" },
    Probability: {
      unconstrain: value => -Math.log(-Math.log(value)),
      constrain: value => Math.exp(-Math.exp(-value)),
      allowed: "between 0 and 1",
    },
  };

  // The reverse of PackedColumn.cs.
  drag.unpack = function (column) {
    const bytes = atob(column.steps);
    const values = new Float64Array(bytes.length / 2);
    for (let i = 0; i < values.length; i++) {
      const steps = bytes.charCodeAt(2 * i) + 256 * bytes.charCodeAt(2 * i + 1);
      values[i] = column.centre + column.scale * Math.sinh(column.first + steps * column.step);
    }
    return values;
  };

  drag.round = (value, digits) => Number(value.toPrecision(digits));

  // Every digit, in a form that both C# and the command line read: 20000, 1.5e8.
  drag.typed = function (value) {
    const size = Math.abs(value);
    const readsWellInFull = size === 0 || (size >= 1e-4 && size < 1e6);
    return readsWellInFull ? String(value) : value.toExponential().replace("e+", "e");
  };

  // NaN for anything but a plain decimal number. A comma could mean either of two things, so it is refused.
  drag.parse = function (text) {
    const plain = text.trim().replaceAll("−", "-");
    return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  };

  // As a table writes it: 15 000, 1.5×10⁶. To match neighbours that are written out, 1 500 000.
  drag.shown = function (value, digits, amongWrittenOut = false) {
    if (!Number.isFinite(value)) {
      return value > 0 ? "∞" : "−∞";
    }

    const sign = value < 0 ? "−" : "";
    const size = Math.abs(drag.round(value, digits));
    const [mantissa, exponent] = size.toExponential(digits - 1).split("e");
    const [least, limit] = amongWrittenOut ? [1e-6, 1e9] : [1e-4, 1e6];
    if (size >= limit || (size > 0 && size < least)) {
      const raised = [...String(Number(exponent))].map(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] || "⁻");
      return `${sign}${mantissa}×10${raised.join("")}`;
    }

    const plain = size.toFixed(Math.max(0, digits - 1 - Number(exponent)));
    const grouped = plain.replace(/^\d+/, whole => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f"));
    return sign + (size >= 1e4 ? grouped : plain);
  };

  // The log of the chance that a standard normal is above z, within 6% at any distance (Pollak's bound).
  drag.logNormalTail = function (z) {
    if (z < 0) {
      return Math.log1p(-Math.exp(drag.logNormalTail(-z)));
    }
    return -z * z / 2 - Math.log(Math.sqrt(Math.PI / 2) * (z + Math.sqrt(z * z + 8 / Math.PI)));
  };

  // Abramowitz and Stegun 26.2.17, which is right to seven decimals.
  drag.normalBelow = function (z) {
    const t = 1 / (1 + 0.2316419 * Math.abs(z));
    const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    const tail = series * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    return z < 0 ? tail : 1 - tail;
  };
})(window.overstressDrag = window.overstressDrag || {});
