using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>A number as a paper prints it. It remembers its digits: 0.0060 is known to ± 0.00005.</summary>
public sealed class Printed
{
    private Printed(string text, double value, double rounding) => (Text, Value, Rounding) = (text, value, rounding);

    /// <summary>The characters printed.</summary>
    public string Text { get; }

    /// <summary>The number, or NaN where the paper prints none.</summary>
    public double Value { get; }

    /// <summary>Half a unit in the last printed place.</summary>
    public double Rounding { get; }

    /// <summary>Whether the paper's cell is empty.</summary>
    public bool IsMissing => Text is "";

    /// <summary>The number.</summary>
    public static implicit operator double(Printed printed) => printed.Value;

    /// <summary>Reads a number such as <c>0.0060</c> or <c>1.2e-5</c>. Empty text is a missing value.</summary>
    /// <exception cref="FormatException">The text is not a finite number.</exception>
    public static Printed Parse(string text)
    {
        text = text.Trim().Replace('−', '-');
        if (text is "")
        {
            return new(text, double.NaN, double.NaN);
        }

        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || !double.IsFinite(value)
        )
        {
            throw new FormatException($"\"{text}\" is not a number. Write it as printed, with a decimal point.");
        }

        var parts = text.Split('e', 'E');
        var decimals = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        var exponent = parts is [_, var power] ? double.Parse(power, CultureInfo.InvariantCulture) : 0;
        return new(text, value, 0.5 * Math.Pow(10, exponent - decimals));
    }

    /// <summary>Compares with an exact value of ours. The tolerance is the rounding of the printed digits.</summary>
    public Comparison Against(double computed) => new(this, computed, (computed, computed));

    /// <summary>Compares with a simulated value of ours, allowing for the Monte Carlo error of both studies.</summary>
    /// <param name="computed">Our figure and its error.</param>
    /// <param name="replicationRatio">Our replications divided by the paper's. The paper's variance is ours times this.</param>
    public Comparison Against(Simulated computed, double replicationRatio = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replicationRatio);
        return new(this, computed.Value, (computed.Value, computed.Value), computed.Error, replicationRatio);
    }

    /// <summary>
    /// Compares with a smooth formula of other printed values, allowing for their rounding too: the printed value may lie
    /// anywhere in the range that the formula takes over the numbers that round to the inputs.
    /// </summary>
    public Comparison Against(Func<double[], double> formula, params Printed[] inputs) =>
        new(
            this,
            formula([.. inputs.Select(input => input.Value)]),
            (Least(formula, inputs), -Least(x => -formula(x), inputs))
        );

    /// <inheritdoc/>
    public override string ToString() => Text;

    // The corners alone would miss the least value where an input is an estimate, at which the formula is often stationary.
    private static double Least(Func<double[], double> formula, Printed[] inputs)
    {
        const int Sweeps = 3,
            StepsEachWay = 10;
        double[] best = [.. inputs.Select(input => input.Value)];
        var least = formula(best);
        for (var turn = 0; turn < Sweeps * inputs.Length; turn++)
        {
            var i = turn % inputs.Length;
            for (var step = -StepsEachWay; step <= StepsEachWay; step++)
            {
                double[] trial = [.. best];
                trial[i] = inputs[i].Value + (inputs[i].Rounding * step / StepsEachWay);
                if (formula(trial) is var value && value < least)
                {
                    (best, least) = (trial, value);
                }
            }
        }

        return least;
    }
}
