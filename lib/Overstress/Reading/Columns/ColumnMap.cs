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
    private readonly HashSet<int> reserved = [];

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

    /// <summary>The column of a role; negative if it has none.</summary>
    public int this[Role role] => columnOfRole[(int)role];

    public bool Has(Role role) => this[role] != NoColumn;

    /// <summary>Whether the user named this role's column, or said that there is none.</summary>
    public bool IsNamed(Role role) => isNamed[(int)role];

    public ColumnName NameOf(int column) => names[column];

    public string HeaderOf(Role role) => UserText.Printable(Header.Cells[this[role]]);

    /// <summary>The unused columns whose names suggest a role.</summary>
    public int[] Candidates(Role role) => Unused.Where(column => names[column].Role == role).ToArray();

    /// <summary>The headers of some columns, as a message lists them.</summary>
    public string List(IEnumerable<int> columns)
    {
        var headers = columns.Select(column => Header.Cells[column]).Where(header => header.Length > 0);
        return string.Join(", ", headers.Take(MostListed).Select(header => UserText.Quote(header)));
    }

    public void MarkNamed(Role role) => isNamed[(int)role] = true;

    public void Assign(Role role, int column) => columnOfRole[(int)role] = column;

    /// <summary>Sets aside a column that is read elsewhere, so that it gets no role and is not called unused.</summary>
    public void Reserve(int column) => reserved.Add(column);

    public void Drop(Role role) => Assign(role, NoColumn);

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
                    + $"Name it with the option --{role.Word()}, or rename the others."
            );
        }

        Assign(role, strongest[0]);
    }

    private bool IsFree(int column) => !columnOfRole.Contains(column) && !reserved.Contains(column);
}
