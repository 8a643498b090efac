namespace Overstress;

/// <summary>Which column plays which role. Where two could, it asks and does not guess.</summary>
internal sealed class ColumnMap
{
    private readonly string source;
    private readonly string[] headers;
    private readonly ColumnName[] names;
    private readonly int[] columns = new int[Enum.GetValues<Role>().Length];
    private readonly HashSet<Role> settled = [];

    public ColumnMap(string source, string[] headers, ReadOptions options)
    {
        (this.source, this.headers, names) = (source, headers, Array.ConvertAll(headers, ColumnName.Of));
        Array.Fill(columns, -1);
        foreach (var (role, header) in Named(options))
        {
            Assign(role, header);
        }

        if (settled.Contains(Role.Status) || settled.Contains(Role.Censored))
        {
            settled.UnionWith([Role.Status, Role.Censored]);
        }

        foreach (
            var role in Enum.GetValues<Role>()
                .Where(role => role is not (Role.Stress or Role.Stress2) && !settled.Contains(role))
        )
        {
            Choose(role, Candidates(role), required: false);
        }

        if (
            Has(Role.Lower) != Has(Role.Upper)
            && !settled.Contains(Role.Lower)
            && !settled.Contains(Role.Upper)
            && names[Math.Max(this[Role.Lower], this[Role.Upper])].Rank == 1
        )
        {
            columns[(int)Role.Lower] = columns[(int)Role.Upper] = -1;
        }

        if (Has(Role.Upper) && !Has(Role.Lower))
        {
            throw new InvalidInputException(
                $"{source} has the upper end of an interval in {UserText.Quote(headers[this[Role.Upper]])}, but no lower end. Add a column named lower, or name one with the option --lower."
            );
        }

        ChooseStresses(options.Acceleration);
    }

    /// <summary>The columns with no role.</summary>
    public IEnumerable<int> Unused => Enumerable.Range(0, headers.Length).Where(column => !columns.Contains(column));

    public int this[Role role] => columns[(int)role];

    public static IEnumerable<(Role Role, string Header)> Named(ReadOptions options) =>
        new[]
        {
            options.Time,
            options.Status,
            options.Censored,
            options.Count,
            options.Stress,
            options.Stress2,
            options.Removed,
            options.Mode,
            options.Lower,
            options.Upper,
        }
            .Select((header, role) => ((Role)role, header!))
            .Where(named => named.Item2 is not null);

    public static string Word(Role role) => role.ToString().ToLowerInvariant();

    public bool Has(Role role) => this[role] >= 0;

    /// <summary>Whether the user named this role's column, or said that there is none.</summary>
    public bool IsNamed(Role role) => settled.Contains(role);

    public ColumnName NameOf(int column) => names[column];

    public void Drop(Role role) => columns[(int)role] = -1;

    private string List(IEnumerable<int> some) =>
        string.Join(
            ", ",
            some.Where(column => headers[column].Length > 0).Take(30).Select(column => UserText.Quote(headers[column]))
        );

    private int[] Candidates(Role role) => [.. Unused.Where(column => names[column].Role == role)];

    private void Assign(Role role, string header)
    {
        settled.Add(role);
        var matches = Unused.Where(column => Header.Matches(headers[column], header)).ToArray();
        matches = Array.FindAll(matches, column => headers[column] == header) is [_] exact ? exact : matches;
        columns[(int)role] =
            matches is [var only] ? only
            : header == "none" ? -1
            : throw new InvalidInputException(
                $"{source} has {(matches is [] ? "no free" : "more than one")} column {UserText.Quote(header)} for the option --{Word(role)}. Choose one of: {List(Unused)}."
            );
    }

    private void Choose(Role role, int[] candidates, bool required)
    {
        var best = Array.FindAll(candidates, column =>
            names[column].Rank == candidates.Max(other => names[other].Rank)
        );
        if (best.Length > 1 || (required && best.Length == 0))
        {
            throw new InvalidInputException(
                $"{source} has {(best is [] ? "no column" : $"more than one column ({List(best)})")} that could be the {Word(role)}. "
                    + $"Name it with the option --{Word(role)}{(best is [] ? $", from: {List(Unused)}" : ", or rename the others")}."
            );
        }

        columns[(int)role] = best is [var only] ? only : -1;
    }

    private void ChooseStresses(Acceleration? acceleration)
    {
        var links = acceleration?.Links ?? [];
        var isNeeded = acceleration is { Steps: null, Parameters.Length: > 0 };
        var wanted = acceleration is null ? 2 : Math.Max(links.Count, 1);

        // A thermal link takes the temperature, so it chooses first.
        foreach (var j in Enumerable.Range(0, wanted).OrderBy(j => links.ElementAtOrDefault(j)?.Unit is null))
        {
            var (role, link) = (j == 0 ? Role.Stress : Role.Stress2, links.ElementAtOrDefault(j));
            if (!settled.Contains(role))
            {
                var own = Array.FindAll(Candidates(role), column => names[column].Rank == 3);
                var others = Array.FindAll(Candidates(Role.Stress), column => names[column].Rank < 3);
                var suited = Array.FindAll(others, column =>
                    link is not null && names[column].IsTemperature == (link.Unit is not null)
                );
                var candidates =
                    own.Length > 0 ? own
                    : link is null && j == 1 ? []
                    : suited.Length > 0 || link?.Unit is not null ? suited
                    : others;
                Choose(role, isNeeded || acceleration is null || candidates.Length == 1 ? candidates : [], isNeeded);
            }

            if (isNeeded && !Has(role))
            {
                throw new InvalidInputException(
                    $"The model needs a {Word(role)}, but the option --{Word(role)} says that {source} has none. Name its column, or fit one sample."
                );
            }

            if (Has(role) && link?.Unit is { } unit && names[this[role]].Degrees is { } degrees && degrees != unit)
            {
                throw new InvalidInputException(
                    $"{source}: the column {UserText.Quote(headers[this[role]])} is in {degrees}, but the {link} link expects {unit}. "
                        + degrees switch
                        {
                            "K" => "Add the option --kelvin, and give the use stress in kelvin too.",
                            "°C" => "Leave out the option --kelvin.",
                            _ => "Convert it to Celsius: (°F − 32) / 1.8.",
                        }
                );
            }
        }

        if (wanted == 1)
        {
            Drop(Role.Stress2);
        }
    }
}
