namespace Overstress;

/// <summary>
/// The kernel of any formula. The formula is a struct, so the runtime compiles these loops afresh for each family, with
/// its arithmetic inlined.
/// </summary>
internal class FormulaKernel<TFormula>(TFormula formula, int shapeCount) : FamilyKernel(shapeCount)
    where TFormula : struct, IFamilyFormula
{
    protected TFormula Formula { get; } = formula;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeLanes shapes) =>
        Formula.At(new Plain(z), new Shapes<Plain>(shapes));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeLanes shapes) =>
        Formula.At(Jet3.Variable(z, JetVariable.Z), new Shapes<Jet3>(shapes));

    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeLanes shapes)
    {
        // A lambda cannot capture an `in` parameter.
        var shapesCopy = shapes;
        return HazardInverse.Solve(cumulativeHazard, z => At(z, shapesCopy));
    }

    public override Lanes LogLikelihoods(in RowLanes rows, Lanes location, in ShapeLanes shapes) =>
        SumRows<Plain>(rows, location, shapes).Value;

    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes) =>
        HasSecondShape ? SumRows<Jet3>(rows, location, shapes) : SumRows<Jet2>(rows, location, shapes).ToJet3();

    /// <summary>
    /// This is the hot loop of every fit. Inlined into its small caller, it would leave the compiler no budget to
    /// inline the formula's arithmetic.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private T SumRows<T>(in RowLanes rows, Lanes location, in ShapeLanes shapeLanes)
        where T : struct, IReal<T>
    {
        var logTimes = rows.LogTimes;
        var failed = rows.Failed;
        var leaving = rows.Leaving;
        var family = Formula;
        var shapes = new Shapes<T>(shapeLanes);
        var sum = default(T);
        var failures = Lanes.Zero;
        for (var i = 0; i < logTimes.Length; i++)
        {
            var z = T.Variable(logTimes[i] - location, JetVariable.Z);
            var (logHazard, cumulativeHazard) = family.At(z, shapes);

            // A row with no failure takes 0 for its first term, even where log h is infinite.
            sum +=
                T.Select(LaneMath.Above(failed[i], 0), logHazard.Times(failed[i]), elsewhere: default)
                - cumulativeHazard.Times(leaving[i]);
            failures += failed[i];
        }

        // Each failure's density is divided by the scale, which adds −location to its log.
        return sum + T.Variable(-location, JetVariable.Z).Times(failures);
    }
}
