namespace Overstress;

/// <summary>How a plan was found, and so how sure it is to be the best.</summary>
public enum PlanSearch
{
    /// <summary>Nothing was open: the plan was given.</summary>
    None,

    /// <summary>Every other plan was tried, or ruled out by a bound: it is proved best.</summary>
    Exhaustive,

    /// <summary>
    /// Continuous stresses, times or planning values were scanned, and refined from several starts. That is no proof,
    /// but no other whole numbers do better at the settings found.
    /// </summary>
    Numerical,

    /// <summary>There were too many plans to try. It is the best that was found, and is not proved best.</summary>
    Partial,
}
