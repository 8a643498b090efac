namespace Overstress;

/// <summary>
/// How stress changes a life. The model's <c>scale</c> is always the scale at the <see cref="Use"/> stress.
/// </summary>
public sealed class Acceleration
{
    private readonly Link[] links;
    private readonly Stress[] levels;

    private Acceleration(Stress use, Link[] links, Stress[] levels, Parameter[] parameters)
    {
        Use = use;
        this.links = links;
        this.levels = levels;
        Parameters = parameters;
    }

    /// <summary>One sample: stress is ignored.</summary>
    public static Acceleration None { get; } = new(use: default, links: [], levels: [], parameters: []);

    /// <summary>The stress of normal use, at which lives are given unless another is asked for.</summary>
    public Stress Use { get; }

    /// <summary>The link of each stress; empty where levels have factors of their own.</summary>
    public IReadOnlyList<Link> Links => links.AsReadOnly();

    /// <summary>The levels that have a factor each, after the use level; empty where there is a link.</summary>
    public IReadOnlyList<Stress> Levels => levels.AsReadOnly();

    /// <summary>Whether a factor multiplies the hazard, where otherwise it divides time.</summary>
    public bool ScalesHazard { get; private init; }

    /// <summary>How the stress changes during the test; null where it is constant.</summary>
    public StressSteps? Steps { get; private init; }

    internal Parameter[] Parameters { get; }

    internal int LinkCount => links.Length;

    /// <summary>How a unit on test ages.</summary>
    internal Exposure Exposure => Steps?.Exposure ?? Exposure.Constant;

    /// <summary>Life follows the link in one stress. Adds the parameter <c>slope</c>.</summary>
    public static Acceleration By(Link link, double use) => WithLinks(use, [link]);

    /// <summary>
    /// Life follows a link in each of two stresses. Adds the parameters <c>slope</c> and <c>slope2</c>.
    /// </summary>
    public static Acceleration By(Link first, Link second, Stress use) => WithLinks(use, [first, second]);

    /// <summary>Life is proportional to exp(slope / absolute temperature).</summary>
    public static Acceleration Arrhenius(double use, bool kelvin = false) => By(Link.Arrhenius(kelvin), use);

    /// <summary>The Arrhenius law, with every temperature on this scale.</summary>
    public static Acceleration Arrhenius(double use, TemperatureScale scale) => By(Link.Arrhenius(scale), use);

    /// <summary>Life is proportional to exp(slope / absolute temperature) / absolute temperature.</summary>
    public static Acceleration Eyring(double use, bool kelvin = false) => By(Link.Eyring(kelvin), use);

    /// <summary>The Eyring law, with every temperature on this scale.</summary>
    public static Acceleration Eyring(double use, TemperatureScale scale) => By(Link.Eyring(scale), use);

    /// <summary>Life is proportional to stress^slope, so the slope is negative when stress shortens life.</summary>
    public static Acceleration InversePower(double use) => By(Link.InversePower, use);

    /// <summary>Life is proportional to exp(slope · stress).</summary>
    public static Acceleration Exponential(double use) => By(Link.Exponential, use);

    /// <summary>
    /// A partially accelerated test: time runs <c>factor</c> times as fast in the second of two groups.
    /// </summary>
    public static Acceleration Factor(double use = 0, double accelerated = 1) =>
        WithFactors([use, accelerated], scalesHazard: false);

    /// <summary>
    /// A partially accelerated test: the hazard is <c>factor</c> times as high in the second of two groups.
    /// </summary>
    public static Acceleration HazardFactor(double use = 0, double accelerated = 1) =>
        WithFactors([use, accelerated], scalesHazard: true);

    /// <summary>
    /// No link: each level after the first has its own factor on time, named <c>factor</c>, <c>factor2</c> and so on.
    /// The first level counts as use.
    /// </summary>
    public static Acceleration LevelByLevel(params IEnumerable<Stress> levels) =>
        WithFactors([.. levels], scalesHazard: false);

    /// <summary>
    /// The tampered random variable model: use stress (0) until the change, then time runs <c>factor</c> times as fast
    /// (1).
    /// </summary>
    public static Acceleration Step(double changeTime) => Factor().InSteps([changeTime], [0, 1]);

