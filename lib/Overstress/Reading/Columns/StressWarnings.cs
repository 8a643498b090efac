namespace Overstress;

/// <summary>Notices a stress that varies and that the model does not use, so that its levels are pooled.</summary>
internal sealed class StressWarnings(LifeColumns columns, Acceleration? acceleration)
{
    /// <summary>A test is run at few levels. A column with more holds measurements.</summary>
    private const int MostLevels = 8;

    private readonly ColumnMap map = columns.Map;

    public IEnumerable<string> Find()
    {
        // The user has said that there is no second stress, or the steps say how the stress varies.
        if (map.IsDeclined(Role.Stress2) || acceleration?.Steps is not null)
        {
            yield break;
        }

        foreach (var column in columns.Unused.Where(column => column.Varies))
        {
            if (IsNamedLikeStress(column))
            {
                yield return $"The column {column.QuotedHeader} looks like a stress and it varies, "
                    + $"but the model does not use it. {Remedy()}";
            }
            else if (HoldsLevels(column) && VariesWithinStress(column))
            {
                yield return $"The column {column.QuotedHeader} has {column.Values.Count} levels, which were pooled. "
                    + $"It may be a stress. {Remedy()}";
            }
        }
    }

    private static bool IsNamedLikeStress(UnusedColumn column) =>
        column.Name.Role is Role.Stress or Role.Stress2
        && column.Name.Strength switch
        {
            NameStrength.Weak => false,
            NameStrength.Guess => column.FirstValues.Any(value => !double.IsNaN(CellNumber.Of(value))),
            _ => true,
        };

    private string Remedy()
    {
        if (map.Has(Role.Stress2))
        {
            return "Fit its levels apart.";
        }

        var hasLink = acceleration is null ? map.Has(Role.Stress) : acceleration.Links.Count > 0;
        var option = hasLink ? "--stress2 and give it a second link" : "--stress and give it a link";
        return $"Name it with {option}, or fit its levels apart.";
    }

    /// <summary>
    /// Whether a column has a few numbers, each for several rows, that do not merely number something.
    /// </summary>
    private bool HoldsLevels(UnusedColumn column)
    {
        var levels = column.Values.Count;
        if (levels > MostLevels || columns.RowCount < 2 * levels || column.Header.Length == 0)
        {
            return false;
        }

        var isOtherThing =
            column.Name.Hint != TimeHint.None
            || column.Name.Role is not (null or Role.Stress)
            || DoubtfulNames.Tallies.Contains(column.PlainName)
            || DoubtfulNames.Counts.Contains(column.PlainName);
        var numbers = column.Values.Select(value => CellNumber.Of(value)).ToList();
        if (isOtherThing || numbers.Exists(double.IsNaN))
        {
            return false;
        }

        var hasUnit = StressUnits.OfHeader(column.Header) is not null;
        var isLabel = DoubtfulNames.WordsOfLabels.Contains(column.PlainName.Split(' ')[^1]);
        var isNumbering =
            numbers.Min() is 0 or 1 && numbers.TrueForAll(double.IsInteger) && numbers.Max() - numbers.Min() < levels;
        return hasUnit || !(isLabel || isNumbering);
    }

    /// <summary>A column that only restates the model's stress, as kelvin does Celsius, pools nothing.</summary>
    private bool VariesWithinStress(UnusedColumn column)
    {
        var firsts = columns.Numbers(Role.Stress);
        var seconds = columns.Numbers(Role.Stress2);
        var codeAtStress = new Dictionary<Stress, byte>();
        for (var index = 0; index < column.Codes.Count; index++)
        {
            var code = column.Codes[index];
            var stress = new Stress(firsts?[index] ?? 0, seconds?[index] ?? 0);
            if (code != UnusedColumn.NoValue && !codeAtStress.TryAdd(stress, code) && codeAtStress[stress] != code)
            {
                return true;
            }
        }

        return false;
    }
}
