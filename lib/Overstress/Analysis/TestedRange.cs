namespace Overstress;

/// <summary>The range that a test covered, of the one stress that a link acts on.</summary>
/// <param name="Index">0 for the first stress, 1 for the second.</param>
/// <param name="Link">How that stress acts.</param>
/// <param name="Use">Its value in use.</param>
/// <param name="Lowest">Its lowest value on test.</param>
/// <param name="Highest">Its highest value on test.</param>
/// <param name="UseWithLowest">The conditions of use, but with this stress at its lowest.</param>
/// <param name="UseWithHighest">The conditions of use, but with this stress at its highest.</param>
internal sealed record TestedRange(
    int Index,
    Link Link,
    double Use,
    double Lowest,
    double Highest,
    Stress UseWithLowest,
    Stress UseWithHighest
)
{
    /// <summary>One range for each link; none if the test has no units.</summary>
    public static List<TestedRange> OfEachLink(Fit fit)
    {
        List<TestedRange> ranges = [];
        var tested = fit.TestedStresses;
        if (tested.Count == 0)
        {
            return ranges;
        }

        var use = fit.Model.Acceleration.Use;
        foreach (var (j, link) in fit.Model.Acceleration.Links.Index())
        {
            var lowest = tested.Min(stress => Part(stress, j));
            var highest = tested.Max(stress => Part(stress, j));
            var useWithLowest = WithPart(use, j, lowest);
            var useWithHighest = WithPart(use, j, highest);
            ranges.Add(new TestedRange(j, link, Part(use, j), lowest, highest, useWithLowest, useWithHighest));
        }

        return ranges;
    }

    private static double Part(Stress stress, int link) => link == 0 ? stress.First : stress.Second;

    private static Stress WithPart(Stress stress, int link, double value) =>
        link == 0 ? stress with { First = value } : stress with { Second = value };
}
