namespace Overstress;

/// <summary>The kernel of a formula that gives its own quantiles, so that none has to be searched for.</summary>
internal class InvertibleKernel<TFormula>(TFormula formula, int shapeCount)
    : FormulaKernel<TFormula>(formula, shapeCount)
    where TFormula : struct, IInvertibleFormula
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeLanes shapes) =>
        Formula.LogTimeAt(new Plain(cumulativeHazard), new Shapes<Plain>(shapes)).Value;
}
