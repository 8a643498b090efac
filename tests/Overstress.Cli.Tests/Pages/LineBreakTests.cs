using AngleSharp.Dom;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;

namespace Overstress.Cli.Tests.Pages;

public sealed class LineBreakTests
{
    [Fact]
    public void Flags_and_numbers_with_units_stay_whole_and_no_word_changes()
    {
        var content = Finished(
            "At 50 °C, 2 hours or 3000 h gave 1.9 ± 0.4. Try `--check` or `overstress run --profile paper`."
        );
        string[] whole = ["50 °C", "3000 h", "1.9 ± 0.4", "--check", "--profile"];
        Assert.Equal(whole, content.QuerySelectorAll(".unbroken").Select(piece => piece.TextContent));
        Assert.Equal(
            "At 50 °C, 2 hours or 3000 h gave 1.9 ± 0.4. Try --check or overstress run --profile paper.",
            Markup.Words(content)
        );
    }

    [Fact]
    public void A_long_call_may_break_between_its_parts_and_is_still_one_word_to_a_search()
    {
        const string Call = "truth.ExpectedInformation(plan).VarianceOfLog(b10)";
        var content = Finished($"`{Call}`");
        Assert.Equal(3, content.QuerySelectorAll("wbr").Length);
        Assert.Equal(Call, Markup.Words(content));
    }

    [Fact]
    public void A_bar_in_the_code_of_a_table_loses_its_backslash() =>
        Assert.Equal("a|b", Finished("| x | y |\n|---|---|\n| `a\\|b` | c |").QuerySelector("code")!.TextContent);

    [Fact]
    public void A_table_of_sentences_stacks_with_its_headers_and_one_of_figures_does_not()
    {
        const string Header = "| a | b | c |\n|---|---|---|\n";
        Assert.Null(Finished($"{Header}| 1 | 2 | 3 |").QuerySelector(".stacks"));

        var wordy = Finished($"{Header}| 1 | 2 | {new string('x', 80)} |");
        var headers = wordy.QuerySelectorAll(".stacks td").Select(cell => cell.GetAttribute("data-header"));
        Assert.Equal("abc", string.Concat(headers));
    }

    private static IElement Finished(string markdown)
    {
        var content = Markup.Parse($"<div class=\"prose\">{Prose.Html(markdown)}</div>");
        Prose.Finish(content);
        return content;
    }
}
