using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

public class StudyTests
{
    private static readonly StudyCell Exponential = new(
        Family.Exponential.With(Acceleration.None).At(("scale", 2)),
        Scheme.Progressive(10, 6, RemovalPattern.Spread),
        ("n", 10),
        ("scheme", "spread")
    );

    [Fact]
    public void Measures_of_an_exponential_scale_have_their_closed_forms()
    {
        // The estimate is the truth times a gamma variable with shape 6 and mean 1.
        var row = new Study([Exponential], ["scale"], [StudyMethod.Wald(0.9)], 20000, 1).Run().Rows.Single();
        var (half, median) = (1.644853627 / Math.Sqrt(6), 2 * Gamma.InvCDF(6, 6, 0.5));
        Assert.All(
            [
                (2, row.Mean),
                (median, row.Median),
                (0, row.Bias),
                (4 / 6.0, row.MeanSquaredError),
                (2 * Math.Pow(6, 6) * Math.Exp(-6) / 720, row.RelativeAbsoluteBias),
                (2 * (1 - half), row.MeanLower),
                (2 * (1 + half), row.MeanUpper),
                (4 * half, row.MeanLength),
                (median * (1 - half), row.MedianLower),
                (median * (1 + half), row.MedianUpper),
                (2 * median * half, row.MedianLength),
                (Gamma.CDF(6, 6, 1 / (1 - half)) - Gamma.CDF(6, 6, 1 / (1 + half)), row.Coverage),
            ],
            ((double Exact, Simulated Found) each) =>
                Near.Absolute(each.Exact, each.Found.Value, Math.Min(4 * each.Found.Error, 0.05))
        );
        Near.Relative(2 / Math.Sqrt(6 * 20000), row.Mean.Error, 0.05);
    }

    [Fact]
    public void Results_depend_on_neither_the_cores_nor_the_other_methods()
    {
        var percentile = StudyMethod.Percentile(40);
        var study = new Study([Exponential], ["scale"], [StudyMethod.WeightedBootstrap(20), percentile], 60, 5);
        Performance? alone = null;
        Cores.Alone(() => alone = new Study([Exponential], ["scale"], [percentile], 60, 5).Run().Rows[0]);
        Assert.All(Measure.All, measure =>
            Assert.Equal(alone!.Of(measure), study.Run()[Exponential, percentile, "scale"].Of(measure))
        );
    }

    [Fact]
    public void Unusable_samples_are_counted_by_cause_and_other_parameters_can_still_be_reported()
    {
        var (truth, scheme) = (
            Family.Weibull.With(Acceleration.Step(2)).At(("shape", 0.4), ("scale", 0.7), ("factor", 1.2)),
            Scheme.Progressive(25, 10, RemovalPattern.First).FirstFailure(2)
        );
        var (cell, wald) = (new StudyCell(truth, scheme), StudyMethod.Wald());
        var result = new Study([cell], ["shape", "factor"], [wald, wald.EvenWithout("factor")], 2000, 1).Run();

        var conditional = result[cell, wald, "shape"];
        Near.Absolute(
            scheme.ChanceOfEndingBy(2, truth.OnTest()),
            conditional.UnusableShare.Value,
            4 * conditional.UnusableShare.Error
        );
        Assert.Equal(conditional.Unusable.Total, conditional.Unusable.NotIdentifiable);
        Assert.Equal([2000, conditional.Used], result.Rows.Skip(2).Select(row => row.Used));
    }

    [Fact]
    public void The_frame_is_tidy()
    {
        var frame = new Study(
            [Exponential],
            ["scale", Quantity.Life(10)],
            [StudyMethod.Profile(), StudyMethod.Share("never", _ => false)],
            5,
            1
        )
            .Run()
            .ToFrame();
        Assert.Equal(
            ["n", "scheme", "method", "quantity", "truth", "used"],
            frame.Columns.Take(6).Select(column => column.Name)
        );
        Assert.Equal(["profile 95%", "profile 95%", "never", "never"], frame["method"].Cast<string>());
        Assert.Equal([0, double.NaN], [(double)frame["mean"][2], (double)frame["biasError"][2]]);
    }

    [Fact]
    public void A_study_reports_progress_and_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var watcher = new Watcher(stop);
        Assert.Throws<OperationCanceledException>(() =>
            new Study([Exponential], ["scale"], [StudyMethod.Wald()], 100_000, 1).Run(watcher, stop.Token)
        );
        Assert.InRange(watcher.Done, 0.009, 0.5);
    }

    [Fact]
    public void Mistakes_are_caught_before_any_work()
    {
        Assert.Contains(
            "no parameter 'shape'",
            Assert
                .Throws<InvalidInputException>(() => new Study([Exponential], ["shape"], [StudyMethod.Wald()], 5, 1))
                .Message
        );
        Assert.Contains(
            "'Wald 95%' twice",
            Assert
                .Throws<InvalidInputException>(() =>
                    new Study([Exponential], ["scale"], [StudyMethod.Wald(), StudyMethod.Wald()], 5, 1)
                )
                .Message
        );
        Assert.Contains(
            "0 replications",
            Assert
                .Throws<InvalidInputException>(() => new Study([Exponential], ["scale"], [StudyMethod.Wald()], 0, 1))
                .Message
        );
    }

    private sealed class Watcher(CancellationTokenSource stop) : IProgress<double>
    {
        public double Done { get; private set; }

        public void Report(double value)
        {
            if (value > 0.01)
            {
                Done = value;
                stop.Cancel();
            }
        }
    }
}
