namespace Overstress;

public sealed partial class LifeModel
{
    /// <summary>
    /// In electronvolts, about that of the strongest chemical bond. A greater energy was given in another unit.
    /// </summary>
    internal const double GreatestActivationEnergy = 12;

    /// <summary>
    /// The same model with the slope of its Arrhenius or Eyring link held at a known activation energy. With competing
    /// causes, that of every cause is held.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The model has no link in temperature, or two; or the energy cannot be one in electronvolts.
    /// </exception>
    public LifeModel FixActivationEnergy(double electronvolts)
    {
        if (HasCompetingCauses)
        {
            return Competing(CauseModels.Select(risk => (risk.Name, risk.Model.FixActivationEnergy(electronvolts))));
        }

        // The energy is Boltzmann's constant times one slope. This throws if no link takes a temperature.
        var coefficients = Quantity.ActivationEnergy.For(this).Coefficients!;
        if (Acceleration.Links.Count(link => link.Unit is not null) > 1)
        {
            throw new InvalidInputException(
                "Both stresses are temperatures, so each has an activation energy. "
                    + "Hold slope or slope2 instead, at 11604.5 times the energy in eV."
            );
        }

        var isPlausible = Math.Abs(electronvolts) <= GreatestActivationEnergy;
        if (!isPlausible)
        {
            throw new InvalidInputException(
                Invariant($"{electronvolts} eV is no activation energy; most lie between 0.3 and 1.5. ")
                    + "Give it in electronvolts: 1 eV is 96.5 kJ/mol, or a slope of 11604.5 K."
            );
        }

        var slope = Array.FindIndex(coefficients, coefficient => coefficient != 0);
        return Fix(parameters[slope].Name, electronvolts / coefficients[slope]);
    }
}
