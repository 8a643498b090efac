namespace Overstress;

/// <summary>Names too uncertain to give a column a role, but whose column may change what the rows mean.</summary>
internal static class DoubtfulNames
{
    /// <summary>The number of units that failed, or that did not.</summary>
    public static readonly WordList Tallies = new(
        "failures|number failed|no failed|n failed|units failed|qty failed|number of failures|no of failures",
        "suspensions|survivors|number suspended|number censored|number of suspensions|number of survivors"
    );

    /// <summary>Perhaps the number of units in a row.</summary>
    public static readonly WordList Counts = new("number|num|weight|weights|wt|cases|samples|sample size|pcs|pieces");

    /// <summary>The age from which a unit was watched, or the start of an inspection interval.</summary>
    public static readonly WordList Starts = new(
        "start|start time|time start|entry|entry time|start age|age at start|initial age"
    );
}
