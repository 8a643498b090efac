using System.Text.Json.Nodes;

namespace Overstress.Notebooks.Tests;

public class UnitChartTests
{
    [Fact]
    public void Each_unit_has_a_line_and_removed_units_stand_above_their_failure()
    {
        var chart = UnitChart.Of("Test", LifeTest.Progressive([2, 5], Scheme.Progressive(5, [2, 1])), "Time (h)");

        Assert.Equal(["0,2,,0,2,,0,2,,0,5,,0,5, at 1,1,,2,2,,3,3,,4,4,,5,5,"], Layers(chart, "On test"));
        Assert.Equal(["2,5 at 1,4"], Layers(chart, "Failed"));
        Assert.Equal(["2,2,5 at 2,3,5"], Layers(chart, "Removed, still working"));
    }

    [Fact]
    public void A_failure_between_inspections_spans_them_under_its_cause() =>
        Assert.Equal(
            ["7 at 1", "3,7, at 1,1,"],
            Layers(
                UnitChart.Of("Test", new([Observation.FailedBetween(3, 7, cause: "wear")]), "Time (h)"),
                "Failed: wear"
            )
        );

    [Theory, InlineData(201), InlineData(1.5)]
    public void Too_many_units_or_parts_of_one_are_refused(double count) =>
        Assert.Contains(
            "up to 200 whole units",
            Assert
                .Throws<ArgumentException>(() =>
                    UnitChart.Of("Test", new([Observation.Failed(1, count: count)]), "Time (h)")
                )
                .Message
        );

    private static string[] Layers(Chart chart, string name)
    {
        var json = chart.ToHtml().Split("<script type=\"application/json\">")[1].Split("</script>")[0];
        return
        [
            .. from trace in JsonNode.Parse(json)!["data"]!.AsArray()
            where (string?)trace!["name"] == name
            select $"{Values(trace!["x"]!)} at {Values(trace["y"]!)}",
        ];

        static string Values(JsonNode list) =>
            string.Join(
                ',',
                list.AsArray().Select(value => value is null ? "" : FormattableString.Invariant($"{(double)value}"))
            );
    }
}
