namespace Overstress;

/// <summary>Finds out whether a file is a wide table, at no cost to a file that is plainly another.</summary>
internal sealed class WideSearch(string source, IReadOnlyList<ITable> tables, ReadOptions options)
{
    /// <summary>An option that names a column of times says that there is one.</summary>
    private bool IsOpen => options.Layout is null && (options.Time ?? options.Lower ?? options.Upper) is null;

    /// <summary>The warning for a wide table of which the option --time picks one column; null for any other.</summary>
    public static string? DoubtAbout(Header header, ReadOptions options)
    {
        if (options.Layout is not null || options.Time is null || StressLabel.Parse(options.Time) is not { } chosen)
        {
            return null;
        }

        var columnsAlike = header.Cells.Count(cell => StressLabel.Parse(cell)?.Form == chosen.Form);
        return chosen.IsCertain && columnsAlike > 1
            ? $"Only the column {UserText.Quote(options.Time)} was read. If {FileLayout.Wide.Meaning()}, "
                + $"give {FileLayout.Wide.Option()} in place of --time."
            : null;
    }

    /// <summary>The header of a table that the user says is wide.</summary>
    public WideHeader Require()
    {
        Role[] rolesInHeader = [Role.Time, Role.Lower, Role.Upper, Role.Removed, Role.Stress, Role.Stress2];
        foreach (var role in rolesInHeader.Where(role => options.HeaderFor(role) is not (null or "none")))
        {
            throw new InvalidInputException(
                $"With {FileLayout.Wide.Option()}, {FileLayout.Wide.Meaning()}. Leave out the option --{role.Word()}."
            );
        }

        return WideHeader.Find(source, tables, isAsked: true)
            ?? throw new InvalidInputException(
                $"{source} has no row of stresses with lives under it, which {FileLayout.Wide.Option()} needs. "
                    + "Head each column of lives with its stress, such as 85 °C, or leave the option out."
            );
    }

    /// <summary>The header of a table that can only be wide; null if there is none.</summary>
    public WideHeader? Recognise() => IsOpen ? WideHeader.Find(source, tables, isAsked: false) : null;

    /// <summary>A row of bare numbers that could head a wide table; null if there is none.</summary>
    public WideHeader? Suspect()
    {
        var wide = IsOpen ? WideHeader.Find(source, tables, isAsked: true) : null;
        if (wide is null || wide.IsNumbered)
        {
            return null;
        }

        // A first row of data, in a table with no header, is seldom in order or free of a status.
        var levels = wide.FirstLevels;
        var isInOrder = levels.SequenceEqual(levels.Order()) || levels.SequenceEqual(levels.OrderDescending());
        return levels.Length > 1 && isInOrder && !Array.Exists(levels, level => level is 0 or 1) ? wide : null;
    }

    /// <summary>
    /// The wide header, if the one that was found is that very row or a title above it; otherwise null.
    /// </summary>
    public WideHeader? InPlaceOf(Header found)
    {
        if (!IsOpen || HasTwoRoles(found))
        {
            return null;
        }

        // Another sheet is other data, but another separator is another view of the same text.
        var sameData = tables.Where(table => table.Sheet == found.Table.Sheet);
        var wide = WideHeader.Find(source, sameData, isAsked: false);
        return wide?.Header.Row >= found.Row ? wide : null;
    }

    /// <summary>Names with digits do not count, since "Hours at 85C" heads a column of a wide table.</summary>
    private static bool HasTwoRoles(Header header)
    {
        Role? first = null;
        foreach (var cell in header.Cells)
        {
            var role = cell.AsSpan().ContainsAnyInRange('0', '9') ? null : HeaderWords.Recognise(cell).Role;
            first ??= role;
            if (role is not null && role != first)
            {
                return true;
            }
        }

        return false;
    }
}
