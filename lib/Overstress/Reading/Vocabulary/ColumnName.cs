namespace Overstress;

/// <summary>How strongly a name suggests a role. Of two columns, the stronger name gets the role.</summary>
internal enum NameStrength
{
    None,

    /// <summary>A name that is recognised only by its parts, such as "Total flight hours".</summary>
    Guess,

    /// <summary>A name that counts only if nothing better is there, such as "t".</summary>
    Weak,

    /// <summary>A usual name, such as "hours".</summary>
    Common,

    /// <summary>The role's own name, such as "time".</summary>
    Own,
}

/// <summary>What a header suggests of its column.</summary>
internal sealed record ColumnName(Role? Role, NameStrength Strength)
{
    public static readonly ColumnName Unknown = new(Role: null, NameStrength.None);

    /// <summary>Whether a stress is a temperature.</summary>
    public bool IsTemperature { get; init; }

    /// <summary>"°C", "K" or "°F", where the header of a temperature says.</summary>
    public string? Degrees { get; init; }

    /// <summary>Whether people disagree on what 1 means in a status column of this name.</summary>
    public bool NeedsWords { get; init; }

    /// <summary>Which time of a unit's history the header names, whatever its role.</summary>
    public TimeHint Hint { get; init; }

    /// <summary>What a name such as "Runout (10^7 cycles)" means over yes and no, where it is no time.</summary>
    public ColumnName? AsStatus { get; init; }
}
