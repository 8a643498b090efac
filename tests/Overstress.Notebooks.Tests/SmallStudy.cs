namespace Overstress.Notebooks.Tests;

/// <summary>One quick study of a Weibull at three sizes and two shapes, for tests that only read it.</summary>
internal static class SmallStudy
{
    public const int Replications = 400;

    public static Quantity Shape { get; } = Quantity.Parameter("shape").Named("β");

    public static Quantity Scale { get; } = Quantity.Parameter("scale").Named("η");

    public static StudyMethod Narrow { get; } = StudyMethod.Wald(0.8);

    public static StudyMethod Wide { get; } = StudyMethod.Wald(0.99);

    public static StudyResult Result { get; } = Run();

    public static Performance Row(double shape, int units, StudyMethod method, Quantity quantity)
    {
        var setting = Result.Study.Cells.Single(cell => cell["k"].Equals(shape) && cell["n"].Equals(units));
        return Result[setting, method, quantity];
    }

    private static StudyResult Run()
    {
        double[] shapes = [0.5, 2];
        int[] sizes = [10, 40, 160];
        var settings =
            from shape in shapes
            from units in sizes
            let truth = Family.Weibull.With(Acceleration.None).At(("scale", 1), ("shape", shape))
            select new StudyCell(truth, Scheme.Complete(units), ("k", shape), ("n", units));
        return new Study(settings, [Shape, Scale], [Narrow, Wide], Replications, seed: 1)
        {
            CommonRandomNumbers = true,
        }.Run();
    }
}
