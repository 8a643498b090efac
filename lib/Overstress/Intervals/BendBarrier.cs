namespace Overstress;

/// <summary>
/// Keeps a search of a joint likelihood from sharpening a bend before it needs to. As the first shape ν of a family
/// such as the ew grows, its lives come to end at an edge, and the likelihood gets a corner wherever that meets an
/// inspection. A search gains about 1 / ν by raising ν, and could then only crawl along the corner. The term
/// <code>−weight · log(1 + ν / sharp shape)</code>
/// keeps ν in proportion to the pull, so the corner stays rounded until the search is nearly done.
/// </summary>
internal sealed class BendBarrier
{
    /// <summary>
    /// Far below any pull, so that ν itself can still run off. A limit falls short by about this over the last pull.
    /// </summary>
    private const double Weight = 0.03;

    private static readonly double LogSharpShape = Math.Log(CauseHazard.LeastSharpShape);

    /// <summary>
    /// The coordinates that are the log of such a shape, each with the direction in which it sharpens.
    /// </summary>
    private readonly List<(int Index, int Sign)> coordinates = [];

    public BendBarrier(JointLikelihood likelihood)
    {
        for (var c = 0; c < likelihood.Causes.Length; c++)
        {
            var model = likelihood.Causes[c].Model;
            var parameter = model.CoefficientCount + model.Family.BendingShape;
            var position = Array.IndexOf(model.Free, parameter);
            if (position < 0 || !CauseStages.FamilyTendsToEdge(model.Family))
            {
                continue;
            }

            var index = likelihood.CoordinateRange(c).Start.Value + position;
            coordinates.Add((index, Sign: 1));
            if (model.ParameterAt(parameter).IsSignedShape)
            {
                coordinates.Add((index, Sign: -1));
            }
        }
    }

    /// <summary>Returns the term, and adds its derivatives to those given.</summary>
    public double Add(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var barrier = 0.0;
        foreach (var (i, sign) in coordinates)
        {
            var logRatio = sign * x[i] - LogSharpShape;
            var slope = 1 / (1 + Math.Exp(-logRatio));
            barrier -= Weight * LogSum.Of(0, logRatio);
            gradient[i] -= sign * Weight * slope;
            information[i * x.Length + i] += Weight * slope * (1 - slope);
        }

        return barrier;
    }
}
