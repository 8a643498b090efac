namespace Overstress.Notebooks;

// Axes that stay still while the versions of one chart take each other's place.
public sealed partial class Chart
{
    /// <summary>What versions must have in common to share their axes.</summary>
    internal string KindsOfAxis => $"{KindOf(yAxis)} against {KindOf(xAxis)}";

    /// <summary>The same charts, on axes that hold them all.</summary>
    internal static Chart[] WithCommonAxes(Chart[] versions)
    {
        var across = Common([.. versions.Select(chart => chart.XExtent())]);
        var up = Common([.. versions.Select(chart => chart.YExtent())]);

        Chart Refitted(Chart chart) =>
            new(chart.caption, chart.xAxis.Like(across), chart.yAxis.Like(up), chart.layers, chart.referenceLines);

        return Array.ConvertAll(versions, Refitted);
    }

    private static string KindOf(Axis axis) => axis.IsLog ? "log" : "linear";

    /// <summary>The range that covers all, with the ticks of the version that has the most.</summary>
    private static Axis Common(Extent[] extents)
    {
        var axis = extents.Select(extent => extent.Axis).MaxBy(each => each.ChosenTicks?.Length ?? 0)!;
        var ranges = extents.Select(extent => extent.Axis.Range).OfType<Interval>().ToList();

        var unbounded = Array.FindAll(extents, extent => extent.Axis.Range is null);
        if (unbounded.Length > 0)
        {
            var values = unbounded.SelectMany(extent => extent.Values);
            if (unbounded[0].Axis.Around(values).Range is { } aroundData)
            {
                ranges.Add(aroundData);
            }
        }

        if (ranges.Count == 0)
        {
            return axis;
        }

        return axis.Between(ranges.Min(range => range.Lower), ranges.Max(range => range.Upper));
    }

    /// <summary>An axis of names has no range of numbers.</summary>
    private Extent XExtent()
    {
        if (layers.Any(layer => layer.Categories is not null))
        {
            return new Extent(xAxis, Values: []);
        }

        IEnumerable<double> Edges(Series layer) =>
            layer.BarWidth is { } width ? [layer.X[0] - (width / 2), layer.X[^1] + (width / 2)] : layer.X;

        var lines = referenceLines.Where(line => line.IsVertical).Select(line => line.At);
        return new Extent(xAxis, [.. layers.SelectMany(Edges), .. lines]);
    }

    private Extent YExtent()
    {
        var lines = referenceLines.Where(line => !line.IsVertical).Select(line => line.At);
        List<double> heights = [.. layers.SelectMany(layer => layer.Heights), .. lines];
        if (layers.Any(layer => layer.Mark == Mark.Bars))
        {
            heights.Add(0);
        }

        return new Extent(yAxis, [.. heights]);
    }

    /// <summary>An axis, and the values that a chart has along it.</summary>
    private sealed record Extent(Axis Axis, double[] Values);
}
