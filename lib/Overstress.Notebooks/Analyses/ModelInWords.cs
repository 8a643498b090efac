namespace Overstress.Notebooks;

/// <summary>The formulas of a model, so that a reader can tell what its parameters mean.</summary>
internal static class ModelInWords
{
    /// <summary>The reliability under each built-in family, with x = t / scale.</summary>
    private static readonly Dictionary<Family, string> Laws = new()
    {
        [Family.Exponential] = "exp(−x)",
        [Family.Weibull] = "exp(−x^shape)",
        [Family.Lognormal] = "1 − Φ(ln x / sigma)",
        [Family.Loglogistic] = "1 / (1 + x^shape)",
        [Family.InverseWeibull] = "1 − exp(−x^−shape)",
        [Family.PowerGeneralizedWeibull] = "exp(1 − (1 + x^shape)^power)",
        [Family.ExtendedExponential] = "exp(1 − (1 + x)^power)",
        [Family.GeneralizedExponential] = "1 − (1 − exp(−x))^power",
        [Family.ExponentiatedWeibull] = "1 − (1 − exp(−x^shape))^power",
        [Family.GeneralizedHalfLogistic] = "(2 / (1 + exp(x)))^power",
        [Family.WeibullExponential] = "exp(−multiplier · (exp(x) − 1)^shape)",
        [Family.Gamma] = "1 − P(shape, x), with P the regularised incomplete gamma function",
        [Family.GeneralizedGamma] =
            "1 − P(1/q², x^(q/sigma) / q²) for q > 0 and P(1/q², x^(q/sigma) / q²) for q < 0, "
            + "with P the regularised incomplete gamma function",
        [Family.BirnbaumSaunders] = "1 − Φ((√x − 1/√x) / shape)",
        [Family.Gompertz] = "exp(−multiplier · (exp(x) − 1))",
        [Family.Burr] = "(1 + x^shape)^−power",
        [Family.Lomax] = "(1 + x)^−power",
    };

    /// <summary>Null for a family that has no formula here, such as a reader's own.</summary>
    public static Sentence? Of(LifeModel model)
    {
        if (!Laws.TryGetValue(model.Family, out var law))
        {
            return null;
        }

        var subject = model.Causes.Count > 0 ? $"Under cause {model.Causes[0]} alone, the" : "The";
        var stress = string.Join(' ', EffectOfStress(model.Acceleration));
        return Sentence.Of($"{subject} chance that a unit outlives a time t is {law}, where x = t / scale. {stress}");
    }

    private static IEnumerable<string> EffectOfStress(Acceleration acceleration)
    {
        if (acceleration == Acceleration.None)
        {
            yield break;
        }

        yield return "The scale given is that at the use stress.";
        foreach (var (index, link) in acceleration.Links.Index())
        {
            yield return Line(link, slope: index == 0 ? "slope" : "slope2");
        }

        if (acceleration.Links.Count == 0)
        {
            yield return acceleration.ScalesHazard
                ? "Under stress the hazard is multiplied by the factor."
                : "At another level the scale is divided by that level's factor.";
        }
    }

    private static string Line(Link link, string slope) =>
        link.Key switch
        {
            "arrhenius" => $"Its log is a straight line in 1/T, with T in kelvin, whose gradient is “{slope}”.",
            "eyring" =>
                $"The log of T · scale is a straight line in 1/T, with T in kelvin, whose gradient is “{slope}”.",
            "power" => $"Its log is a straight line in the log of the stress, whose gradient is “{slope}”.",
            _ => $"Its log is a straight line in the stress, whose gradient is “{slope}”.",
        };
}
