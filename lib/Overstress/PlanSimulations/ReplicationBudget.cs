namespace Overstress;

/// <summary>
/// How many tests to simulate from a plan. It is reckoned from the model and the size of the test, and not from a
/// clock, so that a seed gives the same answer on every machine. A unit of work takes about a microsecond.
/// </summary>
internal static class ReplicationBudget
{
    /// <summary>This many give a standard deviation to about 1%.</summary>
    private const int Most = 5000;

    /// <summary>Fewer would say too little, so a slow problem gets this many and takes longer.</summary>
    private const int Fewest = 100;

    private const double WorkWanted = 500_000;

    /// <summary>If even the fewest need more work than this, none is simulated unless the caller asks.</summary>
    private const double MostWork = 10_000_000;

    // The work of simulating and fitting one Weibull test.
    private const double WorkPerGroup = 8;
    private const double WorkPerUnit = 0.03;
    private const double WorkPerRow = 0.2;
    private const double WorkPerInterval = 3;

    /// <summary>Under steps or a hazard factor, each row has a chain rule of its own.</summary>
    private const double FactorRowByRow = 8;

    /// <summary>Causes that share an interval are tied together by an integral.</summary>
    private const double FactorWithJointCauses = 20;

    /// <param name="model">What is fitted.</param>
    /// <param name="plan">The test.</param>
    /// <param name="lives">The life of a unit in each of its groups.</param>
    public static int For(LifeModel model, TestPlan plan, LifeDistribution[] lives)
    {
        var drawing = WorkPerUnit * plan.Groups.Sum(group => (double)group.Scheme.Units);
        if (Fewest * drawing > MostWork)
        {
            return 0;
        }

        // One test shows how many rows a test has. Its seed is fixed, so that the caller's cannot change the count.
        var typical = plan.Simulate(lives, new SeededRandom(seed: 0));
        var work = drawing + WorkOfFit(model, typical);
        if (Fewest * work > MostWork)
        {
            return 0;
        }

        var affordable = (int)Math.Clamp(WorkWanted / work, Fewest, Most);
        return affordable - affordable % Fewest;
    }

    private static double WorkOfFit(LifeModel model, LifeTest test)
    {
        var rows = test.Levels.Sum(level => level.Count);
        var intervals = test.Levels.Sum(level => level.Intervals.Length);
        if (model.HasCompetingCauses)
        {
            var apart = model.CauseModels.Sum(cause => WorkOfFit(cause.Model, test));
            return intervals > 0 ? FactorWithJointCauses * apart : apart;
        }

        // A flexible family costs most where rows are few. With many, its limits are soon beaten.
        var ofFamily = SimulationBudget.FactorOf(model.Family);
        var isRowByRow = model.Acceleration.Steps is not null || model.Acceleration.ScalesHazard;
        var ofRows = WorkPerRow * rows * (isRowByRow ? ofFamily : Math.Sqrt(ofFamily));
        var ofRest = ofFamily * (WorkPerGroup * test.Levels.Length + WorkPerInterval * intervals);
        return (ofRows + ofRest) * (isRowByRow ? FactorRowByRow : 1);
    }
}
