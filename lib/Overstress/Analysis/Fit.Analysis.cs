namespace Overstress;

// What every part of an analysis asks of its fit.
public sealed partial class Fit
{
    /// <summary>
    /// Whether this is one cause's part of a fit that does not separate, as with inspections. Its log-likelihood and
    /// AIC are then those of all causes, and an analysis tests neither its shape nor its link.
    /// </summary>
    public bool IsFittedJointly => Joint is not null;

    /// <summary>Whether <see cref="OrLimit"/> gives estimates: those of the family, or of its limiting model.</summary>
    internal bool HasEstimateOrLimit => OrLimit.Status == FitStatus.Estimated;

    /// <summary>The stresses of the steps, in their order; or else those of the data, lowest first.</summary>
    internal IReadOnlyList<Stress> TestedStresses => Model.Acceleration.Steps?.Stresses ?? Test.Stresses;

    /// <summary>Whether stress acts in one way that can be reported. Competing causes each have their own.</summary>
    internal bool HasOneAcceleration =>
        !Model.HasCompetingCauses && Model.Acceleration.Parameters.Length > 0 && TestedStresses.Count > 0;

    /// <summary>A stress as a reader would write it, with its unit where the link or the test knows that.</summary>
    public string Describe(Stress stress) => Test.Describe(stress, Model.Acceleration);

    /// <summary>
    /// A parameter's name for a table. A scale or a B-life gets its unit, and a factor on the hazard is marked, lest it
    /// be read as one on time.
    /// </summary>
    public string Label(Quantity parameter)
    {
        var name = parameter.Name;
        if (Model.Acceleration.ScalesHazard && name.StartsWith("factor", StringComparison.Ordinal))
        {
            return $"{name} (hazard ratio)";
        }

        var isScale = name == "scale" || name.StartsWith("scale[", StringComparison.Ordinal);
        return isScale && Test.TimeUnit is not null ? $"{name} ({Test.TimeUnit})" : parameter.NameIn(Test);
    }
}
