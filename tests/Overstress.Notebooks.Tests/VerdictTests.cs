using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks.Tests;

/// <summary>The profile is shared by the whole process, so every test that depends on it is in this class.</summary>
public sealed class VerdictTests : IDisposable
{
    public VerdictTests() => Dispose();

    public void Dispose()
    {
        Environment.SetEnvironmentVariable(Profile.Variable, null);
        Profile.Reset();
    }

    [Theory]
    [InlineData("0.0060", 0.00604, true)]
    [InlineData("0.0060", 0.00606, false)]
    [InlineData("0.006", 0.0064, true)]
    [InlineData("0.12", 0.125, true)]
    [InlineData("-1.2e3", -1249, true)]
    [InlineData("-1.2e3", -1251, false)]
    [InlineData("1", double.NaN, false)]
    public void The_tolerance_follows_from_the_printed_digits(string printed, double computed, bool agrees) =>
        Assert.Equal(agrees, Printed.Parse(printed).Against(computed).Agrees());

    [Theory]
    [InlineData("6.2", true)]
    [InlineData("6.3", false)]
    public void Rounded_inputs_widen_the_tolerance(string printed, bool agrees)
    {
        Printed[] factors = [Printed.Parse("2.0"), Printed.Parse("3.00")];
        var product = Printed.Parse(printed).Against(x => x[0] * x[1], factors);
        Assert.Equal(agrees, product.Agrees());
    }

    [Fact]
    public void An_extreme_between_the_rounding_limits_is_found() =>
        Assert.True(Printed.Parse("0.000").Against(x => Math.Pow(x[0] - 1.2, 2), Printed.Parse("1")).Agrees());

    [Fact]
    public void A_correct_simulation_table_fails_about_once_in_a_hundred_and_a_shifted_one_always()
    {
        Profile.Use("paper");
        var noise = new Normal(0, 1, new Random(1));

        // The paper has a quarter of our replications, and so twice our error.
        Comparison Cell(double shift)
        {
            var theirs = shift + (2 * noise.Sample());
            var ours = new Simulated(noise.Sample(), 1);
            var printed = Printed.Parse(FormattableString.Invariant($"{theirs:F6}"));
            return printed.Against(ours, replicationRatio: 4);
        }

        bool TableFails(double shift)
        {
            var cells = Enumerable.Range(0, 40).Select(_ => Cell(shift));
            return Verdict.Of("t", cells).Outcome != Outcome.Reproduced;
        }

        int FailuresInAThousand(double shift) => Enumerable.Range(0, 1000).Count(_ => TableFails(shift));

        Assert.InRange(FailuresInAThousand(shift: 0), 2, 22);
        Assert.Equal(1000, FailuresInAThousand(shift: 8));
    }

    [Fact]
    public void The_quick_profile_judges_no_simulation()
    {
        var table = Table.Of("t", [new { MSE = Printed.Parse("9.0").Against(new Simulated(1, 0.1)) }]);
        Assert.Contains("data-verdict=\"not-judged\"", Verdict.Of("Table 1", table).ToHtml());
        Assert.DoesNotContain("≠", table.ToHtml());
        Profile.Use("paper");
        Assert.Contains("data-verdict=\"not-reproduced\"", Verdict.Of("Table 1", table).ToHtml());
        Assert.Contains("≠", table.ToHtml());
    }

    [Fact]
    public void A_verdict_quotes_the_clearest_difference_and_tries_a_correction()
    {
        var one = Printed.Parse("1.0");
        var verdict = Verdict.Of(
            "Table 1",
            Table.Of("t", [new { Model = "a", AIC = one.Against(1.2) }, new { Model = "b", AIC = one.Against(5) }])
        );
        Assert.Contains(
            "0 of 2. The clearest difference is in row b, under “AIC”: printed 1.0, computed 5.",
            verdict.ToString()
        );
        Assert.Equal(Outcome.Corrected, verdict.OrCorrected("a repair", [one.Against(1.01)]).Outcome);
        Assert.Equal(Outcome.NotReproduced, verdict.OrCorrected("a repair", [one.Against(2)]).Outcome);
        Assert.Throws<ArgumentException>(() => Verdict.Of("Table 1", [Printed.Parse("").Against(1)]));
    }

    [Theory]
    [InlineData(true, true, Outcome.Holds)]
    [InlineData(true, false, Outcome.HoldsInPart)]
    [InlineData(false, false, Outcome.DoesNotHold)]
    public void A_conclusion_is_judged_case_by_case(bool first, bool second, Outcome expected) =>
        Assert.Equal(expected, Verdict.Conclusion("Claim", [first, second], $"Evidence.").Outcome);

    [Theory]
    [InlineData(91, 9, 0, Outcome.Holds)]
    [InlineData(90, 10, 0, Outcome.HoldsInPart)]
    [InlineData(50, 9, 41, Outcome.Holds)]
    [InlineData(49, 9, 42, Outcome.Undecided)]
    [InlineData(10, 10, 80, Outcome.HoldsInPart)]
    [InlineData(9, 10, 81, Outcome.DoesNotHold)]
    [InlineData(0, 0, 1, Outcome.Undecided)]
    public void A_conclusion_follows_the_manuals_rule_and_shows_its_counts(int pro, int con, int open, Outcome expected)
    {
        Support[] cases =
        [
            .. Enumerable.Repeat(Support.For, pro),
            .. Enumerable.Repeat(Support.Against, con),
            .. Enumerable.Repeat(Support.Undecided, open),
        ];
        Assert.Equal(Outcome.NotJudged, Verdict.Conclusion("Claim", cases, $"Evidence.").Outcome);

        Profile.Use("paper");
        var verdict = Verdict.Conclusion("Claim", cases, $"Evidence.").Because($"More.");
        Assert.Equal(expected, verdict.Outcome);
        Assert.Contains($"({pro} for, {con} against, {open} undecided). Evidence. More.", verdict.ToString());
    }

