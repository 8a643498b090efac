using System.Globalization;
using CsCheck;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Snapshots;

public sealed class ComparisonTests
{
    private static readonly Tolerances Tolerances = new(Relative: 1e-6, Absolute: 1e-10);

    [Theory]
    [InlineData("shape 2.03", "shape 2.04", true)]
    [InlineData("shape 2.03", "shape 2.05", false)]
    [InlineData("shape 2.03", "scale 2.03", false)]
    [InlineData("9.999", "10.00", true)]
    [InlineData("2.0", "2.09", false)]
    [InlineData("−0.52", "0.52", false)]
    [InlineData("0.00", "−0.01", true)]
    [InlineData("12,345.6 h", "12,345.7 h", true)]
    [InlineData("2.243×10⁶", "2.244×10⁶", true)]
    [InlineData("2.243×10⁶", "2.243×10⁷", false)]
    [InlineData("off by 3.1×10⁻¹⁵", "off by 0", true)]
    [InlineData("1.25E-05", "1.26E-05", true)]
    [InlineData("1.25E-05", "1.25E+05", false)]
    [InlineData("1e999", "1", false)]
    [InlineData("31 of 32", "32 of 32", false)]
    [InlineData("B10", "B11", false)]
    [InlineData("Table 7.3", "Table 7.4", false)]
    [InlineData("NaN", "0", false)]
    public void Words_are_exact_and_rounded_numbers_may_move_by_one_digit(string stored, string computed, bool agree)
    {
        Assert.Equal(agree, Tolerances.Agree(stored, computed));
        Assert.Equal(agree, Tolerances.Agree(computed, stored));
    }

    [Fact]
    public void Rounding_never_turns_noise_into_a_difference_nor_hides_a_real_one() =>
        Gen.Select(Gen.Double[1, 1000], Gen.OneOf("F2", "N3", "E2", "G17"))
            .Sample(
                (value, format) =>
                {
                    string Shown(double number) => number.ToString(format, CultureInfo.InvariantCulture);
                    return Tolerances.Agree(Shown(value), Shown(value * (1 + 1e-7)))
                        && !Tolerances.Agree(Shown(value), Shown(value * 1.1));
                },
                seed: "0000000000001",
                iter: 2000,
                threads: 1
            );

    [Theory]
    [InlineData("1.2345678", "1.2345679", null)]
    [InlineData("1.2345678", "1.2346", "value: stored 1.2345678, computed 1.2346")]
    [InlineData("1.2345678", "NaN", "computed \"NaN\"")]
    [InlineData("0.0125", "0.0126", "error: stored 0.0125")]
    [InlineData(">1.23<", ">1.23*<", "shown")]
    [InlineData("7.654321", "7.6549", "stored 7.654321")]
    [InlineData("<tr><td>last</td></tr>", "", "output line 2")]
    [InlineData("[3,4]", "[3,4,5]", "stored 2 values, computed 3")]
    [InlineData("[3,4]", "[3,null]", "y[1]: stored 4, computed nothing")]
    [InlineData("\"log\"", "\"linear\"", "chart layout, xaxis, type")]
    [InlineData("'holds'", "'does-not-hold'", "verdict on Claim")]
    [InlineData("class='plain'", "class='fancy'", null)]
    public void A_change_to_an_output_is_found_and_placed(string before, string after, string? difference)
    {
        const string Html = """
            <table data-id='t' class='plain'>
              <tr><td data-value='1.2345678' data-error='0.0125'>1.23</td></tr><tr><td>last</td></tr>
            </table>
            <figure class='os-chart'>
              <script type='application/json'>{"data":[{"y":[3,4]}],"layout":{"xaxis":{"type":"log"}}}</script>
            </figure>
            <p>
              <span class='os-verdict' data-item='Claim' data-verdict='holds'>
                About <span data-value='7.654321'>7.7</span>.
              </span>
            </p>
            """;
        using var sandbox = new Sandbox();
        var notebook = sandbox.Add("one", "Show()");
        notebook.Cells[0].SetOutputs(1, [Output.Display([("text/html", Html)])]);
        sandbox.Write("snapshot.json", Snapshot.Of(notebook).ToJson());
        notebook.Cells[0].SetOutputs(1, [Output.Display([("text/html", Html.Replace(before, after))])]);

        var found = new SnapshotComparison(Tolerances)
            .Differences(Snapshot.Read(sandbox.PathOf("snapshot.json")), notebook)
            .ToList();

        Assert.Equal(difference is null ? 0 : 1, found.Count);
        Assert.All(found, message => Assert.Contains(difference!, message));
    }
}
