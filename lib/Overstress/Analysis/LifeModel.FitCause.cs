namespace Overstress;

public sealed partial class LifeModel
{
    /// <summary>
    /// The fit of one cause of failure, as if the others did not act: its part of the joint fit in which every cause of
    /// the test has this model, with parameters of its own. A model of competing causes gives each cause its own part.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// No unit failed of that cause; or there are inspections, and a failure has no cause.
    /// </exception>
    public Fit FitCause(LifeTest test, string cause)
    {
        var causes = test.Causes;
        if (!causes.Contains(cause))
        {
            var remedy =
                causes.Count == 0
                    ? "The test records no causes; give each failure one."
                    : $"Choose one of: {string.Join(", ", causes)}.";
            throw new InvalidInputException($"No unit failed of '{cause}'. {remedy}");
        }

        // With known failure times the joint likelihood is a product over the causes, so the others need no fit.
        var hasInspections = test.Observations.Any(row => row.IsInterval);
        if (HasCompetingCauses)
        {
            Offset(cause, out var own);
            return hasInspections ? Fit(test).Cause(cause) : own.Fit(test.ForCause(cause));
        }

        if (!hasInspections || causes.Count == 1)
        {
            return Fit(test.ForCause(cause));
        }

        return ForEachCause(causes).Fit(test).Cause(cause);
    }
}
