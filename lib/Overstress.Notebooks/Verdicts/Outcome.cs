namespace Overstress.Notebooks;

/// <summary>What a <see cref="Verdict"/> finds.</summary>
public enum Outcome
{
    /// <summary>Every printed value agrees with ours.</summary>
    Reproduced,

    /// <summary>Every printed value agrees after a stated correction.</summary>
    Corrected,

    /// <summary>Some printed value disagrees.</summary>
    NotReproduced,

    /// <summary>The verdict rests on a simulation, and the profile has too few replications to give it.</summary>
    NotJudged,

    /// <summary>At least half of a conclusion's cases are for it, and under a tenth against.</summary>
    Holds,

    /// <summary>A tenth or more of the cases are against a conclusion, but at least as many for it.</summary>
    HoldsInPart,

    /// <summary>A tenth or more of the cases are against a conclusion, and fewer for it.</summary>
    DoesNotHold,

    /// <summary>Under a tenth of the cases are against a conclusion, but under half for it.</summary>
    Undecided,

    /// <summary>A figure was drawn from the model, and the printed one was not seen.</summary>
    Redrawn,

    /// <summary>A table of inputs does not contradict itself.</summary>
    Consistent,
}
