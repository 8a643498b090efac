namespace Overstress.Notebooks;

/// <summary>Printed values against ours, on two equal axes with the diagonal on which they would agree.</summary>
internal static class AgreementChart
{
    /// <summary>Positive values that span more than this factor get log axes.</summary>
    private const double WidestLinearSpan = 5;

    public static Chart Of(string caption, IEnumerable<Point> points)
    {
        var finite = points.Where(point => double.IsFinite(point.Printed + point.Computed)).ToArray();
        if (finite.Length == 0)
        {
            throw new InvalidInputException(
                $"The chart “{caption}” has no printed value with one of ours. Choose a column that is compared."
            );
        }

        double[] values = [.. finite.Select(point => point.Printed), .. finite.Select(point => point.Computed)];
        double[] ends = [values.Min(), values.Max()];
        var isLog = ends[0] > 0 && ends[1] > WidestLinearSpan * ends[0];
        Axis AxisOf(string title) => (isLog ? Axis.Log(title) : Axis.Linear(title)).Around(values);

        var chart = Chart.Of(caption, AxisOf("Computed"), AxisOf("Printed"));
        foreach (var group in finite.GroupBy(point => point.Group))
        {
            var computed = group.Select(point => point.Computed);
            chart = chart.Points(group.Key, computed, group.Select(point => point.Printed));
        }

        return chart.Line("Equal", ends, ends, dashed: true);
    }

    /// <summary>The points of a group share a colour.</summary>
    internal readonly record struct Point(string Group, double Printed, double Computed);
}
