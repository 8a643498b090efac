using System.Numerics;

namespace Overstress;

/// <summary>A family's formula, compiled into loops over rows: one virtual call for each stress level, none for a row.</summary>
internal abstract class FamilyKernel
{
    public abstract (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeValues shapes);

    public abstract (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeValues shapes);

    /// <summary>The scaled log time at which the cumulative hazard takes these values.</summary>
    public abstract Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeValues shapes);

    /// <summary>The log-likelihood of a level's failures and survivors, when its log scale is <paramref name="location"/>.</summary>
    public abstract double LogLikelihood(StressLevel level, double location, in ShapeValues shapes);

    public abstract Partials LogLikelihoodPartials(StressLevel level, double location, in ShapeValues shapes);

    /// <summary>One quantile's scaled log time, with its derivatives in the log shapes.</summary>
    public virtual Partials LogTimePartials(Anchor anchor, in ShapeValues shapes)
    {
        var z = LogTime(anchor, shapes);
        var h = Partials.Lane(PartialsAt(new Lanes(z), shapes).CumulativeHazard, 0);
        var (a, b) = (-h.A / h.Z, -h.B / h.Z);
        return new(
            z,
            0,
            a,
            b,
            0,
            0,
            0,
            Aa: -(h.Aa + 2 * h.Za * a + h.Zz * a * a) / h.Z,
            Ab: -(h.Ab + h.Za * b + h.Zb * a + h.Zz * a * b) / h.Z,
            Bb: -(h.Bb + 2 * h.Zb * b + h.Zz * b * b) / h.Z
        );
    }

    public virtual double LogTime(Anchor anchor, in ShapeValues shapes) =>
        LogTimeAt(new Lanes(anchor.CumulativeHazard), shapes)[0];

    public Anchor AnchorAt(double cumulativeHazard) =>
        new(cumulativeHazard, LogTimeAt(new Lanes(cumulativeHazard), ShapeValues.FromLogs([]))[0]);
}

/// <summary>A quantile, named by its cumulative hazard, and its scaled log time when every shape is 1.</summary>
internal readonly record struct Anchor(double CumulativeHazard, double UnitLogTime);

internal class FormulaKernel<TFormula>(TFormula formula, int shapeCount) : FamilyKernel
    where TFormula : struct, IFamilyFormula
{
    protected TFormula Formula { get; } = formula;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeValues shapes) =>
        Formula.At(new Plain(z), new Shapes<Plain>(shapes));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeValues shapes) =>
        Formula.At(Jet3.Variable(z, 0), new Shapes<Jet3>(shapes));

    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeValues shapes)
    {
        var values = shapes;
        return HazardInverse.Solve(cumulativeHazard, z => At(z, values));
    }

    public override double LogLikelihood(StressLevel level, double location, in ShapeValues shapes) =>
        Vector.Sum(Sum<Plain>(level, location, shapes).Value) - level.Failures * location;

    public override Partials LogLikelihoodPartials(StressLevel level, double location, in ShapeValues shapes)
    {
        var sum =
            shapeCount < 2
                ? Partials.Sum(Sum<Jet2>(level, location, shapes))
                : Partials.Sum(Sum<Jet3>(level, location, shapes));
        return sum with { Value = sum.Value - level.Failures * location, Z = sum.Z + level.Failures };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Sum<T>(StressLevel level, double location, in ShapeValues values)
        where T : struct, IReal<T>
    {
        var logTimes = LaneMath.Vectors(level.LogTimes);
        var failed = LaneMath.Vectors(level.Failed);
        var leaving = LaneMath.Vectors(level.Leaving);
        var (family, shapes, sum) = (Formula, new Shapes<T>(values), default(T));
        for (var i = 0; i < logTimes.Length; i++)
        {
            var (logHazard, cumulativeHazard) = family.At(T.Variable(logTimes[i] - new Lanes(location), 0), shapes);
            sum +=
                T.Select(LaneMath.Above(failed[i], 0), logHazard.Times(failed[i]), default)
                - cumulativeHazard.Times(leaving[i]);
        }

        return sum;
    }
}

internal class InvertibleKernel<TFormula>(TFormula formula, int shapeCount)
    : FormulaKernel<TFormula>(formula, shapeCount)
    where TFormula : struct, IInvertibleFormula
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeValues shapes) =>
        Formula.LogTimeAt(new Plain(cumulativeHazard), new Shapes<Plain>(shapes)).Value;
}
