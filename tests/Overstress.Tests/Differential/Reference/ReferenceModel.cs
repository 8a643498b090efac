namespace Overstress.Tests.Differential;

/// <summary>
/// One family for each cause, on one design. A point is an array that holds, cause after cause, the log scale, the
/// coefficients and the logs of the shapes.
/// </summary>
internal sealed class ReferenceModel
{
    public ReferenceModel(Design design, ReferenceFamily[] families)
    {
        Design = design;
        Families = families;
        Parameters = [.. Enumerable.Range(0, families.Length).SelectMany(ParametersOf)];
        Scales = [.. Enumerable.Range(0, Parameters.Length).Where(i => Parameters[i].Role == Role.Scale)];
    }

    public Design Design { get; }

    public ReferenceFamily[] Families { get; }

    public ReferenceParameter[] Parameters { get; }

    /// <summary>The position of each cause's scale, which is its first parameter.</summary>
    public int[] Scales { get; }

    /// <summary>The position of the parameter that is held at its true value, if any.</summary>
    public int? Held { get; set; }

    public IEnumerable<int> Free => Enumerable.Range(0, Parameters.Length).Where(i => i != Held);

    /// <summary>Each free exponent, with each sign of its log that makes lives steep.</summary>
    public IEnumerable<(int Index, int Sign)> SteepDirections =>
        from index in Free
        where Parameters[index].Role == Role.Exponent
        from sign in Parameters[index].SteepSigns
        select (index, sign);

    public string? CauseName(int cause) => Families.Length == 1 ? null : $"{(char)('a' + cause)}";

    public CauseLife Life(double[] point, int cause)
    {
        var count = 1 + Design.Coefficients.Length + Families[cause].Shapes.Length;
        return new CauseLife(Families[cause], Design, point.AsSpan(Scales[cause], count));
    }

    public CauseLife[] Lives(double[] point)
    {
        var lives = new CauseLife[Families.Length];
        for (var cause = 0; cause < lives.Length; cause++)
        {
            lives[cause] = Life(point, cause);
        }

        return lives;
    }

    /// <summary>log H of the unit at use stress, summed over the causes.</summary>
    public double LogHazardAtUse(double[] point, double time) =>
        Lives(point).Select(life => life.CumulativeHazard(time, Design.Use).Log).Aggregate(Logs.Sum);

    /// <summary>The point in the library's parameters, as <c>--fix</c> would take them.</summary>
    public string Describe(double[] point)
    {
        var values = Parameters.Select((p, i) => FormattableString.Invariant($"{p.Name}={p.Natural(point[i]):G12}"));
        return string.Join(",", values);
    }

    private IEnumerable<ReferenceParameter> ParametersOf(int cause)
    {
        var suffix = Families.Length == 1 ? "" : $"[{CauseName(cause)}]";
        yield return new ReferenceParameter("scale" + suffix, Role.Scale);
        for (var j = 0; j < Design.Coefficients.Length; j++)
        {
            var name = Design.Coefficients[j];
            var role = name.StartsWith("slope", StringComparison.Ordinal) ? Role.Slope : Role.Factor;
            yield return new ReferenceParameter(name + suffix, role, Design.Leverage(j));
        }

        foreach (var name in Families[cause].Shapes)
        {
            // The gamma grows steep only as the root of its shape.
            var key = Families[cause].Key;
            var role = name is "shape" or "sigma" or "q" ? Role.Exponent : Role.Power;
            yield return new ReferenceParameter(name + suffix, role, Leverage: key == "gamma" ? 0.5 : 1)
            {
                SteepSigns = (name, key) switch
                {
                    ("q", _) => [1, -1],
                    ("sigma", _) or (_, "birnbaum-saunders") => [-1],
                    _ => [1],
                },
            };
        }
    }
}

internal enum Role
{
    Scale,
    Slope,
    Factor,

    /// <summary>A shape that multiplies log time, and with it the rounding of log time.</summary>
    Exponent,

    /// <summary>A power or multiplier, which only adds its log to another.</summary>
    Power,
}

/// <summary>A parameter. Its leverage is what a unit of it does to log life.</summary>
internal sealed record ReferenceParameter(string Name, Role Role, double Leverage = 1)
{
    public bool IsShape => Role is Role.Exponent or Role.Power;

    /// <summary>The signs of the log of a steep exponent. A lognormal grows steeper as its sigma falls.</summary>
    public int[] SteepSigns { get; init; } = [];

    /// <summary>Whether it is the generalized gamma's q, which has either sign.</summary>
    private bool IsSkew => SteepSigns.Length == 2;

    /// <summary>q, from what stands in for its log.</summary>
    public static double Skew(double value) => 2 * Math.Sinh(value / 2);

    /// <summary>The library's value, from the reference's.</summary>
    public double Natural(double value) =>
        Role switch
        {
            Role.Slope => value,
            _ when IsSkew => Skew(value),
            _ => Math.Exp(value),
        };

    /// <summary>The reference's value, from the library's.</summary>
    public double Unconstrained(double value) =>
        Role switch
        {
            Role.Slope => value,
            _ when IsSkew => 2 * Math.Asinh(value / 2),
            _ => Math.Log(value),
        };
}