    /// <summary>
    /// The same law when every unit passes through these stresses in turn, its exposure adding up (Nelson 1980).
    /// </summary>
    /// <param name="changeTimes">When the stress changes, from the start of the test.</param>
    /// <param name="stresses">The stress before the first change, then after each.</param>
    public Acceleration InSteps(IEnumerable<double> changeTimes, IEnumerable<Stress> stresses)
    {
        if (ScalesHazard || Parameters.Length == 0)
        {
            throw new InvalidInputException(
                "Steps add up exposure, so they need an acceleration that scales time. Choose a link or a time factor."
            );
        }

        var steps = new StressSteps(changeTimes, stresses);
        foreach (var stress in steps.Stresses)
        {
            CheckDefinedAt(stress);
        }

        return new Acceleration(Use, links, levels, Parameters) { Steps = steps };
    }

    /// <summary>A stress as a reader would write it, with its unit where that is known.</summary>
    public string Describe(Stress stress) =>
        links.Length switch
        {
            0 => stress.ToString(),
            1 => links[0].Describe(stress.First),
            _ => $"({links[0].Describe(stress.First)}, {links[1].Describe(stress.Second)})",
        };

    /// <inheritdoc/>
    public override string ToString() => Steps is null ? DescribeLaw() : $"{DescribeLaw()}, in steps";

    /// <summary>The same law at constant stress.</summary>
    internal Acceleration WithoutSteps() => new(Use, links, levels, Parameters) { ScalesHazard = ScalesHazard };

    /// <summary>
    /// One row of the design matrix: log life at this stress − log life at use = offset + row · parameters, where a
    /// factor enters as its logarithm. Where the hazard is scaled, read minus the log hazard for log life.
    /// </summary>
    /// <returns>The offset.</returns>
    internal double Row(Stress stress, Span<double> row)
    {
        var offset = 0.0;
        for (var j = 0; j < links.Length; j++)
        {
            var value = j == 0 ? stress.First : stress.Second;
            var use = j == 0 ? Use.First : Use.Second;
            row[j] = links[j].Transform(value) - links[j].Transform(use);
            offset += links[j].Offset(value) - links[j].Offset(use);
        }

        if (levels.Length > 0)
        {
            var level = IndexOfLevel(stress);
            for (var j = 1; j < levels.Length; j++)
            {
                row[j - 1] = j == level ? -1 : 0;
            }
        }

        return offset;
    }

    private static Acceleration WithLinks(Stress use, Link[] links)
    {
        var slopes = Numbered("slope", links.Length, isPositive: false);
        var acceleration = new Acceleration(use, links, levels: [], slopes);
        acceleration.CheckDefinedAt(use);
        return acceleration;
    }

    private static Acceleration WithFactors(Stress[] levels, bool scalesHazard)
    {
        var areDistinct = levels.Distinct().Count() == levels.Length;
        var areFinite = levels.All(level => double.IsFinite(level.First + level.Second));
        if (levels.Length < 2 || !areDistinct || !areFinite)
        {
            throw new InvalidInputException(
                $"Factors need two or more different, finite stress levels, not: {string.Join(", ", levels)}."
            );
        }

        var factors = Numbered("factor", levels.Length - 1, isPositive: true);
        return new Acceleration(levels[0], links: [], levels, factors) { ScalesHazard = scalesHazard };
    }

    /// <summary>Parameters named like slope, slope2, slope3.</summary>
    private static Parameter[] Numbered(string name, int count, bool isPositive)
    {
        var parameters = new Parameter[count];
        for (var j = 0; j < count; j++)
        {
            parameters[j] = new Parameter(j == 0 ? name : $"{name}{j + 1}", isPositive);
        }

        return parameters;
    }

    /// <summary>Throws, with the remedy, where a link cannot take the stress or no level has it.</summary>
    private void CheckDefinedAt(Stress stress) => Row(stress, new double[Parameters.Length]);

    private int IndexOfLevel(Stress stress)
    {
        var index = Array.IndexOf(levels, stress);
        if (index < 0)
        {
            throw new InvalidInputException(
                $"The model has factors for the stresses {string.Join(", ", levels)} only, not for {stress}. "
                    + "Name that level too, or choose a link."
            );
        }

        return index;
    }

    private string DescribeLaw()
    {
        if (Parameters.Length == 0)
        {
            return "one sample";
        }

        if (links.Length > 0)
        {
            var names = string.Join(" and ", links.Select(link => link.Name));
            return links.Length == 1 ? $"{names} link" : $"{names} links";
        }

        if (ScalesHazard)
        {
            return "hazard factor";
        }

        return levels.Length == 2 ? "time factor" : "a time factor for each level";
    }
}
