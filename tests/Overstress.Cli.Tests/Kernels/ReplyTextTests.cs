using Overstress.Interactive;
using Overstress.Notebooks;

namespace Overstress.Cli.Tests.Kernels;

/// <summary>The errors and completions that Jupyter is sent.</summary>
public sealed class ReplyTextTests
{
    [Fact]
    public void An_error_of_the_library_is_its_message_alone()
    {
        var missing = Record.Exception(() => LifeTest.Read("no-such-file.csv"))!;
        var noBins = Record.Exception(() => Chart.Of("", "x", "y").Histogram("h", [1], bins: 0))!;

        Assert.Equal(missing.Message, ErrorText.Of(missing.ToString()));
        Assert.Equal(missing.Message, ErrorText.Of(new AggregateException(missing).ToString()));
        Assert.Equal(
            missing.Message,
            ErrorText.Of(new System.Reflection.TargetInvocationException(missing).ToString())
        );
        Assert.Equal(noBins.Message.ReplaceLineEndings("\n"), ErrorText.Of(noBins.ToString()));
    }

    [Fact]
    public void Any_other_error_keeps_its_type_and_trace()
    {
        var text = ErrorText.Of(Record.Exception(() => Array.Empty<int>().First())!.ToString());

        Assert.StartsWith("System.InvalidOperationException", text);
        Assert.Contains("   at ", text);
    }

    [Theory]
    [InlineData("fit.Li", 4, "Life Limit")]
    [InlineData("fit.li", 4, "Life Limit")]
    [InlineData("fit.", 4, "Aic Life Limit Select")]
    [InlineData("x + \\sig", 4, "σ")]
    [InlineData("\\Omega", 0, "Ω")]
    [InlineData("\\omega", 0, "ω")]
    public void Completions_fit_the_word_begun(string typed, int start, string matches)
    {
        var completions = Completions.Of(typed, ["Aic", "Life($1)", "Life", "Limit", "Select<$1>($2)"]);

        Assert.Equal(start, completions.Start);
        Assert.Equal(matches.Split(' '), completions.Matches);
    }
}
