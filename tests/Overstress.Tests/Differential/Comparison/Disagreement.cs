namespace Overstress.Tests.Differential;

internal enum Evidence
{
    /// <summary>The reference exhibits a point that contradicts the library, or the library gave no answer.</summary>
    Proof,

    /// <summary>The reference could not confirm the library's answer, but its search may have fallen short.</summary>
    Doubt,
}

/// <summary>One difference between the library and the reference, with the point that shows it.</summary>
internal sealed record Disagreement(Evidence Evidence, string Kind, FormattableString Values, double[]? Point = null)
{
    public override string ToString() => $"{Evidence} {Kind}: {FormattableString.Invariant(Values)}";
}
