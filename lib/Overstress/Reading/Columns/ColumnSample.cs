namespace Overstress;

/// <summary>The first cells of a column, for when its header does not say enough.</summary>
internal sealed class ColumnSample
{
    private const int EnoughRows = 1000;

    private readonly List<string> values = [];

    private ColumnSample() { }

    /// <summary>The cells that are not empty.</summary>
    public IReadOnlyList<string> Values => values;

    public bool HasEmptyCell { get; private set; }

    /// <summary>Whether a value stands under an empty cell.</summary>
    public bool HasGap { get; private set; }

    public bool HoldsDates => values.Exists(value => DateText.Parse(value.AsSpan().Trim("+<> ")).IsDate);

    public bool HoldsClocks => values.Exists(value => ElapsedText.IsClock(value));

    public bool HoldsTimesOfDay =>
        HoldsClocks && !values.Exists(value => ElapsedText.IsClock(value) && ElapsedText.ClockValue(value) >= 24);

    public bool HoldsStatuses => values.Count > 0 && values.Distinct().All(StatusWords.IsKnown);

    public bool Varies => values.Exists(value => value != values[0]);

    /// <summary>The values that are numbers, in rising order.</summary>
    public double[] Numbers => values.Select(value => CellNumber.Of(value)).Where(double.IsFinite).Order().ToArray();

    /// <summary>Reads the first rows, and more of them while the column shows nothing.</summary>
    public static ColumnSample Of(Header header, int column) => Read(header, column, fewestDifferent: 1);

    /// <summary>Reads on until the column has shown two different values, if it has them.</summary>
    public static ColumnSample UntilItVaries(Header header, int column) => Read(header, column, fewestDifferent: 2);

    private static ColumnSample Read(Header header, int column, int fewestDifferent)
    {
        var sample = new ColumnSample();
        var different = new HashSet<string>();
        using var rows = new DataRows(header, column, numberColumns: []);
        for (var count = 0; (count < EnoughRows || different.Count < fewestDifferent) && rows.MoveNext(); count++)
        {
            var text = rows.Text(column).ToString();
            if (text.Length == 0)
            {
                sample.HasEmptyCell = true;
            }
            else if (different.Add(text) || count < EnoughRows)
            {
                sample.HasGap |= sample.HasEmptyCell;
                sample.values.Add(text);
            }
        }

        return sample;
    }
}
