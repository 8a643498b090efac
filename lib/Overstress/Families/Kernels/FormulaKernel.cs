using System.Numerics;

namespace Overstress;

/// <summary>
/// The kernel of any formula. The formula is a struct, so the runtime compiles these loops afresh for each family, with
/// its arithmetic inlined.
/// </summary>
internal class FormulaKernel<TFormula>(TFormula formula, int shapeCount) : FamilyKernel
    where TFormula : struct, IFamilyFormula
{
    protected TFormula Formula { get; } = formula;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeValues shapes) =>
        Formula.At(new Plain(z), new Shapes<Plain>(shapes));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeValues shapes) =>
        Formula.At(Jet3.Variable(z, JetVariable.Z), new Shapes<Jet3>(shapes));

    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeValues shapes)
    {
        // A lambda cannot capture an `in` parameter.
        var shapesCopy = shapes;
        return HazardInverse.Solve(cumulativeHazard, z => At(z, shapesCopy));
    }

    public override double LogLikelihood(WeightedLogTimes rows, double location, in ShapeValues shapes)
    {
        var atUnitScale = Vector.Sum(SumRows<Plain>(rows, location, shapes).Value);
        return atUnitScale - rows.Failures * location;
    }

    public override Partials LogLikelihoodPartials(WeightedLogTimes rows, double location, in ShapeValues shapes)
    {
        var atUnitScale =
            shapeCount < 2
                ? Partials.Sum(SumRows<Jet2>(rows, location, shapes))
                : Partials.Sum(SumRows<Jet3>(rows, location, shapes));

        // Each failure's density is divided by the scale, which adds −location to its log.
        return atUnitScale with
        {
            Value = atUnitScale.Value - rows.Failures * location,
            Z = atUnitScale.Z + rows.Failures,
        };
    }

    /// <summary>Σ failed·log h(z) − leaving·H(z), lane by lane. This is the hot loop of every fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T SumRows<T>(WeightedLogTimes rows, double location, in ShapeValues shapeValues)
        where T : struct, IReal<T>
    {
        var logTimes = LaneMath.Vectors(rows.LogTimes);
        var failed = LaneMath.Vectors(rows.Failed);
        var leaving = LaneMath.Vectors(rows.Leaving);
        var family = Formula;
        var shapes = new Shapes<T>(shapeValues);
        var sum = default(T);
        for (var i = 0; i < logTimes.Length; i++)
        {
            var z = T.Variable(logTimes[i] - new Lanes(location), JetVariable.Z);
            var (logHazard, cumulativeHazard) = family.At(z, shapes);

            // A row with no failure takes 0 for its first term, even where log h is infinite.
            sum +=
                T.Select(LaneMath.Above(failed[i], 0), logHazard.Times(failed[i]), elsewhere: default)
                - cumulativeHazard.Times(leaving[i]);
        }

        return sum;
    }
}
