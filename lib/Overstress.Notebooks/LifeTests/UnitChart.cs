namespace Overstress.Notebooks;

/// <summary>A picture of a life test, unit by unit.</summary>
public static class UnitChart
{
    private const int MostUnits = 200;

    /// <summary>
    /// A line for each unit, from the start of the test until it left, ending in a mark that says how. The first to
    /// leave is at the bottom. A unit that failed between two inspections is marked at the second, with the stretch
    /// between them dashed.
    /// </summary>
    /// <param name="caption">The caption.</param>
    /// <param name="test">At most 200 whole units. For one stress of several, pass <c>test.At(stress)</c>.</param>
    /// <param name="time">
    /// A linear time axis, with its unit. Give panels the same range, so that they can be compared.
    /// </param>
    public static Chart Of(string caption, LifeTest test, Axis time)
    {
        RequireDrawable(test, time);
        var units = InOrderOfLeaving(test);
        var chart = Chart.Of(caption, time, UnitAxis(units));

        var onTest = units.Select(unit => new Stretch(From: 0, To: unit.Row.Lower, unit.Place));
        chart = AddStretches(chart, "On test", onTest, dashed: false);

        foreach (var fate in units.GroupBy(Fate).OrderBy(fate => fate.Key, StringComparer.Ordinal))
        {
            chart = chart.Points(fate.Key, fate.Select(unit => unit.Row.Time), fate.Select(unit => unit.Place));
        }

        foreach (var fate in units.Where(unit => unit.Row.IsInterval).GroupBy(Fate))
        {
            var betweenInspections = fate.Select(unit => new Stretch(unit.Row.Lower, unit.Row.Upper, unit.Place));
            chart = AddStretches(chart, fate.Key, betweenInspections, dashed: true);
        }

        return chart;
    }

    private static void RequireDrawable(LifeTest test, Axis time)
    {
        if (time.IsLog)
        {
            throw new ArgumentException(
                "Each unit's line starts at time 0, which a log axis cannot show. Use a linear axis.",
                nameof(time)
            );
        }

        if (test.Units > MostUnits || test.Observations.Any(row => !double.IsInteger(row.Count)))
        {
            var message = Sentence.Text(
                $"The chart draws up to {MostUnits} whole units, but the test has {test.Units:0.###} "
                    + $"or a fractional count. Draw one stress, or use a probability plot."
            );
            throw new ArgumentException(message, nameof(test));
        }
    }

    /// <summary>A unit withdrawn at a failure outlived it, so it goes above.</summary>
    private static Unit[] InOrderOfLeaving(LifeTest test)
    {
        var rows = test.Observations.OrderBy(row => row.Time).ThenByDescending(row => row.IsFailure);
        var rowOfEachUnit = rows.SelectMany(row => Enumerable.Repeat(row, (int)row.Count));
        return [.. rowOfEachUnit.Select((row, i) => new Unit(row, Place: i + 1))];
    }

    private static Axis UnitAxis(Unit[] units)
    {
        // About a dozen ticks at most.
        var unitsPerTick = units.Length switch
        {
            <= 12 => 1,
            <= 60 => 5,
            _ => 20,
        };
        var ticks = units.Select(unit => unit.Place).Where(place => place == 1 || place % unitsPerTick == 0);
        return Axis.Linear("Unit, in order of leaving").Between(0.3, units.Length + 0.7).Ticks(ticks);
    }

    private static string Fate(Unit unit)
    {
        if (!unit.Row.IsFailure)
        {
            return "Removed, still working";
        }

        return unit.Row.Cause is null ? "Failed" : $"Failed: {unit.Row.Cause}";
    }

    /// <summary>Horizontal lines as one layer, with a gap after each.</summary>
    private static Chart AddStretches(Chart chart, string name, IEnumerable<Stretch> stretches, bool dashed)
    {
        const double Gap = double.NaN;
        var times = new List<double>();
        var places = new List<double>();
        foreach (var stretch in stretches)
        {
            times.AddRange(stretch.From, stretch.To, Gap);
            places.AddRange(stretch.Place, stretch.Place, Gap);
        }

        return chart.Line(name, times, places, dashed);
    }

    /// <summary>One unit's record, and its height on the chart.</summary>
    private sealed record Unit(Observation Row, double Place);

    private sealed record Stretch(double From, double To, double Place);
}
