namespace Overstress.Notebooks;

// Columns that a file declares, a line each, in place of one call each.
public sealed partial class Audit
{
    /// <summary>Shown where a row has no method, and so no figure of ours.</summary>
    private const string NoFigure = "–";

    /// <summary>
    /// Adds a column for each row of a map, whose own columns are <c>header</c>, <c>printed</c>, <c>method</c> and
    /// <c>measure</c>. The printed column is compared with that measure of the study's method of that name. With no
    /// printed column, or no measure, the other is shown and not judged.
    /// </summary>
    /// <exception cref="InvalidInputException">The map names an unknown method or measure.</exception>
    public Audit Columns(PrintedTable map) => Columns(map, (row, name) => row.Match.MethodNamed(name));

    /// <summary>The same, where the method depends on the row.</summary>
    /// <param name="map">The columns.</param>
    /// <param name="methodOf">
    /// Gives the method from the row and the map's word for it. Null puts a dash in a column that is only shown.
    /// </param>
    public Audit Columns(PrintedTable map, Func<AuditRow, string, StudyMethod?> methodOf)
    {
        var audit = this;
        foreach (var entry in map)
        {
            try
            {
                audit = audit.AddMapped(entry, row => methodOf(row, entry.Text("method")));
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"{entry.Place}: {error.Message}");
            }
        }

        return audit;
    }

    private Audit AddMapped(PrintedRow entry, Func<AuditRow, StudyMethod?> methodOf)
    {
        var header = entry.Text("header");
        var column = entry.Text("printed");
        var measureName = entry.Text("measure");
        if (measureName == "" && column != "" && entry.Text("method") == "")
        {
            return Beside(header, row => row[column]);
        }

        var measure = NamedMeasures.Find(measureName);
        if (column == "")
        {
            return Beside(header, row => methodOf(row) is { } method ? measure(row[method]) : NoFigure);
        }

        StudyMethod Required(AuditRow row) =>
            methodOf(row)
            ?? throw new InvalidInputException($"{row.Place} has no method. First leave that row out with Only.");

        return measureName == nameof(Performance.Coverage)
            ? CompareCoverage(header, column, Required)
            : Compare(header, column, Required, measure);
    }
}
