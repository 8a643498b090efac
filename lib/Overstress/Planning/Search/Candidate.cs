namespace Overstress;

/// <summary>One plan of a <see cref="PlanSpace"/>, and how good it is.</summary>
internal sealed record Candidate(double[] Position, Allotment[] Allotments, Merit Merit)
{
    public bool Beats(Candidate other) => Merit.Beats(other.Merit);

    /// <summary>The other if it is better, and otherwise this.</summary>
    public Candidate OrBetter(Candidate other) => other.Beats(this) ? other : this;
}
