namespace Overstress.Cli.Tests.Architecture;

/// <summary>The formatter cannot break a string or a comment, so this test keeps those short.</summary>
public sealed class LineLengthTests
{
    [Theory]
    [InlineData("lib")]
    [InlineData("tests")]
    public void At_most_one_line_in_200_passes_120_columns_and_none_160(string folder)
    {
        var lines = (
            from file in SourceCode.FilesIn(Checkout.File(folder))
            from line in File.ReadLines(Checkout.File(folder, file)).Index()
            select (Place: $"{folder}/{file}:{line.Index + 1}", line.Item.Length)
        ).ToList();

        Assert.DoesNotContain(lines, line => line.Length > 160);
        var longLines = lines.Where(line => line.Length > 120).Select(line => line.Place).ToList();
        Assert.True(longLines.Count * 200 <= lines.Count, $"Over 120 columns:\n{string.Join('\n', longLines)}");
    }
}
