namespace Overstress;

public sealed partial class LifeTest
{
    /// <summary>The time of the last record, at which the test ended; 0 if there is none.</summary>
    public double Duration
    {
        get
        {
            var last = Observations.Where(row => row.Count > 0).Select(row => row.Time).DefaultIfEmpty().Max();

            // A test that ends at a set time ends exactly then, though its rows have been through logarithms.
            foreach (var (_, scheme) in Plan?.Groups ?? [])
            {
                last = scheme.Rule.Snapped(last);
            }

            return last;
        }
    }

    /// <summary>
    /// The same test, known to have been run by this plan or scheme. The bootstrap and the simulated model checks then
    /// replay its rule. Rows alone cannot reveal a rule such as a hybrid or an adaptive one.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The rows could not have come from the plan. The message names the first time at which they part.
    /// </exception>
    public LifeTest WithPlan(TestPlan plan)
    {
        // A lone scheme is a plan at stress 0, and serves a test at any one stress.
        if (plan.Groups is [var only] && only.Stress == default && Stresses is [var tested])
        {
            plan = new TestPlan((tested, only.Scheme));
        }

        plan.RequireStresses(Stresses);
        var rowsByStress = Observations.Where(row => row.Count > 0).ToLookup(row => row.Stress);
        foreach (var (stress, scheme) in plan.Groups)
        {
            var rowsName = plan.Groups.Count == 1 ? "The rows" : $"The rows at the stress {stress}";
            RuleCheck.Require(scheme, [.. rowsByStress[stress]], rowsName);
        }

        return new LifeTest(Levels, plan, source)
        {
            observations = observations,
            CountedUnits = CountedUnits,
            Measurement = Measurement,
        };
    }
}
