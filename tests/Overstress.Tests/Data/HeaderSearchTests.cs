using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class HeaderSearchTests
{
    private static readonly Observation[] Listed =
    [
        Observation.Failed(73),
        Observation.Failed(104.5),
        Observation.Survived(2000),
    ];

    [Theory]
    [InlineData("73\n104.5\n2000+\n")]
    [InlineData("# bearings, lot 7\n  73\n\n104,5\n>2000")]
    [InlineData("73 h\n104.5 h\n>2000 h")]
    [InlineData("73, 104.5, 2000+")]
    [InlineData("73,104.5,2000+,\n")]
    [InlineData("73 104,5 2000+")]
    [InlineData("73;104,5;2000+")]
    [InlineData("73\t104.5\t2000+")]
    public void A_bare_list_is_of_times(string text)
    {
        var file = Read(text);
        Assert.Equal(Listed, file.Test.Observations);
        Assert.Contains(file.Notes, note => note.Contains("no header", StringComparison.Ordinal));
    }

    [Fact]
    public void A_sheet_may_be_a_bare_list_too()
    {
        object?[] times = [73.0, 104.5, "2000+"];
        var column = Array.ConvertAll(times, time => new[] { null, time });
        Assert.Equal(Listed, Read(TestWorkbook.Of(column)).Test.Observations);
        Assert.Equal(Listed, Read(TestWorkbook.Of([times])).Test.Observations);
    }

    [Theory]
    [InlineData("910,1\n1300,0")]
    [InlineData("910 105\n800 125")]
    [InlineData("910,1,80\n1300,0,80")]
    [InlineData("910 F\n1300 S")]
    [InlineData("910\t1\n1300\t0")]
    [InlineData("73 104 298\n351 365")]
    public void Several_columns_without_a_header_are_not_guessed(string text) =>
        Assert.Contains("header", Refusal(text));

    [Fact]
    public void A_sentence_with_known_names_is_not_the_header()
    {
        var prose = Enumerable
            .Range(1, 60)
            .Select(number => $"{number}. Logged in 1987, as Table {number} says\nbelow");
        var text =
            $"{string.Join('\n', prose)}\nTime, temperature, voltage, status\nfollow.\n\nHours\n"
            + "-----\n73\n104.5\n2000+";
        Assert.Equal(Listed, Read(text).Test.Observations);
    }

    [Fact]
    public void A_long_run_of_comments_may_precede_the_header()
    {
        var comments = string.Concat(Enumerable.Range(1, 150).Select(number => $"# {number}\n"));
        Assert.Equal(Listed, Read($"{comments}time\n73\n104.5\n2000+").Test.Observations);
    }

    [Theory]
    [InlineData("note,time\n\"cracked\nlot 7, tray 2\",73\nx,104.5\ny,2000+")]
    [InlineData("time,status,note\n73,1,\"cracked\nlot 7, tray 2, shelf 3\"\n104.5,1,\n2000,0,")]
    [InlineData("time,status,note\n73,1,\"seen:\n3 cracks, 2 leaks, 1 burn\n\nmore\"\n104.5,1,\n2000,0,")]
    public void A_note_may_have_several_lines(string text) => Assert.Equal(Listed, Read(text).Test.Observations);

    [Theory]
    [InlineData("time,status,note\n73,1,\"5 inch\n104.5,1,\n2000,0,")]
    [InlineData("time,status,note\n73,1,\"5 inch\n104.5,1,3\"\n2000,0,")]
    [InlineData("note,time,status\n\"5 inch,73,1\n3\",104.5,1\n,2000,0")]
    [InlineData("time,status,note\n73,1,\"5 inch\n104.5,1\n2000,0")]
    public void A_stray_quotation_mark_loses_no_rows(string text)
    {
        Assert.Contains("Close it, or remove it", Refusal(text));
        Assert.Equal(Listed, Read(text.Replace("\"", "", StringComparison.Ordinal)).Test.Observations);
    }

    [Theory]
    [InlineData("73,1\n104.5,1\n2000,0", "names each column", "time,status\n73,1\n104.5,1\n2000,0")]
    [InlineData("73\n104.5\n2 000+", "add the first line time", "time\n73\n104.5\n2 000+")]
    [InlineData("73 104.5\n2000+", "on its own line", "73\n104.5\n2000+")]
    [InlineData("73,1\ntime,n\n104.5,1\n2000+,1", "Move it below", "time,n\n73,1\n104.5,1\n2000+,1")]
    [InlineData(
        "x,7,2\nid,time,n\na,73,1\nb,104.5,1\nc,2000+,1",
        "'# '",
        "# x,7,2\nid,time,n\na,73,1\nb,104.5,1\nc,2000+,1"
    )]
    [InlineData("time,n\n73,1\n104,5,1\n2000+,1", "quotation marks", "time,n\n73,1\n\"104,5\",1\n2000+,1")]
    [InlineData("time,n\na,73,1\nb,104.5,1\nc,2000+,1", "its name", "id,time,n\na,73,1\nb,104.5,1\nc,2000+,1")]
    [InlineData("id time n\na 73 1\n104.5 1\nc 2000+ 1", "Write \"\"", "id time n\na 73 1\n\"\" 104.5 1\nc 2000+ 1")]
    [InlineData("id time\na 73\nlot 7 104.5\nc 2000+", "several words", "id time\na 73\n\"lot 7\" 104.5\nc 2000+")]
    [InlineData("time n\n73 1\n104.5 1\n2000+ 1\nend at 5 pm", "'# '", "time n\n73 1\n104.5 1\n2000+ 1\n# end at 5 pm")]
    public void Editing_the_file_as_advised_gives_the_right_test(string text, string advice, string mended)
    {
        var message = Refusal(text);
        Assert.Contains(advice, message);
        Assert.DoesNotContain("delete", message, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(Listed, Read(mended).Test.Observations);
    }

    [Fact]
    public void Giving_the_option_advised_gives_the_right_test()
    {
        const string DecimalCommas = "73,0\n104,5\n2000,0+";
        Assert.Contains("--decimal-mark comma", Refusal(DecimalCommas));
        Assert.Equal(Listed, Read(DecimalCommas, new() { DecimalMark = DecimalMark.Comma }).Test.Observations);

        const string Unknown = "Lot 7\nid gears\na 73\nb 104.5\nc 2000+";
        Assert.Contains("'id | gears'", Refusal(Unknown));
        Assert.Equal(Listed, Read(Unknown, new() { Time = "gears" }).Test.Observations);

        const string Ends = "a,b\n100,200";
        Assert.Contains("--lower and --upper", Refusal(Ends));
        var test = Read(Ends, new() { Lower = "a", Upper = "b" }).Test;
        Assert.Equal([Observation.FailedBetween(100, 200)], test.Observations);
    }
}
