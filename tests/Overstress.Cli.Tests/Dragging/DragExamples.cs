namespace Overstress.Cli.Tests.Dragging;

/// <summary>Posteriors like those of the notebooks and of a report.</summary>
internal static class DragExamples
{
    public const string Weibull = "Weibull";
    public const string Generalized = "generalized";
    public const string NoMaximum = "no maximum";
    public const string NoMaximumGamma = "no maximum, gamma";
    public const string CutGamma = "cut gamma";
    public const string Weak = "weak";
    public const string TwoCauses = "two causes";

    public static string TransformersFile => DataFile("power-generalized-weibull", "transformers-as-listed");

    public static Posterior Posterior(string example)
    {
        var (model, test, prior) = Parts(example);
        return model.Posterior(test, prior, seed: 1);
    }

    private static string DataFile(string folder, string name) => Checkout.File("data", folder, $"{name}.csv");

    private static (LifeModel Model, LifeTest Test, Prior Prior) Parts(string example)
    {
        var voltage = Acceleration.InversePower(use: 14.4);
        var generalized = Family.PowerGeneralizedWeibull.With(voltage);
        var listed = LifeTest.Read(TransformersFile);
        var progressive = LifeTest.Read(DataFile("power-generalized-weibull", "transformers-progressive"));
        var rate = Quantity.Parameter("scale").Reciprocal().Named("σ₀");
        var factor = Quantity.AccelerationFactor(35.4).Named("θ");
        switch (example)
        {
            case Weibull:
                return Stated(Family.Weibull.With(voltage), listed, "B10=1e4..1e8,slope=-16..-6,shape=0.5..3");
            case Generalized:
                return Stated(generalized, listed, "B10=1e4..1e8,slope=-16..-6,shape=0.5..3,power=0.25..4");
            case NoMaximum:
                var lognormals = new Prior(
                    ("power", Belief.Lognormal(0, 1)),
                    (rate, Belief.Lognormal(0, 25)),
                    ("shape", Belief.Lognormal(0, 1)),
                    (factor, Belief.Lognormal(0, 25).Truncated(1))
                );
                return (generalized, progressive, lognormals);
            case NoMaximumGamma:
                var gammas = new Prior(
                    ("power", Belief.Gamma(2, 1)),
                    (rate, Belief.Gamma(0.01, 0.01)),
                    ("shape", Belief.Gamma(2, 1)),
                    (factor, Belief.ShiftedExponential(1, 1e-5))
                );
                return (generalized, progressive, gammas);
            case CutGamma:
                var gamma = Belief.Gamma(1, 2);
                var cut = new Prior(
                    ("multiplier", gamma),
                    (rate, gamma),
                    ("shape", gamma),
                    ("factor", gamma.Truncated(1))
                );
                var sample = LifeTest.Read(DataFile("weibull-exponential", "sample"));
                return (Family.WeibullExponential.With(Acceleration.HazardFactor()), sample, cut);
            case Weak:
                var arrhenius = Family.Weibull.With(Acceleration.Arrhenius(use: 180));
                var pooled = LifeTest.Read(DataFile("competing-risks", "motors"));
                return (arrhenius, pooled, Prior.Weak(arrhenius, pooled));
            default:
                return Stated(
                    Family.InverseWeibull.With(Acceleration.Arrhenius(use: 180)).ForEachCause("1", "2"),
                    LifeTest.Read(DataFile("competing-risks", "motors")),
                    "B10[1]=2e3..1e5,eV[1]=0.3..1.5,shape[1]=1.5..12,B10[2]=2e3..1e5,eV[2]=0.3..1.5,shape[2]=1.5..12"
                );
        }
    }

    private static (LifeModel, LifeTest, Prior) Stated(LifeModel model, LifeTest test, string beliefs) =>
        (model, test, Prior.Parse(beliefs, model, test));
}
