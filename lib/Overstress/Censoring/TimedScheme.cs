namespace Overstress;

/// <summary>A progressive scheme with a time that changes its course: a hybrid or an adaptive one.</summary>
internal sealed class TimedScheme(ProgressiveScheme planned, string change, SchemeRule rule) : Scheme
{
    public override int Units => planned.Units;

    /// <summary>The scheme as it would run without the time.</summary>
    public ProgressiveScheme Planned => planned;

    /// <summary>What the time does, in words.</summary>
    public string Change => change;

    internal override SchemeRule Rule => rule;

    public override string ToString() => $"{planned}, {change}";
}
