namespace Overstress;

public sealed partial class LifeFile
{
    private LifeFile(LifeFile read, TestPlan plan)
    {
        Name = read.Name;
        Test = read.Test.WithPlan(plan);
        Columns = read.Columns;
        Notes = [.. read.Notes, "The rows were checked against the plan given, and follow it."];
        Warnings = read.Warnings;
    }

    /// <summary>
    /// The same file, whose test is known to have been run by this plan. See <see cref="LifeTest.WithPlan"/>.
    /// </summary>
    /// <exception cref="InvalidInputException">The rows could not have come from the plan.</exception>
    public LifeFile WithPlan(TestPlan plan) => new(this, plan);
}
