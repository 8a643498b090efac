namespace Overstress.Cli.Fitting;

/// <summary>The value of <c>--step</c>, such as <c>100</c>, <c>100,150:10,20,30</c> or <c>100:80/5,120/8</c>.</summary>
/// <param name="ChangeTimes">What stands before the colon.</param>
/// <param name="Stresses">The stress of each step; null if there is no colon.</param>
/// <param name="HasPairs">Whether each step has two stresses, with a slash between them.</param>
internal sealed record StepOption(double[] ChangeTimes, Stress[]? Stresses, bool HasPairs)
{
    public static StepOption Parse(string text)
    {
        var parts = text.Split(':', count: 2);
        Stress[]? stresses = null;
        if (parts.Length == 2)
        {
            stresses = Array.ConvertAll(parts[1].Split(','), ParseStress);
        }

        var pairs = text.Count(character => character == '/');
        if (pairs > 0 && pairs != stresses?.Length)
        {
            throw new InvalidInputException(
                "Some steps have two stresses and some have one. Give each the same number."
            );
        }

        var changeTimes = Array.ConvertAll(parts[0].Split(','), OptionText.Number);
        return new StepOption(changeTimes, stresses, HasPairs: pairs > 0);
    }

    /// <summary>The stresses; or where none was given, the numbers 0, 1, 2 and so on as labels of the steps.</summary>
    public Stress[] StressesOrLabels()
    {
        var steps = ChangeTimes.Length + 1;
        return Stresses ?? [.. Enumerable.Range(0, steps).Select(step => new Stress(step))];
    }

    private static Stress ParseStress(string text)
    {
        var values = Array.ConvertAll(text.Split('/', count: 2), OptionText.Number);
        return values.Length == 2 ? new Stress(values[0], values[1]) : new Stress(values[0]);
    }
}
