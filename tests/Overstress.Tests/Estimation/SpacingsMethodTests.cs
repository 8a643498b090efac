namespace Overstress.Tests;

/// <summary>Every method that starts from a fit by spacings keeps to them, or refuses.</summary>
public class SpacingsMethodTests
{
    private static readonly LifeModel Model = Family.Weibull.With(Acceleration.InversePower(use: 1));
    private static readonly ModelPoint Truth = Examples.Truth(Model);
    private static readonly Scheme EachGroup = Scheme.Progressive(10, 7, RemovalPattern.First);
    private static readonly TestPlan Plan = new((2, EachGroup), (3, EachGroup), (4, EachGroup));
    private static readonly LifeTest Sample = Truth.Simulate(Plan, new SeededRandom(1));

    [Fact]
    public void A_bootstrap_refits_each_resample_by_spacings()
    {
        var fit = Model.FitSpacings(Sample);
        var random = new SeededRandom(5, RandomStreams.Bootstrap, 0);
        var resampling = Resampling.Replay(fit, plan: null);

        foreach (var shape in fit.Bootstrap(resamples: 8, seed: 5).Values("shape"))
        {
            Near.Relative(Model.FitSpacings(resampling.Draw(random)).Point["shape"], shape, 1e-6);
        }
    }

    [Fact]
    public void A_weighted_bootstrap_scatters_about_the_spacings_estimate()
    {
        var bySpacings = Model.FitSpacings(Sample).WeightedBootstrap(resamples: 400, seed: 1).Median("shape");
        var byLikelihood = Model.Fit(Sample).WeightedBootstrap(resamples: 400, seed: 1).Median("shape");
        var ratioOfEstimates = Model.FitSpacings(Sample).Point["shape"] / Model.Fit(Sample).Point["shape"];

        Assert.InRange(ratioOfEstimates, 0.6, 0.9);
        Near.Absolute(ratioOfEstimates, bySpacings.Value / byLikelihood.Value, 0.05);
    }

    [Fact]
    public void A_study_applies_both_estimators_to_the_same_tests()
    {
        var cell = new StudyCell(Truth, Plan);
        StudyMethod[] methods = [StudyMethod.LogWald(), StudyMethod.Spacings(), StudyMethod.Profile().BySpacings()];
        var study = new Study([cell], ["shape"], methods, replications: 10, seed: 1);
        var tests = Enumerable.Range(0, 10).Select(index => study.Replication(0, index).Test).ToArray();

        var rows = study.Run().Rows;

        Assert.Equal(["log-Wald 95%", "spacings, log-Wald 95%", "spacings, profile 95%"], methods.Select(m => m.Name));
        Near.Relative(tests.Average(test => Model.Fit(test).Point["shape"]), rows[0].Mean.Value, 1e-12);
        Near.Relative(tests.Average(test => Model.FitSpacings(test).Point["shape"]), rows[1].Mean.Value, 1e-12);
        var lower = tests.Average(test => Model.FitSpacings(test).ProfileInterval("shape").Lower);
        Near.Relative(lower, rows[2].MeanLower.Value, 1e-9);
    }

    [Fact]
    public void A_study_counts_the_tests_that_stop_before_any_failure()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 100));
        var cell = new StudyCell(truth, Scheme.TypeII(5, 3).StopAtEarlier(20));
        var study = new Study([cell], ["scale"], [StudyMethod.Spacings()], replications: 50, seed: 1);
        var empty = Enumerable.Range(0, 50).Count(index => study.Replication(0, index).Test.Failures == 0);

        Assert.InRange(empty, 1, 49);
        Assert.Equal(new UnusableSamples(NoMaximum: empty, 0, 0, 0), study.Run().Rows[0].Unusable);
    }

    [Fact]
    public void A_study_of_inspections_is_refused()
    {
        var inspections = Scheme.Inspections(10, [20, 40, 80]);
        var cell = new StudyCell(Truth, new TestPlan((2, inspections), (4, inspections)));

        AssertRefused("interval", () => new Study([cell], ["shape"], [StudyMethod.Spacings()], 5, seed: 1).Run());
    }

    [Fact]
    public void A_setting_that_is_inspected_is_named_before_the_study_runs()
    {
        var inspected = Scheme.Define("looked at once", 10, times: [50], stop: _ => true, inspected: true);
        StudyCell[] cells =
        [
            new(Truth, Plan, ("scheme", "watched")),
            new(Truth, new TestPlan((2, EachGroup), (4, inspected)), ("scheme", "inspected")),
        ];
        var renamed = StudyMethod.Spacings().EvenWithout("slope").Named("MPS");

        AssertRefused("Setting 2 (scheme = inspected)", () => new Study(cells, ["shape"], [renamed], 5, seed: 1));
        Assert.Equal(2, new Study(cells, ["shape"], [StudyMethod.Wald()], 5, seed: 1).Cells.Count);
    }

    [Fact]
    public void An_analysis_leaves_out_whatever_needs_the_likelihood()
    {
        var held = new Analysis(Model.Fix("shape", 20).FitSpacings(Sample.At(2) + Sample.At(4)));

        Assert.Equal([IntervalMethod.Wald, IntervalMethod.Profile], held.Methods);
        Assert.DoesNotContain(held.Warnings, warning =>
            warning.Contains("likelihood ratio") || warning.Contains("Bayes")
        );
        Assert.Empty(new Analysis(Model.FitSpacings(Sample)).Tests);
    }

    [Fact]
    public void Small_groups_get_a_warning()
    {
        var small = Scheme.Complete(3);
        var test = Truth.Simulate(new TestPlan((2, small), (4, small)), new SeededRandom(1));

        Assert.Contains(new Analysis(Model.FitSpacings(test)).Warnings, OverstatesSpread);
        Assert.DoesNotContain(new Analysis(Model.FitSpacings(Sample)).Warnings, OverstatesSpread);

        static bool OverstatesSpread(string warning) => warning.Contains("overstate the spread");
    }

    [Fact]
    public void Data_without_spacings_are_refused()
    {
        var inspected = Sample + new LifeTest([Observation.FailedBetween(1, 2, stress: 2)]);
        var weighted = Sample + new LifeTest([Observation.Failed(1, stress: 2, count: 0.5)]);

        AssertRefused("interval", () => Model.FitSpacings(inspected));
        AssertRefused("whole", () => Model.FitSpacings(weighted));
        AssertRefused("causes", () => Model.ForEachCause(["a", "b"]).FitSpacings(Sample));
    }

    [Fact]
    public void Bayes_is_refused()
    {
        var fit = Model.FitSpacings(Sample);
        var belief = new Prior(("shape", Belief.Between(1, 3)));
        var study = new Study([new StudyCell(Truth, Plan)], ["shape"], [StudyMethod.Bayes().BySpacings()], 1, seed: 1);

        AssertRefused("Bayes", () => new Analysis(fit, new Questions { Intervals = [IntervalMethod.Bayes] }));
        AssertRefused("Bayes", () => new Analysis(fit, new Questions { Prior = belief }));
        AssertRefused("Lindley", () => fit.Lindley(belief));
        AssertRefused("Bayes", () => study.Run());
    }

    private static void AssertRefused(string word, Func<object> attempt) =>
        Assert.Contains(word, Assert.Throws<InvalidInputException>(attempt).Message);
}
