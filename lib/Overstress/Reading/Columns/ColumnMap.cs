namespace Overstress;

/// <summary>Which column plays which role. Columns are counted from 0.</summary>
internal sealed class ColumnMap
{
    /// <summary>The most columns that a message or a note lists.</summary>
    public const int MostListed = 30;

    private const int NoColumn = -1;

    private readonly ColumnName[] names;
    private readonly int[] columnOfRole = new int[Roles.All.Length];
    private readonly bool[] isNamed = new bool[Roles.All.Length];
    private readonly bool[] isDeclined = new bool[Roles.All.Length];
    private readonly HashSet<int> reserved = [];
    private readonly Dictionary<int, ColumnSample> samples = [];

    /// <summary>A map in which no column has a role yet.</summary>
    public ColumnMap(Header header)
    {
        Header = header;
        names = Array.ConvertAll(header.Cells, HeaderWords.Recognise);
        Array.Fill(columnOfRole, NoColumn);
    }

    public Header Header { get; }

    /// <summary>The roles that have a column.</summary>
    public IEnumerable<Role> UsedRoles => Roles.All.Where(Has);

    /// <summary>The columns with no role.</summary>
    public IEnumerable<int> Unused => Enumerable.Range(0, names.Length).Where(IsFree);

    /// <summary>Whether a row with no time is passed over, as under the shorter columns of a wide table.</summary>
    public bool SkipsEmptyTimes { get; set; }

    /// <summary>The column of the dates from which lives count; null if the table gives ages.</summary>
    public int? StartDates { get; set; }

    public SurvivorTimes? SurvivorTimes { get; set; }

    /// <summary>The columns that hold times, with the main one first.</summary>
    public int[] TimeColumns
    {
        get
        {
            int[] columns = [this[Role.Time], this[Role.Upper], this[Role.Lower], SurvivorTimes?.Column ?? NoColumn];
            return Array.FindAll(columns, column => column != NoColumn);
        }
    }

    /// <summary>The column of a role; negative if it has none.</summary>
    public int this[Role role] => columnOfRole[(int)role];

    public bool Has(Role role) => this[role] != NoColumn;

    /// <summary>Whether the user named this role's column, or said that there is none.</summary>
    public bool IsNamed(Role role) => isNamed[(int)role];

    /// <summary>Whether the user said that no column has this role.</summary>
    public bool IsDeclined(Role role) => isDeclined[(int)role];

    public ColumnName NameOf(int column) => names[column];

    public string HeaderOf(Role role) => UserText.Printable(Header.Cells[this[role]]);

    public string Quote(int column) => UserText.Quote(Header.Cells[column]);

    /// <summary>The words of a header, without a unit in brackets.</summary>
    public string PlainName(int column) => Phrase.Plain(Phrase.BeforeBracket(Header.Cells[column]));

    public bool IsUsed(int column) => !IsFree(column);

    /// <summary>The first cells of a column. No other cursor may be open.</summary>
    public ColumnSample Sample(int column)
    {
        if (!samples.TryGetValue(column, out var sample))
        {
            sample = ColumnSample.Of(Header, column);
            samples[column] = sample;
        }

        return sample;
    }

    /// <summary>The unused columns whose names give one of these hints.</summary>
    public int[] Hinted(params TimeHint[] hints) =>
        Unused.Where(column => hints.Contains(names[column].Hint)).ToArray();

    /// <summary>The unused columns whose names suggest a role.</summary>
    public int[] Candidates(Role role) => Unused.Where(column => names[column].Role == role).ToArray();

    /// <summary>The headers of some columns, as a message lists them.</summary>
    public string List(IEnumerable<int> columns)
    {
        var headers = columns.Select(column => Header.Cells[column]).Where(header => header.Length > 0);
        return string.Join(", ", headers.Take(MostListed).Select(header => UserText.Quote(header)));
    }

    public void MarkNamed(Role role) => isNamed[(int)role] = true;

    /// <summary>Records what a column's values show that its name did not.</summary>
    public void Rename(int column, ColumnName name) => names[column] = name;

    public void Decline(Role role) => isDeclined[(int)role] = true;

    public void Assign(Role role, int column) => columnOfRole[(int)role] = column;

    /// <summary>Sets aside a column that is read elsewhere, so that it gets no role and is not called unused.</summary>
    public void Reserve(int column) => reserved.Add(column);

    public void Drop(Role role) => Assign(role, NoColumn);

    /// <summary>Takes a column's role from it, if it has one.</summary>
    public void Release(int column) => columnOfRole.AsSpan().Replace(column, NoColumn);

    /// <summary>
    /// Gives a role to the candidate with the strongest name. Between equals it asks, and does not guess.
    /// </summary>
    public void AssignStrongest(Role role, int[] candidates)
    {
        if (candidates.Length == 0)
        {
            return;
        }

        var strength = candidates.Max(column => names[column].Strength);
        var strongest = Array.FindAll(candidates, column => names[column].Strength == strength);
        if (strongest.Length > 1)
        {
            throw new InvalidInputException(
                $"{Header.Source} has more than one column ({List(strongest)}) that could be the {role.Word()}. "
                    + RemedyForRivals(role, strongest)
            );
        }

        Assign(role, strongest[0]);
    }

    private string RemedyForRivals(Role role, int[] rivals)
    {
        // No option can tell columns of one name apart, and taking one of them could lose the units of the other.
        if (rivals.DistinctBy(column => Header.Cells[column]).Count() == 1)
        {
            return "If they hold different units, put all the rows under one header. Otherwise rename the others.";
        }

        var orEnds = role == Role.Time ? " If they are the ends of an interval, give --lower and --upper instead." : "";
        return $"Name it with the option --{role.Word()}, or rename the others.{orEnds}";
    }

    private bool IsFree(int column) =>
        !columnOfRole.Contains(column) && !reserved.Contains(column) && column != StartDates;
}
