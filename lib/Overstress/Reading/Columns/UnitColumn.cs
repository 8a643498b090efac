namespace Overstress;

/// <summary>A column that names the unit of measurement of each row's time or temperature.</summary>
internal static class UnitColumn
{
    /// <summary>The unit of time that such a column gives for every row; null if there is none.</summary>
    public static TimeUnit? TimeUnitIn(IEnumerable<UnusedColumn> columns)
    {
        var values = columns.Where(HoldsUnits).SelectMany(column => column.Values);
        var units = values.Select(TimeUnits.Parse).OfType<TimeUnit>().Distinct().ToList();
        return units.Count == 1 ? units[0] : null;
    }

    /// <summary>Tells hours from minutes and °C from °F, but not "h" from "hours".</summary>
    public static bool MixesUnits(UnusedColumn column) =>
        HoldsUnits(column) && column.Values.DistinctBy(Meaning).Count() > 1;

    private static bool HoldsUnits(UnusedColumn column)
    {
        var isNamedSo = column.PlainName.Contains("unit", StringComparison.Ordinal) || column.PlainName == "uom";
        return isNamedSo && column.Values.Count > 0 && column.Values.All(IsUnit);
    }

    private static bool IsUnit(string value) =>
        TimeUnits.Parse(value) is not null || UnitWords.LooksLikeTemperatureUnit(value);

    private static string? Meaning(string unit) => TimeUnits.Parse(unit)?.Name ?? StressUnits.Parse(unit);
}
