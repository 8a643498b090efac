using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class SpacedTextTests
{
    private static readonly Observation[] Intervals =
    [
        Observation.FailedBetween(100, 200, stress: 80),
        Observation.Survived(300, stress: 80),
        Observation.FailedBetween(0, 100, stress: 90),
    ];

    [Theory]
    [InlineData("Hours Event Count Celsius\n910.5 Failed 1 80\n2000 Suspended 3 80\n1480 Failed 2 120")]
    [InlineData("Time (h) Status Qty Temp (deg C)\n910,5 F 1 80\n2000 S 3 80\n1480 F 2 120")]
    [InlineData("Time to failure Status Number of units Temp\n910.5 F 1 80\n2000 Still running 3 80\n1480 F 2 120")]
    [InlineData("Thousands of cycles Status Qty Junction temp\n910.5 F 1 80\n2000 S 3 80\n1480 F 2 120")]
    [InlineData("time\u00A0status n temp\n910.5\u00A0F 1 80\n2\u00A0000 S 3 80\n1480 F 2 120")]
    [InlineData("Serial no Qty Time Temp\nA 1 910.5 80\nB 3 2000+ 80\nC 2 1480 120")]
    [InlineData("Unit Number of units Time Temp\nA 1 910.5 80\nB 3 2000+ 80\nC 2 1480 120")]
    [InlineData("# run 7\n# time status count temp\n910.5 1 1 80\n# 5 1 1 80\n2000 0 3 80\n1480 1 2 120")]
    [InlineData("'Serial no' time n temp\n\"A 1\" 910.5 1 80\n\"\" 2000+ 3 80\n\"5\\\" pipe\" 1480 2 120")]
    [InlineData("Serial no  time  n  temp\nA  910.5  1  80\nB  2000+  3  80\nC  1480  2  120")]
    [InlineData("time status count temp\n910.5\t1\t1\t80\n2000\t0\t3\t80\n1480\t1\t2\t120")]
    [InlineData("time\tstatus\tcount\ttemp\n910.5\t1\t1\t80\n2000  0  3  80\n1480 1\t2\t120")]
    [InlineData(
        "Time    Status  Qty  Temp\n(h)                  (°C)\n910.5   F       1    80\n2000    S       3    80\n"
            + "1480    F       2    120"
    )]
    [InlineData(
        "Time to failure, by temperature\n   Time  Qty  Temp\n  910.5    1    80\n> 2 000    3    80\n"
            + "  1 480    2   120"
    )]
    public void Columns_may_be_separated_by_spaces(string text) =>
        Assert.Equal(CleanRows, Read(text, Thermal).Test.Observations);

    [Theory]
    [InlineData("\"time\" \"n\" \"temp\"\n\"7\" 910.5 1 80\n\"2\" 2000+ 3 80\n\"5\" 1480 2 120")]
    [InlineData("time n temp\n1 910.5 1 80\n2 2000+ 3 80\n3 1480 2 120")]
    [InlineData("\"time\"\t\"n\"\t\"temp\"\n\"1\"\t910.5\t1\t80\n\"2\"\t2000+\t3\t80\n\"3\"\t1480\t2\t120")]
    [InlineData(
        "  Failure time        status n Temp (C)\n7        910.5        Failed 1       80\n"
            + "2       2000.0 Still running 3       80\n5       1480.0        Failed 2      120"
    )]
    [InlineData(
        "Time to failure, by temperature\n  Unit Hours n Temp\n1    A 910.5 1   80\n"
            + "2    B 2000+ 3   80\n3    C  1480 2  120"
    )]
    public void The_row_names_that_R_writes_are_no_data(string text) =>
        Assert.Equal(CleanRows, Read(text, Thermal).Test.Observations);

    [Theory]
    [InlineData("lower  upper  temp\n100    200    80\n300           80\n       100    90")]
    [InlineData("lower upper temp\n  100   200   80\n  300         80\n        100   90")]
    [InlineData("lower\tupper\ttemp\n100\t200\t80\n300\t\t80\n\t100\t90")]
    [InlineData("Last inspected\tupper\ttemp\n100\t\t200\t80\n300\t\t\t80\n\t\t100\t90")]
    [InlineData("lower\tupper\ttemp\n100\t\t200\t\t80\n300\t\t\t\t80\n\t\t100\t\t90")]
    public void An_empty_cell_keeps_its_column(string text) =>
        Assert.Equal(Intervals, Read(text, Thermal).Test.Observations);

    [Theory]
    [InlineData("Hours\tEvent\tn\tTemp\n910.5\tFailed\t\t1\t80\n2000\tSuspended\t3\t80\n1480\tFailed\t\t2\t120")]
    [InlineData("\tHours\tEvent\t\tn\tTemp\n910.5\tF\t1\t80\n2000\tS\t3\t80\n1480\tF\t2\t120")]
    [InlineData("Hours\tEvent\tn\tTemp\n910.5\t\tF\t1\t80\n2000\tS\t\t\t3\t80\n1480\tF\t2\t\t120")]
    public void Runs_of_tabs_may_be_padding(string text)
    {
        var file = Read(text, Thermal);
        Assert.Equal(CleanRows, file.Test.Observations);
        Assert.Contains("aligned with tabs", file.Notes[0]);
    }

    [Theory]
    [InlineData("lower upper temp\n100 200 80\n300 80\n0 100 90", "row 3")]
    [InlineData("time status temp\n1000 F 80\n2000 80\n1000 F 90", "row 3")]
    [InlineData("lower\tupper\ttemp\n100\t200\t80\n300\t\t80\t5\n0\t100\t90", "row 3")]
    [InlineData("time\tstatus\ttemp\n801\tFailed\t\t105\n900\t\t125\n2000\tSuspended\t105", "row 3")]
    public void A_value_is_never_shifted_into_another_column(string text, string row) =>
        Assert.Contains(row, Refusal(text, Thermal));

    [Theory]
    [InlineData("time\t\tstatus\tnote\n910\tx\tF\t\n1000\ty\tS\t")]
    [InlineData("time\t\tstatus\tmode\n910\t\tF\n1000\tx\tS\tnone")]
    [InlineData("Test 7\ntime\tstatus\tnote\n910\tF\tlot 7\n1000\tS")]
    [InlineData("Failure time, Status, Note\n910, F, open circuit\n1000, S, see photo")]
    [InlineData("Failure time\n910\n1 000+")]
    public void Spaces_and_nameless_columns_leave_a_delimited_file_as_it_is(string text) =>
        Assert.Equal([Observation.Failed(910), Observation.Survived(1000)], Read(text).Test.Observations);

    [Theory]
    [InlineData("time\tn\ttemp\n----\t-\t----\n910.5\t1\t80\n2000+\t3\t80\n1480\t2\t120")]
    [InlineData("time,n,temp\n==========\n910.5,1,80\n2000+,3,80\n---,---,---\n1480,2,120\n__________")]
    [InlineData("| time | n | temp |\n|:--|--:|:-:|\n| 910.5 | 1 | 80 |\n| 2000+ | 3 | 80 |\n| 1480 | 2 | 120 |")]
    [InlineData(
        "+--+--+--+\n|time|n|temp|\n+==+==+==+\n|910.5|1|80|\n+--+--+--+\n|2000+|3|80|\n|1480|2|120|\n+--+--+--+"
    )]
    [InlineData(
        "┌──┬──┬──┐\n│ time  │ n │ temp │\n├──┼──┼──┤\n│ 910.5 │ 1 │ 80   │\n│ 2000+ │ 3 │ 80   │\n│ 1480  │ 2 │ 120  │"
    )]
    [InlineData("```csv\ntime,n,temp\n910.5,1,80\n2000+,3,80\n1480,2,120\n```")]
    public void Ruled_lines_are_passed_over(string text) =>
        Assert.Equal(CleanRows, Read(text, Thermal).Test.Observations);

    [Theory]
    [InlineData("Hours,Number failed,Number surviving\n200,2,38\n400,0,38\n600,3,35")]
    [InlineData("Hours,On test,Failed\n200,40,2\n400,38,0\n600,38,3")]
    [InlineData("85 C,105 C\n910,500\n1200,610")]
    public void Other_layouts_are_read_with_spaces_as_with_commas(string csv) =>
        Assert.Equal(Read(csv).Test.Observations, Read(csv.Replace(',', ' ')).Test.Observations);

    [Fact]
    public void Rows_beyond_those_inspected_keep_to_the_same_columns()
    {
        var sound = string.Concat(Enumerable.Repeat("100    200    80\n", 100_000));
        var test = Read($"lower  upper  temp\n{sound}300           80\n1234567 2345678 90", Thermal).Test;
        Assert.Equal(100_002, test.Units);
        Assert.Contains(Observation.Survived(300, stress: 80), test.Observations);
        Assert.Contains(Observation.FailedBetween(1234567, 2345678, stress: 90), test.Observations);
    }

    [Fact]
    public void A_padded_table_is_read_as_its_CSV_is()
    {
        var random = new SeededRandom(12);
        for (var trial = 0; trial < 100; trial++)
        {
            var table = RandomTable(random);
            var expected = Read(string.Join('\n', table.Select(row => string.Join(',', row)))).Test.Observations;
            var text = Pad(table, style: trial % 5);
            Assert.True(expected.SequenceEqual(Read(text).Test.Observations), text);
        }
    }

    private static List<string[]> RandomTable(SeededRandom random)
    {
        string[] notes = ["", "ok", "see photo"];
        List<string[]> table =
        [
            ["Serial no", "Last inspected", "upper", "Test temperature", "Note"],
        ];
        var rows = 3 + random.Next(8);
        for (var row = 0; row < rows; row++)
        {
            var lower = 1 + random.Next(random.Next(2) == 0 ? 99 : 999_999);
            var upper = row > 0 && random.Next(3) == 0 ? "" : $"{2 * lower}";
            table.Add([$"A{row}", $"{lower}", upper, $"{80 + 20 * random.Next(3)}", notes[random.Next(notes.Length)]]);
        }

        return table;
    }

    private static string Pad(List<string[]> table, int style)
    {
        var widths = table[0].Select((_, column) => table.Max(row => row[column].Length)).ToArray();
        return string.Join('\n', table.Select(row => string.Concat(row.Zip(widths, PadCell)).TrimEnd()));

        string PadCell(string cell, int width) =>
            style switch
            {
                0 => cell.PadRight(width + 1),
                1 => cell.PadRight(width + 3),
                2 => cell.PadLeft(width + 2),
                3 => cell + new string('\t', width / 8 + 1 - cell.Length / 8),
                _ => cell + new string('\t', width / 4 + 1 - cell.Length / 4),
            };
    }
}
