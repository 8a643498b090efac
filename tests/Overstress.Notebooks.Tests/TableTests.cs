using System.Globalization;
using CsCheck;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks.Tests;

public class TableTests
{
    [Theory]
    [InlineData(2243040.0, null, "2.243×10⁶")]
    [InlineData(3.9770264e-7, null, "3.977×10⁻⁷")]
    [InlineData(21075.732, null, "21\u202f080")]
    [InlineData(-132.769, null, "−132.8")]
    [InlineData(14.4, null, "14.4")]
    [InlineData(1.50001, null, "1.500")]
    [InlineData(999999.9, null, "1.000×10⁶")]
    [InlineData(60421.0, "S2", "60\u202f000")]
    [InlineData(-0.001, "F1", "0.0")]
    [InlineData(0.953, "P1", "95.3%")]
    [InlineData(double.NaN, null, "–")]
    public void Numbers_get_sensible_digits(double value, string? format, string expected) =>
        Assert.Equal(expected, Digits.Format(value, format));

    [Fact]
    public void A_simulated_figure_has_the_digits_of_its_error() =>
        Assert.Equal("0.9312 ± 0.0080", Shown.Of(new Simulated(0.931234, 0.00801), "±").Text);

    [Theory]
    [InlineData(154013, 7568, "154\u202f000 ± 7600")]
    [InlineData(-5774, 157, "−5770 ± 160")]
    [InlineData(7.601e7, 1.8e7, "7.6×10⁷ ± 1.8×10⁷")]
    [InlineData(5774.2, 15.7, "5774 ± 16")]
    public void So_does_a_large_one(double value, double error, string expected) =>
        Assert.Equal(expected, Shown.Of(new Simulated(value, error), "±").Text);

    [Fact]
    public void Stored_values_keep_eight_digits()
    {
        static bool KeepsEightDigits(double value)
        {
            var readBack = double.Parse(Digits.Stored(value), CultureInfo.InvariantCulture);
            return Math.Abs(readBack - value) <= 5.1e-8 * Math.Abs(value);
        }

        Gen.Double[-1e12, 1e12].Sample(KeepsEightDigits, seed: "0000000000001");
    }

    [Fact]
    public void Properties_become_headers_and_nested_objects_groups()
    {
        var group = new { Bias = new Simulated(2, 0.5), Wald_interval = (1.0, 2.0) };
        var row = new { StandardError = 1.0 / 3, γ = group };
        var html = Table.Of("Table 7.3: fits", [row]).ToHtml();
        Assert.Contains("<table class=\"os-table\" data-id=\"table-7-3-fits\">", html);
        Assert.Contains("<th colspan=\"2\">γ</th>", html);
        Assert.Contains(">Standard error</th>", html);
        Assert.Contains("<td data-value=\"0.33333333\">0.3333</td>", html);
        Assert.Contains("data-value=\"2\" data-error=\"0.5\"", html);
        Assert.Contains("(<span data-value=\"1\">1</span>, <span data-value=\"2\">2</span>)", html);
    }

    [Fact]
    public void A_group_spans_columns_of_different_depth()
    {
        object[] row = [1, 2];
        var table = Table.Of("t", ["Wald|95%|length", "Wald|failures"], [row]);
        Assert.Contains("<tr><th colspan=\"2\">Wald</th></tr>", table.ToHtml());
    }

    [Fact]
    public void A_table_converts_to_a_data_frame_unrounded()
    {
        var comparison = Printed.Parse("0.10").Against(new Simulated(0.2, 0.01));
        var row = new
        {
            Name = "a",
            CI = (1.0 / 3, 2.0),
            MSE = comparison,
        };
        var frame = Table.Of("t", [row]).ToDataFrame();
        Assert.Equal(
            ["Name", "CI lower", "CI upper", "MSE printed", "MSE computed", "MSE computed error"],
            frame.Columns.Select(column => column.Name)
        );
        Assert.Equal(["a", 1.0 / 3, 2.0, 0.1, 0.2, 0.01], frame.Rows[0]);
    }

    [Fact]
    public void A_data_frame_folds_its_errors_in()
    {
        var frame = new DataFrame(
            new DoubleDataFrameColumn("bias", [0.123456]),
            new DoubleDataFrameColumn("se", [0.011])
        );
        Assert.Equal(
            "t\nbias\n0.123 ± 0.011\n± is the Monte Carlo standard error.",
            Table.Of("t", frame).PlusMinus("bias", "se").ToString()
        );
        Assert.Contains("data-value=\"0.123456\"", Display.Html(frame));
    }

    [Fact]
    public void Text_stays_text()
    {
        var text = "<i>\"**";
        string[] row = [text];
        var table = Table.Of(caption: text, headers: [text], [row]).Note($"{text}");
        var verdict = Verdict.Of(text, reproduced: true, $"{text}");
        var html = Display.All(table, Warning.Of($"{text}"), verdict, text).ToHtml();
        Assert.DoesNotContain("<i>", html);
        Assert.Contains("data-item=\"&lt;i&gt;&quot;**\"", html);
    }

    [Fact]
    public void A_sentence_rounds_its_numbers_alike_in_every_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        var sentence = Sentence.Of($"**{Math.PI}** of {12345}, " + $"{0.5:F2}");
        Assert.Equal("3.142 of 12345, 0.50", sentence.ToString());
        Assert.Contains("<strong><span data-value=\"3.1415927\">3.142</span></strong>", sentence.ToHtml());
    }

    [Fact]
    public void Mistakes_name_the_columns()
    {
        var table = Table.Of("t", [new { A = 1, B = 2 }]);
        var unknownColumn = Assert.Throws<ArgumentException>(() => table.Format("F1", "C"));
        Assert.Contains("\"A\", \"B\"", unknownColumn.Message);

        var tooFewHeaders = Assert.Throws<ArgumentException>(() => table.Headers("x"));
        Assert.Contains("Give 2 headers", tooFewHeaders.Message);

        object[] shortRow = [1];
        var tooFewCells = Assert.Throws<ArgumentException>(() => Table.Of("t", ["a", "b"], [shortRow]));
        Assert.Contains("Row 1 has 1 cells", tooFewCells.Message);
    }
}
