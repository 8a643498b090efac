namespace Overstress;

/// <summary>
/// A family of lifetime distributions: a scale, in the unit of time, and at most two positive shapes. In the formulas of
/// the members, x = t / scale, H is the cumulative hazard, F the chance of failure by t, and S = 1 − F.
/// </summary>
public sealed partial class Family
{
    private Family(string name, string key, FamilyKernel kernel, params string[] shapeNames)
    {
        (Name, Key, Kernel, ShapeNames) = (name, key, kernel, shapeNames.AsReadOnly());
        Starts = shapeNames.Length switch
        {
            0 => _ =>
                [
                    [],
                ],
            1 => k =>
                [
                    [0],
                    [k],
                    [-k],
                ],
            _ => k =>
                [
                    [0, 0],
                    [k, 0],
                    [0, k],
                ],
        };
    }

    /// <summary>The name for a reader, such as "power generalized Weibull".</summary>
    public string Name { get; }

    /// <summary>The short name that <see cref="Named"/> and the command line take, such as "pgw".</summary>
    public string Key { get; }

    /// <summary>The names of the shapes.</summary>
    public IReadOnlyList<string> ShapeNames { get; }

    internal FamilyKernel Kernel { get; }

    /// <summary>Log shapes to search from, given the log of a Weibull shape that suits the spread of the data.</summary>
    internal Func<double, double[][]> Starts { get; private init; }

    internal IReadOnlyList<FamilyLimit> Limits { get; private init; } = [];

    /// <summary>How the shapes run as the family closes in on a single time; null if it cannot, or is not known to.</summary>
    internal string? Concentrates { get; private init; }

    /// <summary>For a log-location-scale family, how its shape runs as log life spreads out; otherwise null.</summary>
    internal string? Spreads { get; private init; }

    /// <summary>Where the range of lives has an edge: the kernel with a barrier of the given weight along it.</summary>
    internal Func<double, FamilyKernel>? Barrier { get; private init; }

    /// <summary>Makes a family of your own, on which every method of the library works.</summary>
    /// <param name="name">The name shown in tables and messages.</param>
    /// <param name="formula">Its log hazard and cumulative hazard.</param>
    /// <param name="shapeNames">The names of its shapes: none, one or two.</param>
    /// <exception cref="InvalidInputException">The names clash, or the two parts of the formula contradict each other.</exception>
    public static Family Define<TFormula>(string name, TFormula formula, params string[] shapeNames)
        where TFormula : struct, IFamilyFormula
    {
        if (shapeNames.Length > 2 || shapeNames.Append("scale").Distinct().Count() <= shapeNames.Length)
        {
            throw new InvalidInputException(
                $"The family '{name}' names the shapes {string.Join(", ", shapeNames)}. Give at most two, different from each other and from 'scale'."
            );
        }

        var family = new Family(name, name, new FormulaKernel<TFormula>(formula, shapeNames.Length), [.. shapeNames]);
        family.CheckFormula();
        return family;
    }

    /// <summary>The built-in family with this <see cref="Key"/> or <see cref="Name"/>, in any letter case.</summary>
    /// <exception cref="InvalidInputException">There is none; the message lists the choices.</exception>
    public static Family Named(string name) =>
        All.FirstOrDefault(family =>
            new[] { family.Key, family.Name, family.Name.Replace(' ', '-') }.Contains(
                name.Trim(),
                StringComparer.OrdinalIgnoreCase
            )
        )
        ?? throw new InvalidInputException(
            $"There is no family '{name}'. Choose one of: {string.Join(", ", All.Select(family => family.Key))}."
        );

    /// <inheritdoc/>
    public override string ToString() => Name;

    // A slip in a formula would otherwise give a plausible wrong fit.
    private void CheckFormula()
    {
        foreach (var (z, logFirst, logSecond) in new[] { (-1.0, 0.3, -0.2), (-0.3, -0.4, 0.5), (0.4, 0.2, 0.6) })
        {
            var shapes = ShapeValues.FromLogs(new[] { logFirst, logSecond }.AsSpan(0, ShapeNames.Count));
            var (logHazard, cumulative) = Kernel.PartialsAt(new Lanes(z), shapes);
            var (hazard, slope) = (Math.Exp(logHazard.Value[0]), cumulative.Z[0] * Math.Exp(-z));
            if (cumulative.Value[0] < 0 || slope < 0 || Math.Abs(hazard - slope) > 1e-7 * hazard)
            {
                throw new InvalidInputException(
                    Invariant(
                        $"The formula of '{Name}' contradicts itself at x = {Math.Exp(z):G3}: the hazard is {hazard:G6}, but the cumulative hazard is {cumulative.Value[0]:G6} with slope {slope:G6}. "
                    ) + "Return the log of dH/dx, then H, which must be positive and rising."
                );
            }
        }
    }
}
