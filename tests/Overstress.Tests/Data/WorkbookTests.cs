using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class WorkbookTests
{
    private static readonly object?[][] DataSheet =
    [
        ["Test 7"],
        [],
        ["Hours", "Failed", "Qty", "Temperature"],
        [910.5, true, 1.0, 80.0],
        ["2000", false, 3.0, 80.0],
        [1480.0, true, 2.0, 120.0],
    ];

    [Fact]
    public void A_workbook_gives_the_clean_rows()
    {
        object?[] note = ["notes"];
        var workbook = TestWorkbook.Of([note], DataSheet);
        Assert.Equal(CleanRows, Read(workbook, Thermal).Test.Observations);
    }

    [Fact]
    public void Of_two_sheets_with_data_one_must_be_chosen()
    {
        var workbook = TestWorkbook.Of(DataSheet, DataSheet);
        Assert.Contains("several sheets: S1, S2", Refusal(workbook));
        Assert.Equal(CleanRows, Read(workbook, Thermal with { Sheet = "s2" }).Test.Observations);
    }

    [Fact]
    public void A_fault_is_named_by_the_row_that_Excel_shows()
    {
        object?[] rowWithoutTime = [null, true, 1.0, 80.0];
        object?[][] sheet = [.. DataSheet, rowWithoutTime];
        Assert.Contains("row 7, column 'Hours'", Refusal(TestWorkbook.Of(sheet)));
    }

    [Fact]
    public void A_stored_number_has_no_doubtful_decimal_mark()
    {
        var test = Read(WorkbookWithOneTime(1.234)).Test;
        Assert.Equal(1.234, test.Observations[0].Time);
    }

    [Fact]
    public void A_workbook_that_would_unpack_to_gigabytes_is_refused()
    {
        // A zip file's directory states each entry's unpacked size, this many bytes after the entry's signature.
        const int OffsetOfSize = 24;
        var workbook = WorkbookWithOneTime(1.0);
        var lastEntry = workbook.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.GetBytes(2_000_000_000).CopyTo(workbook, lastEntry + OffsetOfSize);
        Assert.Contains("limit of 1 GiB", Refusal(workbook));
    }

    private static byte[] WorkbookWithOneTime(double time)
    {
        object?[][] sheet =
        [
            ["time"],
            [time],
        ];
        return TestWorkbook.Of(sheet);
    }
}
