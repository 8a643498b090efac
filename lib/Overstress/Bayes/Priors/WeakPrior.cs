namespace Overstress;

/// <summary>The beliefs of <see cref="Prior.Weak"/>.</summary>
internal static class WeakPrior
{
    /// <summary>The standard deviation of a log life, or of a change in it: a factor of 22,000.</summary>
    private const double SdOfLogLife = 10;

    /// <summary>The standard deviation of a log shape: a factor of 7.</summary>
    private const double SdOfLogShape = 2;

    /// <summary>That of the generalized gamma's q, which is 1 for the Weibull and −1 for the inverse Weibull.</summary>
    private const double SdOfSignedShape = 2;

    /// <summary>A model's parameters are its scale, then its slopes or factors, then its shapes.</summary>
    private const int ScaleIndex = 0;

    private const int FirstSlopeIndex = 1;

    /// <summary>One belief for each free parameter, in their order.</summary>
    public static PriorMargin[] Margins(LifeModel model, LifeTest test) =>
        [.. Beliefs(model, test).Select(pair => new PriorMargin(pair.Quantity, pair.Belief) { IsStated = false })];

    private static IEnumerable<(Quantity Quantity, Belief Belief)> Beliefs(LifeModel model, LifeTest test) =>
        model.CauseModels.Length > 0 ? BeliefsForEachCause(model, test) : BeliefsForOneCause(model, test);

    private static IEnumerable<(Quantity Quantity, Belief Belief)> BeliefsForEachCause(LifeModel model, LifeTest test)
    {
        foreach (var risk in model.CauseModels)
        {
            foreach (var (quantity, belief) in Beliefs(risk.Model, test))
            {
                yield return (quantity.OfCause(risk.Name), belief);
            }
        }
    }

    private static IEnumerable<(Quantity Quantity, Belief Belief)> BeliefsForOneCause(LifeModel model, LifeTest test)
    {
        var acceleration = model.Acceleration;
        var stresses = acceleration.Steps?.Stresses ?? test.Stresses;
        double[] testedRanges = [.. acceleration.Links.Select((_, link) => TestedRange(acceleration, link, stresses))];
        var hasSlopes = testedRanges.Length > 0;

        foreach (var index in model.Free)
        {
            var parameter = model.QuantityAt(index);
            if (index == ScaleIndex)
            {
                yield return (Quantity.MiddleScale(stresses), Belief.Lognormal(test.MeanLogTime, SdOfLogLife));
            }
            else if (model.ParameterAt(index).IsSignedShape)
            {
                yield return (parameter, Belief.Normal(mean: 0, SdOfSignedShape));
            }
            else if (index >= model.CoefficientCount)
            {
                yield return (parameter, Belief.Lognormal(meanOfLog: 0, SdOfLogShape));
            }
            else if (hasSlopes)
            {
                // Across the tested stresses, log life changes by slope × range.
                var sdOfSlope = SdOfLogLife / testedRanges[index - FirstSlopeIndex];
                yield return (parameter, Belief.Normal(mean: 0, sdOfSlope));
            }
            else
            {
                // An acceleration factor.
                yield return (parameter, Belief.Lognormal(meanOfLog: 0, SdOfLogLife));
            }
        }
    }

    /// <summary>The range of the tested stresses, on the scale in which one link makes log life linear.</summary>
    private static double TestedRange(Acceleration acceleration, int link, IReadOnlyList<Stress> stresses)
    {
        double Transformed(Stress stress) =>
            acceleration.Links[link].Transform(link == 0 ? stress.First : stress.Second);

        var tested = stresses.Select(Transformed).DefaultIfEmpty().ToArray();
        var range = tested.Max() - tested.Min();
        if (range > 0)
        {
            return range;
        }

        // With one level only, the way to use stress stands in for the tested range.
        var distanceToUse = Math.Abs(tested[0] - Transformed(acceleration.Use));
        return distanceToUse > 0 ? distanceToUse : 1;
    }
}
