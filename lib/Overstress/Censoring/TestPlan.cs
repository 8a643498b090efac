namespace Overstress;

/// <summary>
/// How a whole test is run: a scheme at each stress. A single <see cref="Scheme"/> converts to a plan at stress 0.
/// </summary>
public sealed partial class TestPlan
{
    private readonly (Stress Stress, Scheme Scheme)[] groups;

    /// <summary>A plan with these groups, each at its own stress.</summary>
    public TestPlan(params IEnumerable<(Stress Stress, Scheme Scheme)> groups)
    {
        this.groups = [.. groups.OrderBy(group => group.Stress)];
        if (this.groups.Length == 0)
        {
            throw new InvalidInputException("The plan has no units. Give at least one stress with its scheme.");
        }

        var stresses = this.groups.Select(group => group.Stress);
        if (stresses.Distinct().Count() < this.groups.Length)
        {
            throw new InvalidInputException(
                $"The plan names a stress twice: {string.Join(", ", stresses)}. Give each stress one scheme."
            );
        }
    }

    /// <summary>The groups, in rising order of stress.</summary>
    public IReadOnlyList<(Stress Stress, Scheme Scheme)> Groups => groups.AsReadOnly();

    /// <summary>The number of units put on test.</summary>
    public int Units => groups.Sum(group => group.Scheme.Units);

    /// <summary>A plan of one group, for one sample or a step-stress test.</summary>
    public static implicit operator TestPlan(Scheme scheme) => new((default(Stress), scheme));

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join("; ", groups.Select(group => $"at {group.Stress}: {group.Scheme}"));

    /// <summary>Refuses a plan that does not have one group for each stress of a test.</summary>
    internal void RequireStresses(IReadOnlyList<Stress> tested)
    {
        var planned = groups.Select(group => group.Stress);
        if (!planned.SequenceEqual(tested))
        {
            throw new InvalidInputException(
                $"The plan has the stresses {string.Join(", ", planned)}, "
                    + $"but the test has {string.Join(", ", tested)}. Give a scheme for each stress tested."
            );
        }
    }
}
