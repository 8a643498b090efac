using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>The release's <c>fit</c> commands still run, and print every field that they printed.</summary>
public sealed class FitOutputTests
{
    private const int NoEstimate = 3;

    /// <summary>Text that a program may act on. Any other is prose for a reader, and may be reworded.</summary>
    private static readonly string[] Identifiers =
    [
        "status",
        "family",
        "name",
        "cause",
        "kind",
        "file",
        "role",
        "header",
    ];

    /// <summary>Lists of prose, whose sentences may come and go.</summary>
    private static readonly string[] Remarks = ["warnings", "notes"];

    public static TheoryData<string> Commands => ReleasedFiles.NamesIn("fits", ".command");

    [Theory, MemberData(nameof(Commands))]
    public void Every_field_is_still_there_with_its_type_and_value(string name)
    {
        using var files = new ReleasedFiles("fits/", "workspace/data/");
        var words = ReleasedFiles.Text($"fits/{name}.command").Trim().Split(' ');
        var exitCode = int.Parse(words[0], provider: null);
        var dataFile = files.PathOf(words[1]);

        var run = ReleasedFiles.Run(["fit", dataFile, .. words[2..], "--json"]).Expect(exitCode);

        var released = JsonNode.Parse(ReleasedFiles.Text($"fits/{name}.json"));
        var today = JsonNode.Parse(run.Output)!;
        new Comparison(HasEstimate: exitCode != NoEstimate).AssertKept(released, today, field: "", place: name);
    }

    [Fact]
    public void A_report_of_the_release_is_known_as_one_and_replaced()
    {
        using var files = new ReleasedFiles("report.html", "workspace/data/");
        var data = files.PathOf("workspace/data/your-own-data/capacitors.csv");
        var report = files.PathOf("report.html");
        Assert.DoesNotContain("capacitors.csv", File.ReadAllText(report));

        ReleasedFiles.Run("fit", data, "--dist", "weibull", "--report", report).Expect(0);

        Assert.Contains("capacitors.csv", File.ReadAllText(report));
    }

    /// <param name="HasEstimate">If not, a bound may be corrected, so numbers keep only their type.</param>
    private sealed record Comparison(bool HasEstimate)
    {
        public void AssertKept(JsonNode? released, JsonNode? today, string field, string place)
        {
            if (!HasEstimate && IsNumberOrNull(released) && IsNumberOrNull(today))
            {
                return;
            }

            Assert.True(KindOf(released) == KindOf(today), $"{place} was {KindOf(released)}, and is {KindOf(today)}");
            switch (KindOf(released))
            {
                case JsonValueKind.Object:
                    AssertFieldsKept(released!.AsObject(), today!.AsObject(), place);
                    break;
                case JsonValueKind.Array:
                    AssertItemsKept(released!.AsArray(), today!.AsArray(), field, place);
                    break;
                case JsonValueKind.Number when field == "pValue":
                    // A check of the model may be calibrated anew. Its statistic stays.
                    Assert.InRange(today.Number(), 0, 1);
                    break;
                case JsonValueKind.Number:
                    ReleasedFiles.AssertSameFitted(released.Number(), today.Number(), place);
                    break;
                case JsonValueKind.String when Identifiers.Contains(field):
                    Assert.True(JsonNode.DeepEquals(released, today), $"{place} was {released}, and is {today}");
                    break;
            }
        }

        private static JsonValueKind KindOf(JsonNode? node) => node?.GetValueKind() ?? JsonValueKind.Null;

        private static bool IsNumberOrNull(JsonNode? node) =>
            KindOf(node) is JsonValueKind.Number or JsonValueKind.Null;

        private void AssertFieldsKept(JsonObject released, JsonObject today, string place)
        {
            foreach (var (field, value) in released)
            {
                Assert.True(today.ContainsKey(field), $"{place}.{field} is gone");
                AssertKept(value, today[field], field, $"{place}.{field}");
            }
        }

        private void AssertItemsKept(JsonArray released, JsonArray today, string field, string place)
        {
            if (Remarks.Contains(field))
            {
                Assert.All(today, remark => Assert.Equal(JsonValueKind.String, KindOf(remark)));
                return;
            }

            Assert.True(released.Count == today.Count, $"{place} had {released.Count} items, and has {today.Count}");
            foreach (var (index, item) in released.Index())
            {
                AssertKept(item, today[index], field, $"{place}[{index}]");
            }
        }
    }
}
