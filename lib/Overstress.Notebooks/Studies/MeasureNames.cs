namespace Overstress.Notebooks;

/// <summary>The measures of performance as a user asks for them, and as a table heads them.</summary>
internal static class MeasureNames
{
    public static Measure[] Usual { get; } =
    [Measure.Bias, Measure.MeanSquaredError, Measure.Coverage, Measure.MeanLength];

    /// <exception cref="InvalidInputException">A name is of no measure.</exception>
    public static Measure[] Find(IEnumerable<string> names) => [.. names.Select(Named).Distinct()];

    /// <summary>Refuses a name that is of no measure.</summary>
    public static void Check(IEnumerable<string> names) => Find(names);

    /// <summary><c>meanLength</c> gives "Mean length", and <c>mseOfLog</c> "MSE of log".</summary>
    public static string Header(Measure measure)
    {
        var spaced = measure.Name.Select(letter => char.IsUpper(letter) ? $" {letter}" : $"{letter}");
        var words = string.Concat(spaced).ToLowerInvariant().Replace("mse", "MSE", StringComparison.Ordinal);
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    private static Measure Named(string name)
    {
        var found = Array.Find(Measure.All, measure => measure.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            var choices = string.Join(", ", Measure.All.Select(measure => measure.Name));
            throw new InvalidInputException($"There is no measure {UserText.Quote(name)}. Choose from: {choices}.");
        }

        return found;
    }
}
