namespace Overstress;

/// <summary>
/// What to tell the reader where a file does not speak for itself. A column is given by its header, or as "none" to
/// leave it out. Messages call each option by its name in lower case, which is also its flag on the command line.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>What a row stands for; null to have it recognised.</summary>
    public FileLayout? Layout { get; init; }

    /// <summary>The column of times.</summary>
    public string? Time { get; init; }

    /// <summary>The column in which 1, true or yes means a failure.</summary>
    public string? Status { get; init; }

    /// <summary>The column in which 1, true or yes means a unit still running.</summary>
    public string? Censored { get; init; }

    /// <summary>
    /// The values of the status column that mean a failure, where they are not the usual ones. Any other then means a
    /// survivor.
    /// </summary>
    public IReadOnlyList<string> Failed { get; init; } = [];

    /// <summary>The column of the number of units in each row.</summary>
    public string? Count { get; init; }

    /// <summary>The column of the stress.</summary>
    public string? Stress { get; init; }

    /// <summary>The column of the second stress.</summary>
    public string? Stress2 { get; init; }

    /// <summary>The column of the units withdrawn at each row's time.</summary>
    public string? Removed { get; init; }

    /// <summary>The column of the cause, or mode, of failure.</summary>
    public string? Mode { get; init; }

    /// <summary>The column of the last inspection that found the unit working.</summary>
    public string? Lower { get; init; }

    /// <summary>The column of the inspection that found it failed.</summary>
    public string? Upper { get; init; }

    /// <summary>The decimal mark, for a file whose numbers could be read either way.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The sheet of a workbook that holds more than one table.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of a text file that is neither Unicode nor Windows-1252, such as "shift_jis".</summary>
    public string? Encoding { get; init; }

    /// <summary>
    /// The acceleration that will be fitted. It decides which stress columns are needed, and lets a stress that it
    /// cannot take be reported with its row.
    /// </summary>
    public Acceleration? Acceleration { get; init; }

    /// <summary>The header that the user gave for a role; null if the reader is to find the column.</summary>
    internal string? HeaderFor(Role role) =>
        role switch
        {
            Role.Time => Time,
            Role.Status => Status,
            Role.Censored => Censored,
            Role.Count => Count,
            Role.Stress => Stress,
            Role.Stress2 => Stress2,
            Role.Removed => Removed,
            Role.Mode => Mode,
            Role.Lower => Lower,
            Role.Upper => Upper,
            _ => throw new ArgumentOutOfRangeException(nameof(role)),
        };
}
