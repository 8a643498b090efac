using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// How often a prior is said to conflict with the data, when it is sensible and when it is wrong. It prints the table
/// in docs/bayes.md.
/// </summary>
internal static class PriorConflicts
{
    private const int SensibleTests = 1000;
    private const int WrongTests = 200;
    private const long Seed = 1;

    private static readonly Sampler Brief = Sampler.Default with { Chains = 1, Draws = 1000 };

    // Each belief is 95% sure of its quantity within this distance: a factor of 3, 0.15 eV, and a factor of 1.5.
    private static readonly Hunch Life = new(Quantity.Life(10), HalfWidth: Math.Log(3));
    private static readonly Hunch Energy = new(Quantity.ActivationEnergy, HalfWidth: 0.15);
    private static readonly double HalfWidthOfShape = Math.Log(1.5);

    public static void Print()
    {
        Console.WriteLine(
            "| Test | One honest belief | Three honest beliefs | B10 30 times too long | 0.5 eV too high |"
        );
        Console.WriteLine("|---|---|---|---|---|");
        foreach (var (row, design) in Designs().Index())
        {
            var alarms = new bool[SensibleTests][];
            Cores.For(SensibleTests, i => alarms[i] = Alarms(design, new SeededRandom(Seed, row, i), i < WrongTests));
            var shares = Enumerable.Range(0, alarms[0].Length).Select(column => Share(alarms, column));
            Console.WriteLine($"| {design.Name} | {string.Join(" | ", shares)} |");
        }
    }

    private static Design[] Designs()
    {
        var weibull = Design.Weibull(shape: 2);
        var lognormal = Design.Lognormal(sigma: 0.5);
        return
        [
            Design.Complete("9 units, all fail", weibull, unitsPerLevel: 3),
            Design.Complete("30 units, all fail", weibull, unitsPerLevel: 10),
            Design.Stopped("60 units, 10% fail", weibull, unitsPerLevel: 20, shareFailing: 0.1),
            Design.Stopped("30 units, 2% fail", weibull, unitsPerLevel: 10, shareFailing: 0.02),
            Design.Stopped("60 lognormal units, half fail", lognormal, unitsPerLevel: 20, shareFailing: 0.5),
            Design.InBalancedSteps("20 units in steps, 70% fail", weibull, units: 20, shareFailing: 0.7),
        ];
    }

    /// <summary>Whether each prior, in the order of the columns, conflicts with one simulated test.</summary>
    private static bool[] Alarms(Design design, SeededRandom random, bool triesWrongPriors)
    {
        var truth = design.Truth;
        var model = truth.Model;
        var test = design.Run(truth.OnTest, random);
        var shape = new Hunch(model.Family.ShapeNames[0], HalfWidthOfShape);
        List<Prior> priors =
        [
            new(Energy.Honest(truth, random)),
            new(Life.Honest(truth, random), Energy.Honest(truth, random), shape.Honest(truth, random)),
        ];
        if (triesWrongPriors)
        {
            priors.Add(new Prior(Life.OffBy(Math.Log(30), truth)));
            priors.Add(new Prior(Energy.OffBy(0.5, truth)));
        }

        var dataAlone = Sample(Prior.Weak(model, test));
        return [.. priors.Select(prior => ConflictTest.Of(Sample(prior), dataAlone).FindsConflict)];

        Posterior Sample(Prior prior) => model.Posterior(test, prior, random.NextInt64(), Brief);
    }

    private static string Share(bool[][] alarms, int column)
    {
        var tried = Array.FindAll(alarms, each => column < each.Length);
        var share = Simulated.Share(tried.Count(each => each[column]), tried.Length);
        return Invariant($"{100 * share.Value:F1} ± {100 * share.Error:F1}");
    }

    /// <summary>A belief of a set width, on the unconstrained scale of its quantity, that can be put anywhere.</summary>
    private sealed record Hunch(Quantity Quantity, double HalfWidth)
    {
        /// <summary>As far from the truth as it claims to be: its range misses one time in twenty.</summary>
        public (Quantity, Belief) Honest(ModelPoint truth, SeededRandom random)
        {
            var sd = HalfWidth / Interval.CriticalValue(0.95);
            return OffBy(Normal.InvCDF(mean: 0, sd, random.NextDouble()), truth);
        }

        public (Quantity, Belief) OffBy(double error, ModelPoint truth)
        {
            var range = Quantity.Range;
            var centre = range.Unconstrain(truth[Quantity]) + error;
            return (Quantity, Belief.Between(range.Constrain(centre - HalfWidth), range.Constrain(centre + HalfWidth)));
        }
    }
}
