namespace Overstress.Notebooks;

/// <summary>
/// A printed table set against a study or an example. Say what its rows are about, then what each printed column is
/// compared with. It shows as a table, and is the list of its comparisons. Each method returns a new audit.
/// </summary>
/// <example>
/// <code>
/// var audit = Audit.Of("Table 1: accuracy of the estimates", PrintedTable.Read("table-1.csv"))
///     .For(("beta", β), ("lambda", λ))
///     .Against(result, printedReplications: 1000)
///     .Compare("MSE", "mse_{q}", wald, x => x.MeanSquaredError);
/// Display.All(audit.Chart("MSE"), audit, audit.Verdict())
/// </code>
/// </example>
public sealed partial class Audit
{
    private const string QuantityHeader = "Of";

    private readonly AuditRow[] rows;
    private readonly AuditColumn[] columns;
    private readonly Look look;

    private Audit(AuditRow[] rows, IEnumerable<AuditColumn> columns, Look look)
    {
        this.rows = rows;
        this.columns = [.. columns];
        this.look = look;
    }

    /// <summary>The rows, for checks of your own on the printed values.</summary>
    public IReadOnlyList<AuditRow> Rows => rows.AsReadOnly();

    private string[] PrintedHeaders => rows[0].PrintedRow.Headers;

    /// <summary>An audit with no comparison yet.</summary>
    /// <param name="name">The caption of its table and the item of its verdict.</param>
    /// <param name="printed">The paper's table.</param>
    public static Audit Of(string name, PrintedTable printed)
    {
        if (printed.Count == 0)
        {
            throw new InvalidInputException($"The printed table for “{name}” has a header but no rows.");
        }

        return new Audit([.. printed.Select(row => new AuditRow(row))], columns: [], new Look(name));
    }

    /// <summary>
    /// Says how the file spells each quantity. If a column holds these spellings, each row is about the one it names.
    /// Otherwise each row is taken once for each quantity, whose spelling fills <c>{q}</c> in the names of columns.
    /// </summary>
    public Audit For(params IEnumerable<(string Spelling, Quantity Quantity)> quantities)
    {
        var named = quantities.ToArray();
        var spellings = Array.ConvertAll(named, each => each.Spelling);
        if (rows[0].QuantityName is not null || named.Length == 0 || spellings.Distinct().Count() < named.Length)
        {
            throw new InvalidInputException($"For “{look.Name}”, call For once, with a spelling for each quantity.");
        }

        var source = PrintedHeaders.FirstOrDefault(header => rows.Any(row => spellings.Contains(row.Text(header))));
        var about = source is null
            ? named.SelectMany(each => rows.Select(row => row.About(each.Spelling, each.Quantity)))
            : rows.Select(row => AboutItsOwn(row, source, named));
        return WithRows(about).Add(new AuditColumn(QuantityHeader, row => row.Quantity.Name) { IsLabel = true });
    }

    /// <summary>Matches each row to a setting, by the printed columns that are named as the study's labels.</summary>
    /// <param name="result">Our study.</param>
    /// <param name="printedReplications">The paper's replications in each setting.</param>
    /// <param name="allUsable">
    /// Whether the paper's figures rest on that many usable samples. Otherwise it is taken to have lost the same share
    /// of samples as we did.
    /// </param>
    /// <exception cref="InvalidInputException">A row matches no setting, or several.</exception>
    public Audit Against(StudyResult result, int printedReplications, bool allUsable = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(printedReplications);
        StudyMatch MatchOf(AuditRow row) =>
            new(result, StudyMatch.SettingOf(row.PrintedRow, result.Study), printedReplications, allUsable);

        var matched = WithRows(rows.Select(row => row.In(MatchOf(row))));
        foreach (var label in StudyMatch.SharedLabels(result.Study, PrintedHeaders))
        {
            var isShown = columns.Any(column => column.Source == label);
            matched = isShown ? matched : matched.By(label, label);
        }

        return matched;
    }

    /// <summary>Names the rows by a printed column too. Quantities and settings name them unasked.</summary>
    public Audit By(string header, string column) =>
        Add(new AuditColumn(header, row => row.Text(column)) { IsLabel = true, Source = column });

    /// <summary>Names the rows in words of your own, where the file has only a key.</summary>
    public Audit By(string header, Func<AuditRow, string> name) =>
        Add(new AuditColumn(header, name) { IsLabel = true });

    /// <summary>Keeps the rows that are about these quantities.</summary>
    public Audit About(params IEnumerable<Quantity> quantities)
    {
        var names = quantities.Select(quantity => quantity.Name).ToArray();
        return Only(row => names.Contains(row.Quantity.Name));
    }

    /// <summary>Keeps the rows that have this value in a printed column, which then names them no longer.</summary>
    public Audit Only(string column, object value)
    {
        if (!rows.Any(row => StudyMatch.IsWritten(row.Text(column), value)))
        {
            var values = rows.Select(row => row.Text(column)).Distinct();
            throw new InvalidInputException(
                Sentence.Text($"No row of “{look.Name}” has {column} = {value}. Choose one of: {values}.")
            );
        }

        var kept = Only(row => StudyMatch.IsWritten(row.Text(column), value));
        return kept.WithColumns(kept.columns.Where(each => each.Source != column));
    }

    /// <summary>Keeps the rows that pass a test.</summary>
    public Audit Only(Func<AuditRow, bool> keep)
    {
        var kept = Enumerable.Range(0, rows.Length).Where(i => keep(rows[i])).ToArray();
        if (kept.Length == 0)
        {
            throw new InvalidInputException($"Only leaves no row of “{look.Name}”. Loosen its condition.");
        }

        AuditColumn Shortened(AuditColumn column) => column with { Values = [.. kept.Select(i => column.Values[i])] };

        return new Audit([.. kept.Select(i => rows[i])], columns.Select(Shortened), look);
    }

    private static AuditRow AboutItsOwn(AuditRow row, string source, (string Spelling, Quantity Quantity)[] named)
    {
        var spelling = row.Text(source);
        var index = Array.FindIndex(named, each => each.Spelling == spelling);
        if (index < 0)
        {
            throw new InvalidInputException(
                $"{row.Place} has {source} = {spelling}, but For names only "
                    + $"{string.Join(", ", named.Select(each => each.Spelling))}. "
                    + "Add that quantity, or first leave the row out with Only."
            );
        }

        return row.About(spelling, named[index].Quantity);
    }

    /// <summary>The same columns, worked out again for other rows.</summary>
    private Audit WithRows(IEnumerable<AuditRow> others)
    {
        var changed = others.ToArray();
        return new Audit(changed, columns.Select(column => column.Over(changed)), look);
    }

    private Audit WithColumns(IEnumerable<AuditColumn> changed) => new(rows, changed, look);

    private Audit Add(AuditColumn column)
    {
        if (columns.Any(other => other.Header == column.Header))
        {
            throw new InvalidInputException(
                $"“{look.Name}” already has a column headed \"{column.Header}\". "
                    + "Choose another header, or change that column with Reread."
            );
        }

        return WithColumns([.. columns, column.Over(rows)]);
    }

    private AuditColumn[] FindColumns(string header)
    {
        var found = Array.FindAll(columns, column => column.IsNamed(header));
        if (found.Length == 0)
        {
            var headers = string.Join(", ", columns.Select(column => $"\"{column.Header}\""));
            throw new InvalidInputException(
                $"“{look.Name}” has no column headed \"{header}\". Its columns are {headers}."
            );
        }

        return found;
    }
}
