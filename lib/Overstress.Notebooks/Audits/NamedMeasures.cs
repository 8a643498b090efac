namespace Overstress.Notebooks;

/// <summary>The measures of a study that a map of columns may name.</summary>
internal static class NamedMeasures
{
    private static readonly Dictionary<string, Func<Performance, Simulated>> All = new()
    {
        [nameof(Performance.Mean)] = x => x.Mean,
        [nameof(Performance.Median)] = x => x.Median,
        [nameof(Performance.Bias)] = x => x.Bias,
        ["MedianBias"] = x => x.Median - x.Truth,
        [nameof(Performance.RelativeAbsoluteBias)] = x => x.RelativeAbsoluteBias,
        [nameof(Performance.MedianAbsoluteError)] = x => x.MedianAbsoluteError,
        [nameof(Performance.MeanSquaredError)] = x => x.MeanSquaredError,
        [nameof(Performance.MeanSquaredErrorOfLog)] = x => x.MeanSquaredErrorOfLog,
        [nameof(Performance.MeanLower)] = x => x.MeanLower,
        [nameof(Performance.MeanUpper)] = x => x.MeanUpper,
        [nameof(Performance.MeanLength)] = x => x.MeanLength,
        [nameof(Performance.MedianLower)] = x => x.MedianLower,
        [nameof(Performance.MedianUpper)] = x => x.MedianUpper,
        [nameof(Performance.MedianLength)] = x => x.MedianLength,
        [nameof(Performance.Coverage)] = x => x.Coverage,
        [nameof(Performance.UnusableShare)] = x => x.UnusableShare,
    };

    public static Func<Performance, Simulated> Find(string name) =>
        All.GetValueOrDefault(name)
        ?? throw new InvalidInputException(
            $"There is no measure \"{name}\". Choose one of: {string.Join(", ", All.Keys)}."
        );
}
