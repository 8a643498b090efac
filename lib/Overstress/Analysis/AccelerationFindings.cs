namespace Overstress;

/// <summary>The answers on how much stress accelerates, which an analysis gives unasked.</summary>
internal static class AccelerationFindings
{
    /// <summary>
    /// The factor at each tested stress other than use; with very many stresses, at the two extremes.
    /// </summary>
    public static IReadOnlyList<(Stress Stress, Finding Factor)> Factors(Inference inference)
    {
        var fit = inference.Fit;
        if (!fit.HasOneAcceleration)
        {
            return [];
        }

        var acceleration = fit.Model.Acceleration;
        List<(Stress Stress, Finding Factor)> factors = [];
        foreach (var stress in StressesToReport(fit.TestedStresses))
        {
            if (stress != acceleration.Use)
            {
                var name = $"acceleration factor at {acceleration.Describe(stress)}";
                var factor = inference.Answer(Quantity.AccelerationFactor(stress).Named(name));
                factors.Add((stress, factor));
            }
        }

        return factors.AsReadOnly();
    }

    /// <summary>The activation energy; null without a thermal link.</summary>
    public static Finding? ActivationEnergy(Inference inference)
    {
        var fit = inference.Fit;
        var hasThermalLink = fit.Model.Acceleration.Links.Any(link => link.Unit is not null);
        if (!fit.HasOneAcceleration || !hasThermalLink)
        {
            return null;
        }

        return inference.Answer(Quantity.ActivationEnergy.Named("activation energy (eV)"));
    }

    private static IEnumerable<Stress> StressesToReport(IReadOnlyList<Stress> tested)
    {
        if (tested.Count > ModelChecks.MostLevels)
        {
            return [tested[0], tested[^1]];
        }

        // Steps may return to a stress.
        return tested.Distinct();
    }
}