    [Theory]
    [InlineData(1, "Not true of β, η.")]
    [InlineData(3, "Each of β, η: 0 for, 3 against, 0 undecided.")]
    public void Groups_that_fall_alike_are_named_together(int cases, string evidence)
    {
        Profile.Use("paper");
        Quantity[] both = [Quantity.Parameter("β"), Quantity.Parameter("η")];
        var verdict = Verdict.Conclusion("Claim", both, _ => Enumerable.Repeat(Support.Against, cases));
        Assert.EndsWith(evidence, verdict.ToString());
    }

    [Fact]
    public void Noise_decides_one_case_in_a_hundred_and_no_conclusion()
    {
        Profile.Use("paper");
        var noise = new Normal(0, 1, new Random(1));
        Simulated Figure() => new(5 + noise.Sample(), 1);
        var cases = Enumerable.Range(0, 20_000).Select(_ => Claim.Less(Figure(), Figure())).ToArray();
        var count = CaseCount.Of(cases);
        Assert.InRange(count.For, 70, 130);
        Assert.InRange(count.Against, 70, 130);
        Assert.All(cases.Chunk(40), some =>
            Assert.Equal(Outcome.Undecided, Verdict.Conclusion("Claim", some, $"Evidence.").Outcome)
        );
    }

    [Theory]
    [InlineData(1.05, 0.01, Support.For)]
    [InlineData(1.05, 0.03, Support.Undecided)]
    [InlineData(1.12, 0.01, Support.Undecided)]
    [InlineData(1.13, 0.01, Support.Against)]
    [InlineData(0.85, 0.01, Support.Against)]
    [InlineData(1, double.NaN, Support.Undecided)]
    [InlineData(double.NaN, 0, Support.Undecided)]
    public void A_claim_of_nearness_needs_evidence_too(double ratio, double error, Support expected) =>
        Assert.Equal(expected, Claim.Between(new Simulated(ratio, error), 0.9, 1.1));

    [Fact]
    public void Marks_survive_a_correction_and_added_evidence()
    {
        var one = Printed.Parse("1.0");
        var doubtful = Verdict.Of("Table 5", [one.Against(2)]).OnOurCopy();
        Assert.StartsWith("Table 5: not reproduced (may be a fault of our copy).", doubtful.ToString());

        var stillWrong = doubtful.OrCorrected("a repair", [one.Against(1), one.Against(3)]);
        Assert.Contains("data-basis=\"the one value differs\"", stillWrong.ToHtml());

        var repaired = doubtful.OrCorrected("a repair", [one.Against(1)]).Because($"More.");
        Assert.StartsWith("Table 5: reproduced after repairing our copy.", repaired.ToString());
        Assert.Contains("data-basis=\"the one value agrees\" data-mark=\"our-copy\"", repaired.ToHtml());
    }

    [Theory]
    [InlineData("0.992", true)]
    [InlineData("0.980", false)]
    public void A_share_of_one_has_the_tolerance_of_both_studies_pooled(string printed, bool agrees)
    {
        // Pooled, 8 misses in 2000 give the difference an error of 0.0028. Among 64 the bound is 3.8 errors.
        var comparison = Printed.Parse(printed).AgainstShare(new Simulated(1, 0), 1000, printedReplications: 1000);
        Assert.Equal(agrees, comparison.Named("a cell").Agrees(among: 64));
    }

    [Fact]
    public void A_wrong_formula_stops_the_notebook()
    {
        Assert.Contains("2 points", Formula.Check("square", x => x * x, x => Math.Pow(x, 2), [2, 3]).ToString());
        var wrong = Assert.Throws<InvalidOperationException>(() =>
            Formula.Check("square", x => 2 * x, x => x * x, [2, 3])
        );
        Assert.Contains("square at 3", wrong.Message);
        Assert.Throws<InvalidOperationException>(() => Formula.Check("nothing", double.NaN, double.NaN));
        Assert.Throws<InvalidOperationException>(() => Formula.Check("overflow", 1, double.PositiveInfinity));
    }

    [Fact]
    public void A_printed_table_keeps_its_digits_and_names_a_bad_cell()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "model,n,aic\n\"a, b\",30,1.50\nc,30,x\n");
        var table = PrintedTable.Read(path);
        File.Delete(path);
        Assert.Equal(0.005, table.Row("a, b", 30)["aic"].Rounding, 15);
        Assert.Contains("row 3, column aic", Assert.Throws<FormatException>(() => table.Row("c")["aic"]).Message);
        Assert.Contains("model, n, aic", Assert.Throws<ArgumentException>(() => table[0]["bic"]).Message);
        Assert.Contains("0 rows", Assert.Throws<ArgumentException>(() => table.Row("d")).Message);
    }

    [Fact]
    public void The_runners_choice_of_profile_wins_over_the_notebooks()
    {
        Assert.InRange(Profile.Current.Replications(1000), 1, 999);
        Assert.Equal(1000, Profile.Use("paper").Replications(1000));
        Assert.Contains("quick, paper", Assert.Throws<ArgumentException>(() => Profile.Use("slow")).Message);
        Environment.SetEnvironmentVariable(Profile.Variable, "quick");
        Assert.Equal("quick", Profile.Use("paper").Name);
    }
}
