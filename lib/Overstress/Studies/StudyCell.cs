namespace Overstress;

/// <summary>
/// One setting of a simulation study: the true model, the plan of the test, and the labels of its rows.
/// </summary>
public sealed class StudyCell
{
    /// <summary>A cell whose labels, such as ("n", 30) and ("scheme", "II"), become columns of the results.</summary>
    public StudyCell(ModelPoint truth, TestPlan plan, params IEnumerable<(string Name, object Value)> labels)
    {
        Truth = truth;
        Plan = plan;
        Labels = [.. labels];
        Lives = plan.Lives(truth);
    }

    /// <summary>The model that tests are simulated from, and that is fitted to them.</summary>
    public ModelPoint Truth { get; }

    /// <summary>How each test is run.</summary>
    public TestPlan Plan { get; }

    /// <summary>What tells this cell from the others.</summary>
    public IReadOnlyList<(string Name, object Value)> Labels { get; }

    /// <summary>The true life in each group of the plan, worked out once for all replications.</summary>
    internal LifeDistribution[] Lives { get; }

    /// <summary>The value of a label.</summary>
    public object this[string label]
    {
        get
        {
            var value = FindLabel(label);
            if (value is null)
            {
                var choices = string.Join(", ", Labels.Select(each => each.Name));
                throw new InvalidInputException($"The setting has no label '{label}'. Choose one of: {choices}.");
            }

            return value;
        }
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(", ", Labels.Select(label => Invariant($"{label.Name} = {label.Value}")));

    /// <summary>The value of a label; null if this cell has none of that name.</summary>
    internal object? FindLabel(string name) => Labels.FirstOrDefault(label => label.Name == name).Value;
}
