using System.Globalization;
using CsCheck;
using Microsoft.VisualBasic.FileIO;

namespace Overstress.Notebooks.Tests;

public sealed class TableExportTests : IDisposable
{
    private static readonly Table Grouped = Table
        .Of(
            "Bias of β",
            ["n", "Wald|Bias", "Wald|Interval", "Share"],
            [
                [10, new Simulated(-0.5123, 0.004), new Interval(1.5, double.PositiveInfinity), 0.95],
                [20, null, new Interval(2e-9, 3e-9), double.NaN],
            ]
        )
        .Format("P0", "Share")
        .WithErrors();

    private readonly string folder = Directory.CreateTempSubdirectory("overstress export ").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void Latex_has_rules_under_groups_and_aligns_the_errors()
    {
        var latex = Grouped.ToLatex();

        Assert.Contains(@"\caption{Bias of $\beta$}\label{tab:bias-of-beta}", latex);
        Assert.Contains(@"\begin{tabular}{r r@{}l r r}", latex);
        Assert.Contains(@"\multicolumn{3}{c}{Wald}", latex);
        Assert.Contains(@"\cmidrule(lr){2-4}", latex);
        Assert.Contains(@"10 & $-$0.5123 & $\,\pm\,$0.0040 & (1.5, $\infty$) & 95\% \\", latex);
        Assert.Contains(@"$\pm$ is the Monte Carlo standard error.", latex);
    }

    [Theory]
    [InlineData("1.2×10⁻⁵", @"1.2$\times$10$^{-5}$")]
    [InlineData("θ̂ₘ² ≤ σ₀", @"$\hat{\theta}_{m}{}^{2}$ $\leq$ $\sigma_{0}$")]
    [InlineData(@"\input{x} 5%", @"\textbackslash{}input\{x\} 5\%")]
    [InlineData("--use", "-{}-use")]
    [InlineData("温", @"{\ifdefined\Umathchar 温\else [U+6E29]\fi}")]
    public void Text_is_spelt_for_pdflatex(string text, string latex) => Assert.Equal(latex, LatexText.Of(text));

    [Fact]
    public void A_label_of_the_authors_is_used_unless_latex_would_trip_on_it()
    {
        Assert.Contains(@"\label{tab:mine}", Grouped.ToLatex("tab:mine"));
        Assert.Throws<ArgumentException>(() => Grouped.ToLatex("50%"));
    }

