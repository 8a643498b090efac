namespace Overstress;

/// <summary>A scheme that is known by its rule alone.</summary>
internal sealed class RuleScheme(SchemeRule rule) : Scheme
{
    public override int Units => rule.Groups * rule.GroupSize;

    internal override SchemeRule Rule => rule;

    public override string ToString() => rule.Name;
}
