namespace Overstress;

/// <summary>Names too uncertain to give a column a role, but whose column may change what the rows mean.</summary>
internal static class DoubtfulNames
{
    private const string OfFailures =
        "failures|number failed|no failed|n failed|units failed|qty failed|number of failures|no of failures"
        + "|num failed|num failures|failure count|failed units|fails|number failing";

    private const string OfSurvivors =
        "suspensions|survivors|number suspended|number censored|number of suspensions|number of survivors";

    /// <summary>The number of units that failed.</summary>
    public static readonly WordList FailureTallies = new(OfFailures);

    /// <summary>The number of units that failed, or that did not.</summary>
    public static readonly WordList Tallies = new(OfFailures, OfSurvivors);

    /// <summary>Over a list of the times of failures, as well as over counts or a status.</summary>
    public static readonly WordList FailureLists = new("failures|failed|failure|fails");

    /// <summary>Over a list of the times of survivors, as well as over counts or a status.</summary>
    public static readonly WordList SurvivorLists = new(
        "suspensions|suspension|suspended|survivors|survived|censored|right censored|runouts|runout|still running",
        "running|unfailed|not failed"
    );

    /// <summary>A header with one of these words numbers things, and measures nothing.</summary>
    public static readonly WordList WordsOfLabels = new(
        "id|serial|sn|no|nr|number|index|row|obs|unit|item|specimen|sample|part|device|dut|lot|batch|wafer|board",
        "rep|replicate|run|order|position|slot|socket|channel|station|rig|plant|site|operator|code|year|week|rank"
    );

    /// <summary>Perhaps the number of units in a row.</summary>
    public static readonly WordList Counts = new("number|num|weight|weights|wt|cases|samples|sample size|pcs|pieces");

    /// <summary>The age from which a unit was watched, or the start of an inspection interval.</summary>
    public static readonly WordList Starts = new(
        "start|start time|time start|entry|entry time|start age|age at start|initial age"
    );
}
