using System.Globalization;
using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>One control of a slider.</summary>
/// <param name="Name">What it sets.</param>
/// <param name="Labels">Its values, as the reader sees them.</param>
/// <param name="Numbers">The same values of a range; null for a choice among names.</param>
internal sealed record SliderControl(string Name, string[] Labels, double[]? Numbers)
{
    private const int MostDigits = 9;
    private const double SameNumber = 1e-9;

    /// <summary>The index of the value that shows first.</summary>
    public int Start { get; private init; }

    public int Count => Labels.Length;

    /// <summary>Each value with the control's name, such as "Shape = 2".</summary>
    public IEnumerable<string> Places => Labels.Select(label => $"{Name} = {label}");

    public static SliderControl Of(string name, string[] choices) => new SliderControl(name, choices, null).Checked();

    public static SliderControl Of(string name, double[] numbers)
    {
        if (!numbers.All(double.IsFinite))
        {
            throw new InvalidInputException($"The values of “{name}” must be finite numbers.");
        }

        // Values that are close together get as many digits as tell them apart.
        var notation = Digits.NotationOf(numbers);
        var labels = Array.ConvertAll(numbers, number => Digits.Format(number, format: null, notation));
        for (var digits = Digits.DefaultSignificant + 1; digits <= MostDigits && HasRepeats(labels); digits++)
        {
            labels = Array.ConvertAll(numbers, number => Digits.Format(number, Invariant($"S{digits}"), notation));
        }

        return new SliderControl(name, labels, numbers).Checked();
    }

    public SliderControl StartingAt(object value)
    {
        var written = Convert.ToString(value, CultureInfo.InvariantCulture);
        var index = Array.IndexOf(Labels, written);
        if (Numbers is not null && double.TryParse(written, CultureInfo.InvariantCulture, out var wanted))
        {
            var exact = Array.FindIndex(Numbers, number => Math.Abs(number - wanted) <= SameNumber * Math.Abs(number));
            index = exact >= 0 ? exact : index;
        }

        if (index < 0)
        {
            throw new InvalidInputException(
                $"“{Name}” has no value {written} to start at. Choose one of: {string.Join(", ", Labels)}."
            );
        }

        return this with
        {
            Start = index,
        };
    }

    public string Describe()
    {
        var values = Numbers is null ? string.Join(", ", Labels) : $"{Labels[0]} to {Labels[^1]}";
        return $"{Name}: {values}, shown at {Labels[Start]}.";
    }

    private static bool HasRepeats(string[] labels) => labels.Distinct().Count() < labels.Length;

    private SliderControl Checked()
    {
        if (string.IsNullOrWhiteSpace(Name))
        {
            throw new InvalidInputException("A slider's control needs a name, with its unit: \"Change time (h)\".");
        }

        if (Count < 2 || HasRepeats(Labels))
        {
            throw new InvalidInputException($"“{Name}” needs two or more values, each given once.");
        }

        return this;
    }
}
