using static Overstress.Real;

namespace Overstress.Tests;

internal static class Examples
{
    /// <summary>A reader's own family, written as in a notebook cell.</summary>
    public static readonly Family Burr = Family.Define("own-burr", new BurrFormula(), "c", "k");

    public static readonly Family[] Families = [.. Family.All, Burr];

    public static TheoryData<string> FamilyKeys => [.. Families.Select(family => family.Key)];

    /// <summary>The ee's limit has the key of the Gompertz, but no multiplier.</summary>
    public static string KeyOf(Family family) => family == Family.UnitGompertz ? "unit-gompertz" : family.Key;

    public static Family Keyed(string key) =>
        Families.Concat(Families.SelectMany(f => f.Limits.Select(limit => limit.Family))).First(f => KeyOf(f) == key);

    public static LifeTest Transformers(string reading) =>
        LifeTest.Read(Checkout.File("data", "power-generalized-weibull", $"transformers-{reading}.csv"));

    /// <summary>A plausible member of any model, with a scale of 100.</summary>
    public static ModelPoint Truth(LifeModel model) =>
        model.At(
            model
                .Parameters.Where(p => p.FixedAt is null)
                .Select(p =>
                    (
                        (Quantity)p.Name,
                        p.Name.Split('[')[0] switch
                        {
                            "scale" => p.Name.EndsWith("[b]", StringComparison.Ordinal) ? 130 : 100,
                            "slope" or "slope2" => -1.2,
                            "factor" or "factor2" => 2.5,
                            "shape" or "c" => 1.6,
                            _ => 0.7,
                        }
                    )
                )
        );

    private readonly struct BurrFormula : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var (c, k) = (shapes.First, shapes.Second);
            return (Log(c * k) + (c - 1) * logTime - Log1pExp(c * logTime), k * Log1pExp(c * logTime));
        }
    }
}
