using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>Lays observations out as a data frame.</summary>
internal static class LifeTestFrame
{
    /// <summary>Time, status, count and stress, and the other columns only where some row needs them.</summary>
    public static DataFrame ToFrame(IReadOnlyList<Observation> rows)
    {
        var frame = new DataFrame(
            new DoubleDataFrameColumn("time", rows.Select(row => row.Time)),
            new Int32DataFrameColumn("status", rows.Select(row => row.IsFailure ? 1 : 0)),
            new DoubleDataFrameColumn("count", rows.Select(row => row.Count)),
            new DoubleDataFrameColumn("stress", rows.Select(row => row.Stress.First))
        );
        if (rows.Any(row => row.Stress.Second != 0))
        {
            frame.Columns.Add(new DoubleDataFrameColumn("stress2", rows.Select(row => row.Stress.Second)));
        }

        if (rows.Any(row => row.Cause is not null))
        {
            frame.Columns.Add(new StringDataFrameColumn("cause", rows.Select(row => row.Cause)));
        }

        if (rows.Any(row => row.IsInterval))
        {
            var lowerEnds = rows.Select(row => row.IsInterval ? row.Lower : (double?)null);
            var upperEnds = rows.Select(row => row.IsInterval ? row.Upper : (double?)null);
            frame.Columns.Add(new DoubleDataFrameColumn("lower", lowerEnds));
            frame.Columns.Add(new DoubleDataFrameColumn("upper", upperEnds));
        }

        return frame;
    }
}
