namespace Overstress;

/// <summary>
/// Finds out how each shape of a reader's family steepens it, by measuring the spread of its log lives.
/// </summary>
internal static class SteepeningProbe
{
    // The spread is compared at these two log shapes, and at their negatives.
    private const double Far = 4;
    private const double Further = 8;

    // Between them, log spread falls by 1 for each unit of a proportional shape, by 0.5 for a square root, and by
    // log(8 / 4) / 4 = 0.17 for a logarithm. These rates lie between.
    private const double LeastProportionalRate = 0.75;
    private const double LeastSquareRootRate = 0.35;
    private const double LeastLogarithmicRate = 0.08;

    public static Steepening[] Run(FamilyKernel kernel, int shapeCount) =>
        [.. Enumerable.Range(0, shapeCount).Select(shape => OfShape(kernel, shape))];

    private static Steepening OfShape(FamilyKernel kernel, int shape)
    {
        return double.MaxNumber(Rate(direction: 1), Rate(direction: -1)) switch
        {
            > LeastProportionalRate => Steepening.Proportional,
            > LeastSquareRootRate => Steepening.SquareRoot,
            > LeastLogarithmicRate => Steepening.Logarithmic,
            _ => Steepening.None,
        };

        double Rate(int direction) => Math.Log(Spread(direction * Far) / Spread(direction * Further)) / (Further - Far);

        // The distance between the quartiles of log life.
        double Spread(double logShape)
        {
            var logShapes = new double[2];
            logShapes[shape] = logShape;
            var shapes = ShapeValues.FromLogs(logShapes);
            var upper = kernel.LogTimeAt(new Lanes(-Math.Log(0.25)), shapes);
            var lower = kernel.LogTimeAt(new Lanes(-Math.Log(0.75)), shapes);
            return (upper - lower)[0];
        }
    }
}
