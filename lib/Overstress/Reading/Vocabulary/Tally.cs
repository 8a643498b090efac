namespace Overstress;

/// <summary>What a column of numbers of units counts, as far as its header says.</summary>
internal enum Tally
{
    /// <summary>"Failures", "number failed".</summary>
    Failed,

    /// <summary>"Cumulative failures".</summary>
    FailedSoFar,

    /// <summary>"Qty", "n": also the count of an ordinary table.</summary>
    Quantity,

    /// <summary>"Tested", "sample size": the units that the failures were found among.</summary>
    Tested,

    /// <summary>"Inspected", "examined".</summary>
    Inspected,

    /// <summary>"On test", which some count before a readout and some after it.</summary>
    OnTest,

    /// <summary>"At risk", "entering": the units that had not failed at the readout before.</summary>
    AtRisk,

    /// <summary>"Started", "initial": the units at time 0.</summary>
    Started,

    /// <summary>"Survivors", "remaining".</summary>
    Running,

    /// <summary>"Passed", "not failed".</summary>
    Passed,

    /// <summary>"Removed", "suspensions".</summary>
    Removed,
}

internal static class Tallies
{
    public static bool IsFailures(this Tally tally) => tally is Tally.Failed or Tally.FailedSoFar;

    /// <summary>Whether it counts a row's failures and its working units together.</summary>
    public static bool IsTotal(this Tally tally) =>
        tally is Tally.Quantity or Tally.Tested or Tally.Inspected or Tally.OnTest or Tally.AtRisk or Tally.Started;

    public static bool IsWorking(this Tally tally) => tally is Tally.Running or Tally.Passed;
}