    [Fact]
    public void Csv_has_a_column_of_plain_numbers_for_each_limit_and_error() =>
        Assert.Equal(
            """
            "n","Wald Bias","Wald Bias error","Wald Interval lower","Wald Interval upper","Share"
            10,-0.5123,0.004,1.5,Inf,0.95
            20,,,2E-09,3E-09,

            """.ReplaceLineEndings("\n"),
            Grouped.ToCsv()
        );

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("\t@SUM(A1)", "'\t@SUM(A1)")]
    [InlineData("-40 °C", "'-40 °C")]
    [InlineData("-40", "-40")]
    public void Text_never_starts_a_formula(string text, string field)
    {
        var lines = Parse(
            Table
                .Of(
                    "",
                    [text],
                    [
                        [text],
                    ]
                )
                .ToCsv()
        );
        Assert.Equal([field, field], lines.Select(line => Assert.Single(line)));
    }

    [Fact]
    public void Another_reader_gets_back_every_text_and_every_digit() =>
        Gen.Select(Gen.String[Gen.Char["a,\"; β"], 1, 8], Gen.Double.Where(double.IsFinite))
            .Sample(
                (text, number) =>
                {
                    var row = Parse(
                        Table
                            .Of(
                                "",
                                ["Text", "Number"],
                                [
                                    [text, number],
                                ]
                            )
                            .ToCsv()
                    )[1];
                    Assert.Equal(text, row[0]);
                    Assert.Equal(number, double.Parse(row[1], CultureInfo.InvariantCulture));
                },
                seed: "0000000000001",
                threads: 1
            );

    [Fact]
    public void The_table_of_a_study_has_every_figure_under_its_method()
    {
        var lines = Parse(SmallStudy.Result.ToTable("Study", "coverage", "mseOfLog").ToCsv());
        var expected = SmallStudy.Row(shape: 2, units: 40, SmallStudy.Wide, SmallStudy.Scale);
        var line = lines.Single(line => line is ["2", "40", "η", ..]);
        double Under(string header) =>
            double.Parse(
                line[Array.IndexOf(lines[0], $"{SmallStudy.Wide.Name} {header}")],
                CultureInfo.InvariantCulture
            );

        Assert.Equal(1 + (6 * 2), lines.Count);
        Assert.Equal(expected.Coverage, new Simulated(Under("Coverage"), Under("Coverage error")));
        Assert.Equal(expected.MeanSquaredErrorOfLog.Value, Under("MSE of log"));
    }

    [Fact]
    public void A_study_that_lost_samples_counts_those_it_used()
    {
        var truth = Family.Weibull.With(Acceleration.None).At(("scale", 1), ("shape", 2));
        var setting = new StudyCell(truth, Scheme.TypeI(5, 0.4), ("n", 5));
        var result = new Study([setting], [SmallStudy.Shape], [SmallStudy.Wide], 50, seed: 1).Run(
            null,
            TestContext.Current.CancellationToken
        );
        var lines = Parse(result.ToTable("Study").ToCsv());

        Assert.InRange(result.Rows[0].Used, 1, 49);
        Assert.EndsWith("Samples used", lines[0][^1]);
        Assert.Equal($"{result.Rows[0].Used}", lines[1][^1]);
    }

    [Fact]
    public void The_table_of_comparisons_has_them_all()
    {
        var rows = SmallStudy.Result.Rows;
        var comparisons = rows.SelectMany(row => rows.Take(3).Select(row.Minus)).ToList();
        var lines = Parse(comparisons.ToTable("Pairs", "mse").ToCsv());

        Assert.Equal(1 + 72, lines.Count);
        Assert.Equal(comparisons[^1].MeanSquaredError.Value, double.Parse(lines[^1][^2], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void What_all_comparisons_share_is_said_once()
    {
        var rows = SmallStudy.Result.Rows;
        var table = new[] { rows[1].Over(rows[0]) }.ToTable("Pairs", "mse");
        var headers = Parse(table.ToCsv())[0];

        Assert.Contains("Ratio MSE", headers);
        Assert.DoesNotContain("Method", headers);
        Assert.Contains($"Method: {rows[1].Method.Name}.", table.ToString());
    }

    [Fact]
    public void An_unknown_measure_is_refused_with_the_choices()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => SmallStudy.Result.ToTable("Study", "rmse"));
        Assert.Contains("'rmse'. Choose from: mean, median, bias", refusal.Message);
    }

    [Theory]
    [InlineData("table.tex")]
    [InlineData("new/folder/table.CSV")]
    public void Saving_again_replaces_our_file_but_not_one_that_was_edited(string name)
    {
        var path = Path.Combine(folder, name);
        Grouped.Save(path);
        Grouped.Rename("n", "Units").Save(path);
        Assert.Contains("Units", File.ReadAllText(path));

        File.AppendAllText(path, "mine");
        Assert.Contains("overwrite: true", Assert.Throws<InvalidInputException>(() => Grouped.Save(path)).Message);
        Assert.EndsWith("mine", File.ReadAllText(path));

        Grouped.Save(path, overwrite: true);
        Grouped.Save(path);
        Assert.DoesNotContain("mine", File.ReadAllText(path));
    }

    [Fact]
    public void A_file_from_elsewhere_is_left_alone()
    {
        var path = Path.Combine(folder, "lives.csv");
        File.WriteAllText(path, "time\n5\n");
        Assert.Throws<InvalidInputException>(() => Grouped.Save(path));
        Assert.Equal("time\n5\n", File.ReadAllText(path));
    }

    [Fact]
    public void The_one_table_of_a_display_is_saved_with_a_mark_for_excel()
    {
        var path = Path.Combine(folder, "table.csv");
        Display.All("Some words", Grouped).Save(path);
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(path)[..3]);
        Assert.Equal(Grouped.ToCsv(), File.ReadAllText(path));
    }

    [Theory]
    [InlineData("two.tex", "There are 2 tables")]
    [InlineData("two.pdf", "There is no chart")]
    [InlineData("two.png", ".svg or .pdf")]
    public void What_cannot_be_saved_leaves_no_file(string name, string complaint)
    {
        var two = Display.All(Grouped, Grouped);
        var refusal = Assert.Throws<InvalidInputException>(() => two.Save(Path.Combine(folder, name)));
        Assert.Contains(complaint, refusal.Message);
        Assert.Empty(Directory.GetFileSystemEntries(folder));
    }

    private static List<string[]> Parse(string csv)
    {
        using var parser = new TextFieldParser(new StringReader(csv)) { Delimiters = [","], TrimWhiteSpace = false };
        var lines = new List<string[]>();
        while (parser.ReadFields() is { } fields)
        {
            lines.Add(fields);
        }

        return lines;
    }
}
