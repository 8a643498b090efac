using static Overstress.Notebooks.Tests.SmallStudy;

namespace Overstress.Notebooks.Tests;

public sealed class AuditTests
{
    private const string Accuracy = "n,k,mse_beta,mse_eta,cover_beta\n40,2.0,0.07,0.007,0.8\n10,0.50,0.03,9,0.8";
    private const string Example = "parameter,mle,ci_90_lower,ci_90_upper,ci_95_lower,ci_95_upper\nb,2.0,0,4,1,3";

    [Fact]
    public void Rows_find_their_settings_by_label_and_their_columns_by_quantity()
    {
        var audit = OfStudy(Accuracy).Compare("MSE", "mse_{q}", Narrow, x => x.MeanSquaredError);
        Performance[] expected =
        [
            Row(2, 40, Narrow, Shape),
            Row(0.5, 10, Narrow, Shape),
            Row(2, 40, Narrow, Scale),
            Row(0.5, 10, Narrow, Scale),
        ];
        Assert.Equal(expected.Select(row => row.MeanSquaredError.Value), audit.Select(each => each.Computed));
        Assert.Equal([0.07, 0.03, 0.007, 9], audit.Select(each => each.Printed.Value));
        Assert.Equal("row η, n = 10, k = 0.50, under “MSE”", Assert.Single(Comparison.Disagreeing(audit)).Label);
        Assert.Equal(3, audit.Agreeing);
    }

    [Theory]
    [InlineData(25)]
    [InlineData(4000)]
    public void The_tolerances_are_those_of_comparisons_made_one_by_one(int printedReplications)
    {
        var ours = Row(2, 40, Narrow, Shape);
        var values = Enumerable.Range(1, 99).Select(i => FormattableString.Invariant($"{i / 100.0:F3}")).ToArray();
        var audit = Audit
            .Of("Table", Read("n,k,x\n" + string.Join('\n', values.Select(value => $"40,2,{value}"))))
            .For(("beta", Shape))
            .Against(Result, printedReplications)
            .Compare("MSE", "x", Narrow, x => x.MeanSquaredError)
            .CompareCoverage("Coverage", "x", Narrow);

        var printed = Array.ConvertAll(values, Printed.Parse);
        var ratio = (double)Replications / printedReplications;
        Assert.Equal(
            printed.Select(each => each.Against(ours.MeanSquaredError, ratio).Agrees()),
            audit.Column("MSE").Select(each => each.Agrees())
        );
        Assert.Equal(
            printed.Select(each => each.AgainstShare(ours.Coverage, ours.Used, printedReplications).Agrees()),
            audit.Column("Coverage").Select(each => each.Agrees())
        );
    }

    [Fact]
    public void Stacked_tables_keep_their_captions_and_skip_their_blanks()
    {
        var stacked = Read("n,m_beta\n10,1").With("k", 0.5) + Read("n,m_eta\n40,2").With("k", 2);
        var audit = Audit
            .Of("Both", stacked)
            .For(("beta", Shape), ("eta", Scale))
            .Against(Result, 1000)
            .Compare("Mean", "m_{q}", Wide, x => x.Mean);
        Assert.Equal(2, audit.ToTable().ToDataFrame().Rows.Count);
        Assert.Equal(Row(2, 40, Wide, Scale).Mean.Value, Assert.Single(audit.Only("k", 2)).Computed);
    }

    [Fact]
    public void Another_reading_changes_only_its_columns_and_leaves_the_first_alone()
    {
        var audit = OfStudy(Accuracy)
            .Compare("A|MSE", "mse_{q}", Narrow, x => x.MeanSquaredError)
            .Compare("A|Mean", "mse_{q}", Narrow, x => x.Mean);
        var reread = audit.Reread("MSE", x => x.Bias);
        var ours = Row(2, 40, Narrow, Shape);
        Assert.Equal(ours.Bias.Value, reread.Column("MSE")[0].Computed);
        Assert.Equal(ours.Mean.Value, reread.Column("Mean")[0].Computed);
        Assert.Equal(ours.MeanSquaredError.Value, audit.Column("MSE")[0].Computed);
        Assert.Equal(4, audit.Without("Mean").Count);
    }

