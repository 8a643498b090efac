using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks;

/// <summary>Makes the picture and the stored draws of a <see cref="DraggablePrior"/>.</summary>
internal sealed class DragData
{
    /// <summary>For all the draws, so that with its picture a display stays well under 200 KB.</summary>
    private const int MostCharacters = 140_000;

    /// <summary>Enough for a smooth curve of the prior.</summary>
    private const int DrawsBeforeData = 1200;

    /// <summary>The answer, the weight and the deviance.</summary>
    private const int ColumnsBesideBeliefs = 3;

    /// <summary>Without weights to trust, a belief this far in a tail of the data alone may conflict.</summary>
    private const double TailWithoutWeights = PriorConflict.Significance / 2;

    private readonly Posterior posterior;
    private readonly MovableBelief[] beliefs;
    private readonly AnswerBeforeData before;
    private readonly StoredDraws storedBefore;
    private readonly WeightedDraw[] draws;

    public DragData(Posterior posterior, Quantity answer, long seed)
    {
        this.posterior = posterior;
        beliefs = [.. posterior.Prior.Margins.Select(margin => new MovableBelief(margin, posterior))];
        before = new AnswerBeforeData(posterior, beliefs, answer, DrawsBeforeData, seed);
        storedBefore = StoredDraws.BeforeData(before, beliefs);

        var columns = ColumnsBesideBeliefs + beliefs.Length + beliefs.Count(belief => belief.Margin.Range95 is null);
        var count = (MostCharacters - storedBefore.Characters()) / (columns * PackedColumn.CharactersPerValue);
        draws = WideDraws.Of(posterior, beliefs, answer, (int)count, seed);
        Picture = Draw(answer);
    }

    public DragPicture Picture { get; }

    /// <param name="digits">The significant digits to which an answer is shown.</param>
    /// <param name="code">What repeats a setting.</param>
    public string ToJson(int digits, RepeatingCode code)
    {
        var dataAlone = posterior.DataAlone;
        var meanOfDataAlone = dataAlone.MeanLogLikelihood;
        var counts = Enumerable.Range(1, beliefs.Length);
        return DragJson.Write(
            new
            {
                Answer = new { Scale = Picture.Axis.Scale.ToString(), Digits = digits },
                Axis = new
                {
                    From = Picture.Axis.Ends.Lower,
                    To = Picture.Axis.Ends.Upper,
                    DensityCurve.Steps,
                    DensityCurve.MostSizeForSmoothing,
                    DragPicture.Headroom,
                    OriginalPeak = Picture.Posterior.Max(),
                },
                Beliefs = beliefs.Select((belief, index) => new StoredBelief(belief, before.Slopes[index], dataAlone)),
                Code = code,
                ConflictRule = new
                {
                    Limits = counts.Select(count => ChiSquared.InvCDF(count, 1 - PriorConflict.Significance)),
                    TailForNaming = ConflictSearch.NamingSignificance / 2,
                    TailWithoutWeights,
                },
                Prior = storedBefore,
                Posterior = StoredDraws.AfterData(draws, beliefs),
                ExtraDeviances = PackedColumn.Of(draws.Select(draw => 2 * (meanOfDataAlone - draw.LogLikelihood))),
            }
        );
    }

    private DragPicture Draw(Quantity answer)
    {
        var original = Sorting.Sorted(posterior.UnconstrainedDraws(answer));
        var beyondEachLimit = (int)(MovableBelief.Tail * original.Length);
        var limits = new Interval(original[beyondEachLimit], original[^(beyondEachLimit + 1)]);
        if (!(limits.Length > 0 && double.IsFinite(limits.Length)))
        {
            throw new InvalidInputException(
                $"{answer} has no interval to draw: it is held fixed, or it is infinite. Follow another quantity."
            );
        }

        var axis = DragAxis.Around(limits, draws, answer.Range);
        return new DragPicture(
            answer.NameIn(posterior.Test),
            axis,
            Prior: DensityCurve.Of(before.UnderOriginal(), axis.Ends),
            Posterior: DensityCurve.Of(original.Select(value => (value, 1.0)), axis.Ends),
            limits,
            Median: original[original.Length / 2]
        );
    }
}
