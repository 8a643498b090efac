namespace Overstress;

/// <summary>Warns where the data reject the values that were held, which no interval allows for.</summary>
internal static class HeldValueWarnings
{
    private const double Significance = 0.05;

    public static IEnumerable<string> Of(Fit fit)
    {
        if (fit.Estimator == Estimator.Spacings)
        {
            yield break;
        }

        // One cause of a joint likelihood cannot be refitted alone. Its system is tested instead.
        var free = WithNothingHeld(fit.Model);
        var heldCount = free.Dimension - fit.Model.Dimension;
        if (heldCount <= 0 || fit.Joint is not null || !fit.HasEstimateOrLimit)
        {
            yield break;
        }

        var gain = free.Fit(fit.Test).LogLikelihood - fit.LogLikelihood;
        if (!double.IsFinite(gain) || gain <= 0)
        {
            yield break;
        }

        var test = new AssumptionTest("the held values", 2 * gain, heldCount);
        if (test.PValue < Significance)
        {
            var held = fit.Model.Parameters.Where(parameter => parameter.FixedAt is not null);
            yield return $"The data reject the held values of {string.Join(", ", held.Select(each => each.Name))} "
                + Invariant($"(likelihood ratio {test.Statistic:F1}, ")
                + Invariant($"p = {test.PValue:G2} by chi-square). ")
                + "The answers and their intervals take those values as true. Check them, or hold fewer.";
        }
    }

    private static LifeModel WithNothingHeld(LifeModel model) =>
        model.HasCompetingCauses
            ? LifeModel.Competing(model.CauseModels.Select(risk => (risk.Name, WithNothingHeld(risk.Model))))
            : model.Family.With(model.Acceleration);
}