    [Fact]
    public void An_example_is_reproduced_once_its_headings_are_exchanged()
    {
        var audit = Audit
            .Of("Table 6", Read(Example))
            .For(("b", Shape))
            .Compare("MLE", "mle", _ => 2.04)
            .CompareInterval("90%", "ci_90_{end}", _ => new Interval(1, 3))
            .CompareInterval("95%", "ci_95_{end}", _ => new Interval(0, 4))
            .Transposed();
        Assert.Equal((5, 1), (audit.Count, audit.Agreeing));
        Assert.Equal(Outcome.Corrected, audit.Verdict().OrCorrected("so", audit.Exchange("90", "95")).Outcome);
        Assert.Equal(1, audit.Exchange("90", "95").Exchange("95", "90").Agreeing);
        Assert.Matches(@"90%, lower +≠ 0 +1\n", audit.ToString());
    }

    [Fact]
    public void The_chart_sets_printed_against_computed_on_equal_axes()
    {
        var audit = OfStudy(Accuracy).Compare("MSE", "mse_{q}", Narrow, x => x.MeanSquaredError);
        var figure = Figure.Of(audit.Chart("MSE"));
        Assert.Equal([0.007, 9], figure.LayersNamed("η")[0].Y);
        Assert.Equal(Row(2, 40, Narrow, Scale).MeanSquaredError.Value, figure.LayersNamed("η")[0].X[0], 1e-7);
        Assert.Equal($"{figure.Layout["xaxis"]!["range"]}", $"{figure.Layout["yaxis"]!["range"]}");
        Assert.Equal([0.03, 9], Figure.Of(audit.Chart("MSE", by: "n")).LayersNamed("10")[0].Y);
    }

    [Theory]
    [InlineData("n,k,x\n41,2,1", "row 2 (n = 41, k = 2) matches no setting", "values of n are 10, 40, 160")]
    [InlineData("n,x\n40,1", "matches 2 settings of the study, which differ in k", "With(\"k\", value)")]
    [InlineData("n,k,of,x\n40,2,beta,1\n40,2,nu,1", "row 3 has of = nu", "For names only beta, eta")]
    [InlineData("n,k,y\n40,2,1", "row 2 has no column \"x\"", "The columns are n, k, y")]
    [InlineData("n,k,x\n40,2,95", "row 2 has the coverage 95", "between 0 and 1")]
    public void A_row_or_column_that_does_not_match_is_named(string file, string problem, string remedy)
    {
        var error = Assert.ThrowsAny<Exception>(() => OfStudy(file).CompareCoverage("C", "x", Narrow));
        Assert.Contains(problem, error.Message, StringComparison.Ordinal);
        Assert.Contains(remedy, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mistaken_step_fails_where_it_is_written()
    {
        var bare = Audit.Of("Table", Read(Accuracy));
        var audit = OfStudy(Accuracy).Compare("MSE", "mse_{q}", _ => 1);
        Action[] mistakes =
        [
            () => bare.Compare("MSE", "mse_{q}", _ => 1),
            () => bare.Compare("MSE", "mse_beta", Narrow, x => x.Mean),
            () => audit.Compare("MSE", "mse_{q}", _ => 1),
            () => audit.CompareInterval("I", "mse_{q}", _ => new Interval(0, 1)),
            () => audit.Reread("MSE", x => x.Mean),
            () => audit.Exchange("mse", "cove"),
            () => audit.Only("n", 11),
            () => audit.Chart("RAB"),
        ];
        Assert.All(mistakes, mistake => Assert.Throws<InvalidInputException>(mistake));
    }

    internal static Audit OfStudy(string file) =>
        Audit.Of("Table", Read(file)).For(("beta", Shape), ("eta", Scale)).Against(Result, 1000);

    internal static PrintedTable Read(string text)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, text);
            return PrintedTable.Read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
