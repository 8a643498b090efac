using static Overstress.Tests.TestFile;
using static Overstress.Tests.TestWorkbook;

namespace Overstress.Tests;

public class SheetCellTests
{
    private static readonly Written Reference = new("t='e'", "<f>#REF!</f><v>#REF!</v>");

    [Theory]
    [InlineData("t='e'", "<v>#N/A</v>", "#N/A")]
    [InlineData("t='e'", "<f>1/0</f><v>#DIV/0!</v>", "#DIV/0!")]
    [InlineData("", "<f>A3*2</f><v/>", "=A3*2")]
    [InlineData("t='str'", "<f>A3*2</f>", "=A3*2")]
    public void A_lost_upper_end_makes_no_survivor(string attributes, string content, string shown)
    {
        var message = Refusal(WithUpperEnd(new Written(attributes, content)));
        Assert.Contains("row 3, column 'upper'", message);
        Assert.Contains(shown, message);
    }

    [Fact]
    public void A_formula_counts_with_its_saved_value_even_if_that_is_empty()
    {
        var saved = Read(WithUpperEnd(new Written("", "<f>A3*2</f><v>400</v>")));
        var empty = Read(WithUpperEnd(new Written("t='str'", "<f>\"\"</f><v></v>")));
        Assert.Contains(Observation.FailedBetween(200, 400), saved.Test.Observations);
        Assert.Contains(Observation.Survived(200), empty.Test.Observations);
    }

    [Fact]
    public void The_zero_that_a_program_saves_for_want_of_a_value_is_no_status()
    {
        var sheet = Rows(["time", "status"], [5.0, 1.0], [9.0, new Written("", "<f>B2</f><v>0</v>")]);
        Assert.Contains("=B2", Refusal(With(new() { Settings = "<calcPr fullCalcOnLoad='1'/>" }, sheet)));
        Assert.Contains(Observation.Survived(9), Read(Of(sheet)).Test.Observations);
    }

    [Fact]
    public void A_row_of_errors_is_not_empty_unless_they_stand_beside_the_table()
    {
        Assert.Contains("#REF!", Refusal(Of(Rows(["time", "rate"], [5.0], [Reference, Reference], [9.0]))));
        Assert.Equal(2, Read(Of(Rows(["time", "rate"], [5.0, Reference], [9.0], [null, Reference]))).Test.Units);
    }

    [Fact]
    public void A_merged_cell_holds_for_each_of_its_rows()
    {
        var sheet = Rows(["lower", "upper", "temp"], [0.0, 400.0, 80.0], [200.0], [], [100.0, 200.0, 90.0]);
        var test = Read(With(new() { Merges = ["B2:B3", "C2:C4"] }, sheet), Thermal).Test;
        Observation[] expected =
        [
            Observation.FailedBetween(0, 400, stress: 80),
            Observation.FailedBetween(200, 400, stress: 80),
            Observation.FailedBetween(100, 200, stress: 90),
        ];
        Assert.Equal(expected, test.Observations);
    }

    [Theory]
    [InlineData("A3:A4")]
    [InlineData("A3:B3")]
    public void A_merge_that_leaves_a_unit_in_doubt_is_refused(string range)
    {
        var sheet = Rows(["time", "lower", "upper"], [7.0], [9.0]);
        Assert.Contains("merged", Refusal(With(new() { Merges = [range] }, sheet)));
    }

    [Fact]
    public void Merged_titles_and_names_are_no_rows()
    {
        var sheet = Rows(["Time"], ["Hours", "Status", "Temp"], [null, null, "°C"], [5.0, "F", 80.0]);
        var file = Read(With(new() { Merges = ["A1:C1", "A2:A3", "B2:B3"] }, sheet), Thermal);
        Assert.Equal(["Hours", "Status", "Temp (°C)"], file.Columns.Select(column => column.Header));
        Assert.Equal([Observation.Failed(5, stress: 80)], file.Test.Observations);
    }

    [Fact]
    public void A_hidden_sheet_is_read_only_by_name()
    {
        var workbook = With(new() { HiddenSheet = 2 }, Rows(["gears"], [50.0]), Rows(["time"], [5.0]));
        Assert.Contains("hidden sheet is read only if the option --sheet names it: S2", Refusal(workbook));
        Assert.Equal([Observation.Failed(50)], Read(workbook, new() { Time = "gears" }).Test.Observations);
        Assert.Equal([Observation.Failed(5)], Read(workbook, new() { Sheet = "S2" }).Test.Observations);
    }

