using Overstress.Notebooks;

namespace Overstress.Cli.Fitting;

/// <summary>The section of a report in which the reader can change the prior.</summary>
internal static class DragSection
{
    private const string Heading = "Try another prior";

    /// <summary>Empty if the analysis has no posterior.</summary>
    public static string Of(Analysis analysis)
    {
        if (analysis.Posterior is not { } posterior)
        {
            return "";
        }

        return $"<section class=\"report\"><h2>{Heading}</h2>\n{Content(analysis, posterior).ToHtml()}</section>";
    }

    private static IDisplay Content(Analysis analysis, Posterior posterior)
    {
        var life = analysis.Lives.Count > 0 ? analysis.Lives[0].Quantity : Quantity.Life(10);
        var unit = posterior.Test.TimeUnit;
        var named = unit is null ? life : life.Named($"{life.Name} ({unit})");
        try
        {
            return DraggablePrior.InReport(posterior, analysis.Questions.Seed, named);
        }
        catch (InvalidInputException whyNot)
        {
            // The rest of the report stands without it.
            return Sentence.Of($"{whyNot.Message} To try another prior, run fit again with --prior.");
        }
    }
}
