namespace Overstress.Notebooks;

/// <summary>The axis of the answer, in unconstrained values. It stays still while the beliefs move.</summary>
internal sealed record DragAxis(QuantityRange Scale, Interval Ends)
{
    /// <summary>As many labels as fit on a phone.</summary>
    private const int MostTicks = 6;

    // The room on each side of the original interval, in lengths of that interval.
    private const double LeastRoom = 0.75;
    private const double MostRoom = 2;

    /// <summary>A label nearer to an end than this share of the axis would be cut off.</summary>
    private const double MarginForLabels = 0.05;

    /// <summary>Holds the original interval, and as much as it can of where the stored draws may take it.</summary>
    public static DragAxis Around(Interval original, WeightedDraw[] sortedDraws, QuantityRange scale)
    {
        var outermost = sortedDraws.Length / 100;
        var below = original.Lower - sortedDraws[outermost].Answer;
        var above = sortedDraws[^(outermost + 1)].Answer - original.Upper;
        return new DragAxis(scale, new Interval(original.Lower - Room(below), original.Upper + Room(above)));

        double Room(double wanted) => Math.Clamp(wanted, LeastRoom * original.Length, MostRoom * original.Length);
    }

    /// <summary>From 0 at the left end to 1 at the right.</summary>
    public double Place(double unconstrained) => (unconstrained - Ends.Lower) / Ends.Length;

    /// <summary>The roundest values that leave no long stretch without a label.</summary>
    public List<Tick> Ticks()
    {
        var from = Scale.Constrain(Ends.Lower + MarginForLabels * Ends.Length);
        var to = Scale.Constrain(Ends.Upper - MarginForLabels * Ends.Length);
        var values = Scale switch
        {
            QuantityRange.Positive when to > 10 * from => Multiplying(from, to),
            QuantityRange.Probability => Probabilities(from, to),
            _ => Adding(from, to),
        };
        return [.. values.Select(value => new Tick(Place(Scale.Unconstrain(value)), Label(value)))];
    }

    // Digits writes 1×10⁶.
    private static string Label(double value)
    {
        var text = Digits.Format(value);
        return text.StartsWith("1×", StringComparison.Ordinal) ? text[2..] : text;
    }

    /// <summary>Powers of ten: with steps between if there is room, and with some left out if there is not.</summary>
    private static double[] Multiplying(double from, double to)
    {
        const double LargestExponent = 300;
        var first = (int)Math.Max(Math.Floor(Math.Log10(from)), -LargestExponent);
        var last = (int)Math.Min(Math.Floor(Math.Log10(to)), LargestExponent);
        int[] exponents = [.. Enumerable.Range(first, Math.Max(0, last - first + 1))];
        double[][] choicesOfMultiples =
        [
            [1, 2, 5],
            [1, 3],
            [1],
        ];
        foreach (var multiples in choicesOfMultiples)
        {
            var values = Within(exponents, multiples);
            if (values.Length <= MostTicks)
            {
                return values;
            }
        }

        var stride = (int)Math.Ceiling((double)(last - first) / (MostTicks - 1));
        return Within(exponents.Where(exponent => exponent % stride == 0), multiples: [1]);

        double[] Within(IEnumerable<int> powers, double[] multiples)
        {
            var all = powers.SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)));
            return [.. all.Select(value => Digits.Round(value, 1)).Where(value => value >= from && value <= to)];
        }
    }

    private static double[] Adding(double from, double to)
    {
        var leastStep = (to - from) / (MostTicks - 1);
        var power = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
        double[] multiples = [1, 2, 5, 10];
        var step = power * multiples.FirstOrDefault(multiple => multiple * power >= leastStep, defaultValue: 10);
        var values = Enumerable.Range(0, MostTicks).Select(i => (Math.Ceiling(from / step) + i) * step);
        return [.. values.Where(value => value <= to).Select(value => Digits.Round(value, significant: 10))];
    }

    private static double[] Probabilities(double from, double to)
    {
        double[] usual = [0.001, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999];
        var within = Array.FindAll(usual, value => value >= from && value <= to);
        return within.Length >= 2 ? within : Adding(from, to);
    }
}
