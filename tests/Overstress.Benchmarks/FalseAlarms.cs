using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// How often the tests of a common shape and of the link reject at 5%, when the assumption holds and when it does not.
/// It prints the table in docs/fitting.md.
/// </summary>
internal static class FalseAlarms
{
    private const int TrueModels = 1500;
    private const int WrongModels = 100;
    private const double Significance = 0.05;
    private const long Seed = 1;

    /// <summary>The stress at which a wrong model departs from the true one, and by what factor.</summary>
    private const double TopStress = 120;
    private const double Departure = 3;

    public static void Print()
    {
        Console.WriteLine("| Test | Shape | Link | By chi-square | Power |");
        Console.WriteLine("|---|---|---|---|---|");
        foreach (var (row, design) in Designs().Index())
        {
            var (shapes, links) = Check(design, design.Truth.OnTest, row, TrueModels);
            var wrongShapes = Check(design, Narrower(design.Truth), row, WrongModels).Shapes;
            var wrongLinks = Check(design, Shorter(design.Truth), row, WrongModels).Links;
            string[] cells =
            [
                design.Name,
                WithError(Rejected(shapes, test => test.PValue)),
                WithError(Rejected(links, test => test.PValue)),
                Pair(shapes, links, test => test.ChiSquarePValue),
                Pair(wrongShapes, wrongLinks, test => test.PValue),
            ];
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }
    }

    private static Design[] Designs()
    {
        var weibull = Design.Weibull(shape: 2);
        var lognormal = Design.Lognormal(sigma: 0.5);
        var progressive = Scheme.Progressive(units: 10, removals: [2, 0, 1, 0, 2]);
        return
        [
            Design.Complete("3 × 3, all fail", weibull, unitsPerLevel: 3),
            Design.Planned("4 × 4, all fail, lognormal", lognormal, Scheme.Complete(4), [80, 95, 105, 120]),
            Design.Complete("3 × 5, all fail", weibull, unitsPerLevel: 5),
            Design.Complete("3 × 10, all fail", weibull, unitsPerLevel: 10),
            Design.Stopped("3 × 20, 30% fail", weibull, unitsPerLevel: 20, shareFailing: 0.3),
            Design.Inspected("3 × 10, inspected", weibull, unitsPerLevel: 10, [100, 200, 400, 800, 1600, 3200]),
            Design.Planned("3 × 10, progressive, half fail", weibull, progressive, Design.ThreeLevels),
            Design.CensoredAtRandom("3 × 8, censored at random", weibull, unitsPerLevel: 8),
            Design.Complete("3 × 100, all fail", weibull, unitsPerLevel: 100),
        ];
    }

    /// <summary>The true lives, but at the top stress with a third of the spread in log life.</summary>
    private static Func<Stress, LifeDistribution> Narrower(ModelPoint truth)
    {
        var family = truth.Model.Family;
        var shape = family == Family.Lognormal ? truth["sigma"] / Departure : truth["shape"] * Departure;
        return AtTheTop(truth, family.Distribution(ScaleAtTheTop(truth), shape));
    }

    /// <summary>The true lives, but at the top stress a third as long.</summary>
    private static Func<Stress, LifeDistribution> Shorter(ModelPoint truth)
    {
        var family = truth.Model.Family;
        return AtTheTop(truth, family.Distribution(ScaleAtTheTop(truth) / Departure, truth[family.ShapeNames[0]]));
    }

    private static double ScaleAtTheTop(ModelPoint truth) =>
        truth["scale"] * truth.At(TopStress).Life(percent: 50) / truth.AtUse.Life(percent: 50);

    private static Func<Stress, LifeDistribution> AtTheTop(ModelPoint truth, LifeDistribution life) =>
        stress => stress == TopStress ? life : truth.At(stress);

    /// <summary>The tests that could be made, of those simulated.</summary>
    private static (AssumptionTest[] Shapes, AssumptionTest[] Links) Check(
        Design design,
        Func<Stress, LifeDistribution> lives,
        int row,
        int count
    )
    {
        var checks = new ModelChecks[count];
        Cores.For(count, i =>
        {
            var random = new SeededRandom(Seed, row, i);
            var fit = design.Truth.Model.Fit(design.Run(lives, random));
            checks[i] = ModelChecks.Of(fit, seed: random.NextInt64(), CancellationToken.None);
        });
        var shapes = checks.Select(each => each.CommonShape).OfType<AssumptionTest>();
        var links = checks.Select(each => each.Link).OfType<AssumptionTest>();
        return ([.. shapes], [.. links]);
    }

    private static Simulated Rejected(AssumptionTest[] tests, Func<AssumptionTest, double> pValue) =>
        Simulated.Share(tests.Count(test => pValue(test) < Significance), tests.Length);

    private static string WithError(Simulated share) => Invariant($"{100 * share.Value:F1} ± {100 * share.Error:F1}");

    private static string Pair(AssumptionTest[] shapes, AssumptionTest[] links, Func<AssumptionTest, double> pValue) =>
        Invariant($"{100 * Rejected(shapes, pValue).Value:F0}, {100 * Rejected(links, pValue).Value:F0}");
}