    [Fact]
    public void Hidden_rows_are_kept_with_a_warning_that_numbers_them()
    {
        var sheet = Rows(["Title"], ["time"], [1.0], [2.0], [3.0], [4.0], [5.0], [6.0]);
        var file = Read(With(new() { HiddenRows = [1, 3, 5, 6, 7] }, sheet));
        Assert.Equal(6, file.Test.Units);
        Assert.Contains("hidden, but were read like the others: 3, 5 to 7.", string.Concat(file.Warnings));
    }

    [Fact]
    public void A_far_cell_with_only_a_format_is_not_visited()
    {
        var far = new Extras { MoreRows = "<row r='1048576'><c r='XFD1048576' s='1'/></row>" };
        Assert.Equal(
            [
                ["time"],
                ["5"],
            ],
            Cells(With(far, Rows(["time"], [5.0])))
        );
    }

    [Theory]
    [InlineData("[h]:mm", "37.91666666666666", "910:00:00")]
    [InlineData("[mm]:ss.00", "0.000017361111", "0:00:01.500")]
    [InlineData("h:mm", "1.5", "36:00:00")]
    [InlineData("h:mm", "46060.5", "2026-02-07 12:00:00")]
    [InlineData("[$-409]d-mmm-yy;@", "46060", "2026-02-07")]
    [InlineData("0.0%", "0.57", "57%")]
    [InlineData("0 &quot;hours&quot;", "910", "910")]
    [InlineData("[Red]0.0\\ \\%", "60", "60")]
    [InlineData("General", "910", "910")]
    public void A_number_is_what_its_format_shows(string format, string stored, string shown)
    {
        var styles =
            $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>";
        var sheet = Rows([new Written("s='1'", $"<v>{stored}</v>")]);
        Assert.Equal(
            [
                [shown],
            ],
            Cells(With(new() { Parts = [("xl/styles.xml", styles)] }, sheet))
        );
    }

    [Fact]
    public void Shared_text_is_joined_from_its_runs()
    {
        const string Texts = "<sst><si/><si><r><t>Ti</t></r><r><t>me</t></r><rPh><t>taimu</t></rPh></si></sst>";
        var sheet = Rows([new Written("t='s'", "<v>1</v>")]);
        Assert.Equal(
            [
                ["Time"],
            ],
            Cells(With(new() { Parts = [("xl/sharedStrings.xml", Texts)] }, sheet))
        );
    }

    /// <summary>
    /// xlwt wrote the file. After a hidden sheet comes one whose last row is hidden, with C2:C3 merged, a typed error,
    /// and the formats [h]:mm, h:mm, yyyy-mm-dd and 0%.
    /// </summary>
    [Fact]
    public void An_xls_file_shows_the_same()
    {
        var workbook = File.ReadAllBytes(Checkout.File("tests", "Overstress.Tests", "Data", "kinds.xls"));
        string[][] expected =
        [
            ["a", "b", "c", "d"],
            ["910:00:00", "#REF!", "80", "60%"],
            ["36:00:00", "2026-02-07", "80", ""],
        ];
        Assert.Equal(expected, Cells(workbook));
        Assert.Contains("Row 3 of the sheet is hidden", OnlyTable(workbook, table => table.Warnings.Single()));
    }

    [Fact]
    public void A_file_that_another_program_holds_for_writing_can_be_read()
    {
        var path = Path.GetTempFileName();
        using var held = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Write,
            FileShare.Read | FileShare.Delete,
            1,
            FileOptions.DeleteOnClose
        );
        held.Write(Of(Rows(["time"], [5.0])));
        held.Flush();
        Assert.Equal([Observation.Failed(5)], LifeTest.Read(path).Observations);
    }

    private static object?[][] Rows(params object?[][] rows) => rows;

    private static byte[] WithUpperEnd(Written cell) => Of(Rows(["lower", "upper"], [100.0, 200.0], [200.0, cell]));

    private static T OnlyTable<T>(byte[] workbook, Func<ITable, T> read) =>
        new TableFile(new MemoryStream(workbook), Name).Read(tables => read(tables.Single()));

    private static List<string[]> Cells(byte[] workbook) => OnlyTable(workbook, AllRows);

    private static List<string[]> AllRows(ITable table)
    {
        var rows = new List<string[]>();
        using var cursor = table.Open();
        while (cursor.MoveNext())
        {
            rows.Add(cursor.TrimmedCells());
        }

        return rows;
    }
}
