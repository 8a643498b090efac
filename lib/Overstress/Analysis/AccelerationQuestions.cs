namespace Overstress;

/// <summary>The questions on how much stress accelerates, which an analysis answers unasked.</summary>
internal static class AccelerationQuestions
{
    /// <summary>Each tested stress other than use; with very many stresses, the two extremes.</summary>
    public static Stress[] StressesWithAFactor(Fit fit)
    {
        if (!fit.HasOneAcceleration)
        {
            return [];
        }

        var tested = fit.TestedStresses;
        if (tested.Count > ModelChecks.MostLevels)
        {
            tested = [tested[0], tested[^1]];
        }

        // Steps may return to a stress.
        return [.. tested.Distinct().Where(stress => stress != fit.Model.Acceleration.Use)];
    }

    /// <summary>The factor at a stress, named for what it multiplies.</summary>
    public static Quantity Factor(Fit fit, Stress stress)
    {
        var kind = fit.Model.Acceleration.ScalesHazard ? "hazard ratio" : "acceleration factor";
        return Quantity.AccelerationFactor(stress).Named($"{kind} at {fit.Describe(stress)}");
    }

    /// <summary>The activation energy; null without a thermal link.</summary>
    public static Quantity? ActivationEnergy(Fit fit)
    {
        var hasThermalLink = fit.Model.Acceleration.Links.Any(link => link.Unit is not null);
        if (!fit.HasOneAcceleration || !hasThermalLink)
        {
            return null;
        }

        return Quantity.ActivationEnergy.Named("activation energy (eV)");
    }
}
