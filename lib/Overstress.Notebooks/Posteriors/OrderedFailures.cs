namespace Overstress.Notebooks;

/// <summary>The failures at one stress, in order of time. A row counts by its weight, whole or not.</summary>
internal sealed class OrderedFailures
{
    /// <summary>Weights that should add up to a whole number can fall short of it by rounding.</summary>
    private const double Slack = 1e-9;

    private readonly Observation[] rows;

    /// <summary>The number of failures up to and including each row.</summary>
    private readonly double[] runningCounts;

    public OrderedFailures(LifeTest test, Stress stress)
    {
        var failures = test.Observations.Where(row => row.IsFailure && row.Stress == stress && row.Count > 0);
        rows = [.. failures.OrderBy(row => row.Time)];
        runningCounts = new double[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            Count += rows[i].Count;
            runningCounts[i] = Count;
        }
    }

    public double Count { get; }

    /// <summary>NaN with no failure, as are the two below.</summary>
    public double First => rows.Length == 0 ? double.NaN : rows[0].Time;

    public double Last => rows.Length == 0 ? double.NaN : rows[^1].Time;

    public double MeanLogTime => rows.Sum(row => row.Count * Math.Log(row.Time)) / Count;

    /// <summary>1, 2, 3 and so on up to the count, whole or not; or this many numbers spread over them.</summary>
    public double[] Numbers(int most)
    {
        var whole = Math.Ceiling(Count - Slack);
        var kept = (int)Math.Min(whole, most);
        return [.. Enumerable.Range(1, kept).Select(i => Math.Min(Math.Ceiling(i * whole / kept), Count))];
    }

    public bool Reaches(double number) => Count >= number - Slack;

    /// <summary>The time by which this many had failed.</summary>
    public double TimeOf(double number)
    {
        var found = Array.BinarySearch(runningCounts, number - Slack);
        return rows[found >= 0 ? found : ~found].Time;
    }
}
