namespace Overstress;

/// <summary>Which time of a unit's history a header names. It matters only beside another such column.</summary>
internal enum TimeHint
{
    None,

    /// <summary>The lower end of an interval: "Years Lower".</summary>
    Lower,

    /// <summary>The upper end of an interval: "HoursU".</summary>
    Upper,

    /// <summary>A date of installation, the start of an interval, or the age at which watching began.</summary>
    Start,

    /// <summary>A date from which age counts only if no start is given: "Ship date".</summary>
    Made,

    /// <summary>What a start leads to: "End", "Removal date".</summary>
    End,

    /// <summary>A time that only a failure has: "Hours to failure".</summary>
    Failure,

    /// <summary>A time that only a survivor has: "Suspension times".</summary>
    Survivor,

    /// <summary>How long the unit was, or would have been, watched: "Test duration".</summary>
    Limit,
}
