using System.Text.Json.Nodes;

namespace Overstress.Tests;

/// <summary>
/// Hybrid, adaptive and inspection schemes, against exact expectations from an independent computation.
/// </summary>
public class NamedSchemeTests
{
    private const int Runs = 10_000;

    /// <summary>A mean may miss by this many of its standard errors.</summary>
    private const double Errors = 4;

    private static readonly JsonArray Reference = Near.Reference("schemes").AsArray();

    public static TheoryData<int> Cases => [.. Enumerable.Range(0, Reference.Count)];

    public static TheoryData<int> InspectionCases =>
        [.. Enumerable.Range(0, Reference.Count).Where(index => Reference[index]!["plan"]!["inspections"] is not null)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Simulated_tests_have_the_exact_means(int index)
    {
        var known = Reference[index]!;
        var exact = known["exact"]!;
        var scheme = SchemeOf(known);
        var truth = TruthOf(known);
        var random = new SeededRandom(seed: 1, index);
        var tests = Enumerable.Range(0, Runs).Select(_ => truth.Simulate(scheme, random)).ToList();

        var spreads = known["standardDeviations"]!;
        AssertMean(exact["failures"], spreads["failures"].Number(), tests.Average(test => test.Failures));
        AssertMean(exact["duration"], spreads["duration"].Number(), tests.Average(test => test.Duration));
        if (exact["noFailures"]?.Number() is { } chance)
        {
            var share = tests.Count(test => test.Failures == 0) / (double)Runs;
            AssertMean(exact["noFailures"], Math.Sqrt(chance * (1 - chance)), share);
        }

        // Each also passes the check that real rows must pass.
        Assert.All(tests.Take(100), test => Assert.Same(scheme, test.WithPlan(scheme).Plan!.Groups[0].Scheme));
    }

    [Theory]
    [MemberData(nameof(InspectionCases))]
    public void Inspections_have_exact_expectations(int index)
    {
        var known = Reference[index]!;
        var exact = known["exact"]!;
        var scheme = (InspectionScheme)SchemeOf(known);
        var life = TruthOf(known).OnTest();
        Near.Relative(exact["duration"].Number(), scheme.ExpectedDuration(life), 1e-10);

        var atRisk = scheme.ExpectedAtRisk(life);
        var chanceOfEnding = 0.0;
        for (var i = 0; i < scheme.Times.Count; i++)
        {
            var start = i == 0 ? 0 : scheme.Times[i - 1];
            var chanceOfFailing = 1 - life.Reliability(scheme.Times[i]) / life.Reliability(start);
            Near.Relative(exact["failuresByInspection"]![i].Number(), atRisk[i] * chanceOfFailing, 1e-10);

            chanceOfEnding += exact["cases"]![$"ends at inspection {i + 1}"].Number();
            Near.Absolute(chanceOfEnding, scheme.ChanceOfEndingBy(scheme.Times[i], life), 1e-11);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_study_file_spells_the_same_scheme(int index)
    {
        var known = Reference[index]!;
        var group = known["plan"]!.DeepClone().AsObject();
        if (group.Remove("time", out var time))
        {
            var name = (string)known["scheme"]!;
            var field = name.EndsWith('2') ? "stopAtLater" : "stopAtEarlier";
            group[name.EndsWith("adaptive", StringComparison.Ordinal) ? "removeOnlyUntil" : field] = time;
        }

        var read = SchemeFileTests.StudyOf($"[{group}]").Cells[0].Plan.Groups[0].Scheme;
        Assert.Equal($"{SchemeOf(known)}", $"{read}");
    }

    [Theory]
    [InlineData(0.58, 50, 29)]
    [InlineData(1.0 / 3, 3, 1)]
    [InlineData(0.999999, 1000, 999)]
    public void A_share_is_rounded_down_exactly(double share, int units, int removed)
    {
        var lasting = Family.Exponential.With(Acceleration.None).At(("scale", 1e30));
        var test = lasting.Simulate(Scheme.Inspections(units, [1, 2], shares: [share]), new SeededRandom(1));
        Assert.Equal(removed, test.Observations[0].Count);
    }

    [Fact]
    public void Inspections_without_removals_agree_with_removals_that_round_to_none()
    {
        var life = TruthOf(Reference[1]!).OnTest();
        var closedForm = Scheme.Inspections(8, [50, 150, 300, 1e6]);
        var followed = Scheme.Inspections(8, [50, 150, 300, 1e6], shares: [0.01, 0.01, 0.01]);

        Near.Relative(closedForm.ExpectedDuration(life), followed.ExpectedDuration(life), 1e-9);
        Assert.Equal(closedForm.ExpectedAtRisk(life), followed.ExpectedAtRisk(life), (x, y) => Math.Abs(x - y) < 1e-12);
    }

    private static void AssertMean(JsonNode? exact, double standardDeviation, double mean) =>
        Near.Absolute(exact.Number(), mean, Errors * standardDeviation / Math.Sqrt(Runs), exact!.GetPath());

    private static ModelPoint TruthOf(JsonNode known)
    {
        var truth = known["truth"]!;
        var shape = truth["shape"]?.Number() ?? 1;
        return Family.Weibull.With(Acceleration.None).At(("scale", truth["scale"].Number()), ("shape", shape));
    }

    private static Scheme SchemeOf(JsonNode known)
    {
        var plan = known["plan"]!;
        var units = (int)plan["units"]!;
        var removals = plan["removals"]?.Numbers().Select(count => (int)count);
        if (plan["inspections"] is { } inspections)
        {
            return Scheme.Inspections(units, inspections.Numbers(), removals, plan["shares"]?.Numbers());
        }

        var time = plan["time"].Number();
        var planned = removals is null
            ? Scheme.TypeII(units, (int)plan["failures"]!)
            : Scheme.Progressive(units, removals);
        return (string)known["scheme"]! switch
        {
            "hybrid-2" or "progressive-hybrid-2" => planned.StopAtLater(time),
            "adaptive" or "improved-adaptive" => planned.RemoveOnlyUntil(time, plan["finalTime"]?.Number()),
            _ => planned.StopAtEarlier(time, (int?)plan["minimumFailures"] ?? 0),
        };
    }
}
