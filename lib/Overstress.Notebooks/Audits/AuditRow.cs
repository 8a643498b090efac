using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>A row of an <see cref="Audit"/>: a printed row, with the quantity and setting that it is about.</summary>
public sealed class AuditRow
{
    /// <summary>In the name of a printed column, this stands for the file's spelling of the row's quantity.</summary>
    private const string QuantityHole = "{q}";

    private readonly State state;

    internal AuditRow(PrintedRow printed)
        : this(new State(printed)) { }

    private AuditRow(State state) => this.state = state;

    /// <summary>What the row is about, as given to <see cref="Audit.For"/>.</summary>
    public Quantity Quantity =>
        state.Quantity
        ?? throw new InvalidInputException($"{Place} has no quantity. First call For((\"beta\", β), ...).");

    /// <summary>The setting of the study that the row's labels pick.</summary>
    public StudyCell Setting => Match.Setting;

    /// <summary>The true value of the quantity in that setting.</summary>
    public double Truth => Setting.Truth[Quantity];

    internal PrintedRow PrintedRow => state.Printed;

    internal string? QuantityName => state.Quantity?.Name;

    internal string Place => state.Printed.Place;

    internal StudyMatch Match =>
        state.Match
        ?? throw new InvalidInputException($"{Place} has no setting. First call Against(study, printedReplications).");

    /// <summary>The printed number in a column, such as <c>mse_{q}</c>.</summary>
    public Printed this[string column] => state.Printed[NameInFile(column)];

    /// <summary>How a method did on the row's quantity in the row's setting.</summary>
    public Performance this[StudyMethod method] => Match.Result[Setting, method, Quantity];

    /// <summary>The printed text in a column.</summary>
    public string Text(string column) => state.Printed.Text(NameInFile(column));

    /// <summary>The interval whose limits are printed in these columns.</summary>
    public Interval Limits(string lower, string upper) => new(this[lower].Value, this[upper].Value);

    /// <summary>Matches a word only where underscores, or the ends of a column's name, stand around it.</summary>
    internal static Regex WholeWord(params string[] words) =>
        new($"(?<=^|_)({string.Join('|', words.Select(Regex.Escape))})(?=_|$)");

    internal bool HasColumn(string column) => state.Printed.Headers.Contains(NameInFile(column));

    internal AuditRow About(string spelling, Quantity quantity) =>
        new(state with { Spelling = spelling, Quantity = quantity });

    internal AuditRow In(StudyMatch match) => new(state with { Match = match });

    internal AuditRow Exchanging(string word, string other)
    {
        var either = WholeWord(word, other);
        string Exchanged(string name) => either.Replace(name, found => found.Value == word ? other : word);

        return new AuditRow(state with { Rename = name => Exchanged(state.Rename(name)) });
    }

    private string NameInFile(string column)
    {
        if (state.Spelling is null && column.Contains(QuantityHole, StringComparison.Ordinal))
        {
            throw new InvalidInputException(
                $"The column \"{column}\" needs a quantity in place of {QuantityHole}. "
                    + "First call For((\"beta\", β), ...)."
            );
        }

        return state.Rename(column.Replace(QuantityHole, state.Spelling, StringComparison.Ordinal));
    }

    private sealed record State(PrintedRow Printed)
    {
        public string? Spelling { get; init; }

        public Quantity? Quantity { get; init; }

        public StudyMatch? Match { get; init; }

        public Func<string, string> Rename { get; init; } = name => name;
    }
}
