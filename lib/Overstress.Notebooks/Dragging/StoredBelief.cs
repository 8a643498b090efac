using System.Text.Json;

namespace Overstress.Notebooks;

/// <summary>All that the script needs to know of one belief. The properties are its names in the page.</summary>
internal sealed class StoredBelief(MovableBelief belief, double? slope, Posterior dataAlone)
{
    private const int QuantilesOfDataAlone = 100;
    private const int FewestDigitsShown = 3;

    /// <summary>An end with no more digits than this was probably typed so, and is shown in full.</summary>
    private const int MostDigitsTyped = 6;

    private readonly PriorMargin margin = belief.Margin;
    private readonly double[] drawsOfDataAlone = Sorting.Sorted(dataAlone.UnconstrainedDraws(belief.Quantity));

    public string Name => margin.Quantity.Name;

    /// <summary>The name over its control, where a life has its unit.</summary>
    public string Label => margin.Quantity.NameIn(dataAlone.Test);

    /// <summary>The name as a C# string. JSON's escapes are also C#'s.</summary>
    public string Quoted => JsonSerializer.Serialize(Name, DragJson.Options);

    public string Scale => margin.Quantity.Range.ToString();

    public bool IsStated => margin.IsStated;

    public string? Key => margin.Key;

    public string? Code => margin.Code;

    public string? Text => margin.Text;

    /// <summary>The belief in words, unless its range says it all.</summary>
    public string Form
    {
        get
        {
            if (!margin.IsStated)
            {
                return "the weak prior";
            }

            return margin.Range95 is null ? margin.Belief.ToString() : "";
        }
    }

    /// <summary>Null unless the belief is no more than a range.</summary>
    public Ends? ExactRange => margin.Range95 is { } range ? new Ends(range.Lower, range.Upper) : null;

    /// <summary>The middle 95%, rounded for the boxes, but not so far that a narrow range changes its width.</summary>
    public Ends ShownRange
    {
        get
        {
            var scale = margin.Quantity.Range;
            var exact = ExactRange;
            if (exact is not null && WasTyped(exact.Low) && WasTyped(exact.High))
            {
                return exact;
            }

            return new Ends(Rounded(belief.Range.Lower), Rounded(belief.Range.Upper));

            double Rounded(double end)
            {
                const double ShareOfRange = 0.005;
                var roundings = Enumerable
                    .Range(FewestDigitsShown, 12)
                    .Select(n => Digits.Round(scale.Constrain(end), n));
                return roundings.FirstOrDefault(
                    rounded => Math.Abs(scale.Unconstrain(rounded) - end) < ShareOfRange * belief.Range.Length,
                    defaultValue: scale.Constrain(end)
                );
            }
        }
    }

    /// <summary>The ends of the track, and the stretch about the posterior on which it is finest.</summary>
    public object Track =>
        new
        {
            From = belief.Track.Lower,
            To = belief.Track.Upper,
            Centre = MovableBelief.Middle(belief.PosteriorRange),
            FineLength = belief.PosteriorRange.Length,
        };

    /// <summary>Of the answer in this quantity, before any data; null if it is not linear.</summary>
    public double? Slope => slope;

    /// <summary>Evenly spaced quantiles of the unconstrained value under the weak prior.</summary>
    public float[] DataAlone =>
        [
            .. Enumerable
                .Range(0, QuantilesOfDataAlone)
                .Select(i =>
                    (float)drawsOfDataAlone[(int)((i + 0.5) / QuantilesOfDataAlone * drawsOfDataAlone.Length)]
                ),
        ];

    /// <summary>The chance that a draw from the original belief is below one under the weak prior.</summary>
    public double ChanceBelowData => drawsOfDataAlone.Average(margin.ProbabilityBelow);

    private static bool WasTyped(double end) => Digits.Round(end, MostDigitsTyped) == end;

    /// <summary>A range, in the quantity's own units.</summary>
    internal sealed record Ends(double Low, double High);
}
