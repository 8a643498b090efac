namespace Overstress.Notebooks;

/// <summary>What several displays ask of a fit.</summary>
internal static class FitFacts
{
    /// <summary>Whether the model has a maximum, or else its limiting model has.</summary>
    public static bool HasEstimateOrLimit(this Fit fit) => fit.OrLimit.Status == FitStatus.Estimated;

    /// <summary>What the fit maximised: its name, to begin a sentence or title an axis, and its supremum.</summary>
    public static (string Name, double Value) Maximised(this Fit fit) =>
        fit.Estimator == Estimator.Spacings
            ? ("Log product of spacings", fit.LogSpacings)
            : ("Log-likelihood", fit.LogLikelihood);

    /// <summary>Whether stress has no effect in the model, so that all units are one sample.</summary>
    public static bool IgnoresStress(this Fit fit)
    {
        var acceleration = fit.Model.Acceleration;
        return acceleration.Links.Count == 0 && acceleration.Levels.Count == 0;
    }

    /// <summary>The name of the model that a chart draws, which is the limit where there is no maximum.</summary>
    public static string DrawnModelName(this Fit fit)
    {
        var drawn = fit.OrLimit;
        if (drawn.Model.Causes.Count > 0)
        {
            return $"the system ({drawn.Model})";
        }

        var name = drawn.LimitOf is null ? fit.Model.ToString() : $"{drawn.Model} (the limit of the {drawn.LimitOf})";
        return fit.Estimator == Estimator.Spacings ? $"{name}, by spacings" : name;
    }
}
