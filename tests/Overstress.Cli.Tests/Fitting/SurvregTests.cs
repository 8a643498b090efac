using System.Globalization;
using Overstress.Cli.Tests.Harness;
using static System.FormattableString;

namespace Overstress.Cli.Tests.Fitting;

public class SurvregTests
{
    private const int Tests = 600;

    [Fact]
    public async Task Our_log_likelihood_is_never_lower_than_survregs_on_random_tests()
    {
        var rscript = OptionalTools.Rscript();
        var fits = Enumerable.Range(0, Tests).Select(RandomFit).ToArray();
        using var scratch = new Sandbox();
        scratch.Write(
            "tests.csv",
            string.Join(
                '\n',
                fits.SelectMany(
                        (fit, test) =>
                            fit.Test.Observations.Select(row =>
                                Invariant($"{test},{fit.Model.Family.Key},{(row.Lower > 0 ? row.Lower : "NA")},")
                                + Invariant($"{(row.IsFailure ? row.Upper : "NA")},{row.Count},")
                                + Invariant($"{1 / (row.Stress.First + 273.15)},")
                                + Invariant($"{(row.Stress.Second > 0 ? Math.Log(row.Stress.Second) : 0)}")
                            )
                    )
                    .Prepend("test,family,lower,upper,count,x1,x2")
            ) + "\n"
        );
        var run = await Finished.Run(
            new(rscript, [Checkout.File("tests", "Overstress.Cli.Tests", "Fitting", "survreg.R"), "tests.csv"]),
            scratch.Root
        );
        var theirs = run.Expect(0)
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => double.TryParse(line, CultureInfo.InvariantCulture, out var value) ? value : double.NaN)
            .ToArray();

        Assert.Equal(Tests, theirs.Length);
        Assert.DoesNotContain(fits, fit => fit.Status == FitStatus.NotConverged);
        Assert.All(fits.Zip(theirs).Index(), each =>
            Assert.False(
                each.Item.First.LogLikelihood < each.Item.Second - 1e-6,
                $"test {each.Index}: {each.Item.First}, survreg {each.Item.Second}"
            )
        );

        // The comparison has teeth only if most fits coincide, and some tests are hard.
        Assert.InRange(
            fits.Zip(theirs).Count(pair => Math.Abs(pair.First.LogLikelihood - pair.Second) < 1e-6),
            0.8 * Tests,
            Tests
        );
        Assert.InRange(fits.Count(fit => fit.Status != FitStatus.Estimated), 10, 0.3 * Tests);
    }

    private static Fit RandomFit(int index)
    {
        var random = new SeededRandom(1, index);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        var (family, twoStresses) = (
            new[] { Family.Weibull, Family.Lognormal, Family.Loglogistic }[index % 3],
            index % 5 == 0
        );
        var model = family.With(
            twoStresses ? Acceleration.By(Link.Arrhenius(), Link.InversePower, (50, 1)) : Acceleration.Arrhenius(50)
        );
        var truth = model.At(
            model.Parameters.Select(parameter =>
                (
                    (Quantity)parameter.Name,
                    parameter.Name switch
                    {
                        "scale" => Math.Exp(Between(-5, 25)),
                        "slope" => Between(-1000, 9000),
                        "slope2" => Between(-3, 0),
                        _ => Math.Exp(Between(-1.2, 1.8)),
                    }
                )
            )
        );
        Stress[] stresses =
        [
            .. Enumerable
                .Range(0, (twoStresses ? 3 : 2) + random.Next(3))
                .Select(level => new Stress(70 + 15 * level + random.Next(10), twoStresses ? 2 + level % 2 : 0)),
        ];
        var stop = truth.At(stresses[random.Next(stresses.Length)]).Life(Between(20, 99));
        var rows = truth
            .Simulate(new(stresses.Select(stress => (stress, Scheme.TypeI(2 + random.Next(25), stop)))), random)
            .Observations;

        // A quarter are seen only at inspections, and a quarter of the rest stand for many units.
        var gap = stop / (1 + random.Next(6));
        return model.Fit(
            new(
                rows.Select(row =>
                    !row.IsFailure ? Observation.Survived(row.Time, row.Stress, row.Count * (index % 4 == 1 ? 300 : 1))
                    : index % 4 == 0
                        ? Observation.FailedBetween(
                            Math.Floor(row.Time / gap) * gap,
                            (Math.Floor(row.Time / gap) + 1) * gap,
                            row.Stress
                        )
                    : row
                )
            )
        );
    }
}
