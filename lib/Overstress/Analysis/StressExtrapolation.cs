namespace Overstress;

/// <summary>How far the use stress lies from the tested ones.</summary>
/// <param name="Sentence">In words: a sentence for each link.</param>
/// <param name="Widths">In widths of the tested range, on the link's scale. Of two links, the greater.</param>
internal sealed record StressExtrapolation(string Sentence, double Widths)
{
    /// <summary>Null without a link.</summary>
    public static StressExtrapolation? Of(Fit fit)
    {
        var byLink = TestedRange.OfEachLink(fit).ConvertAll(range => Beyond(range, Writer(fit, range)));
        if (byLink.Count == 0)
        {
            return null;
        }

        var sentences = string.Join(' ', byLink.Select(each => each.Sentence));
        return new StressExtrapolation(sentences, byLink.Max(each => each.Widths));
    }

    private static Func<double, string> Writer(Fit fit, TestedRange range) =>
        value => fit.Test.DescribeStress(value, range.Index, fit.Model.Acceleration);

    private static StressExtrapolation Beyond(TestedRange range, Func<double, string> write)
    {
        var link = range.Link;
        var subject = $"The use stress {write(range.Use)}";
        var nearestTested = Math.Clamp(range.Use, range.Lowest, range.Highest);
        var gap = Math.Abs(link.Transform(range.Use) - link.Transform(nearestTested));
        if (gap == 0)
        {
            return new StressExtrapolation($"{subject} lies within {Describe(range, write)}.", Widths: 0);
        }

        var width = Math.Abs(link.Transform(range.Highest) - link.Transform(range.Lowest));
        var widths = gap / width;
        var side = range.Use < range.Lowest ? "below" : "above";
        var sentence = $"{subject} lies {side} {Describe(range, write)}";

        // One tested stress has no width to measure by.
        if (double.IsFinite(widths))
        {
            sentence += Invariant($", by {widths:0.00} times its width on the {link} scale");
        }

        return new StressExtrapolation($"{sentence}.", widths);
    }

    private static string Describe(TestedRange range, Func<double, string> write)
    {
        var lowest = write(range.Lowest);
        var highest = write(range.Highest);
        return range.Lowest == range.Highest ? $"the one tested, {lowest}" : $"the tested range, {lowest} to {highest}";
    }
}
