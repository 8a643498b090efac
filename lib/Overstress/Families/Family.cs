namespace Overstress;

/// <summary>
/// A family of lifetime distributions: a scale, in the unit of time, and at most two shapes, which are
/// positive but for the generalized gamma's q. In the formulas of the members, x = t / scale, H is the cumulative
/// hazard, F the chance of failure by t, and S = 1 − F.
/// </summary>
public sealed partial class Family
{
    /// <summary>The jets carry derivatives for no more shapes than this.</summary>
    private const int MaxShapes = 2;

    /// <summary>With a first shape of e²⁰, a family of two shapes keeps about seven digits under steps.</summary>
    private const double SteepestLogShape = 20;

    private Family(string name, string key, FamilyKernel kernel, string[] shapeNames)
    {
        Name = name;
        Key = key;
        Kernel = kernel;
        ShapeNames = shapeNames.AsReadOnly();
        StartingLogShapes = DefaultStarts(shapeNames.Length);
        IsTooSteepForSteps = shapes => shapeNames.Length > 1 && shapes.LogFirst > SteepestLogShape;
    }

    /// <summary>The name for a reader, such as "power generalized Weibull".</summary>
    public string Name { get; }

    /// <summary>The short name that <see cref="Named"/> and the command line take, such as "pgw".</summary>
    public string Key { get; }

    /// <summary>The names of the shapes.</summary>
    public IReadOnlyList<string> ShapeNames { get; }

    /// <summary>
    /// For a family of your own, what is doubtful about its formula, and the remedy: it breaks down in a tail, its
    /// lives or its cumulative hazard are bounded, or it reads other shapes than were named. Otherwise null.
    /// Every fit of the family shows it.
    /// </summary>
    public string? Warning => Review?.Warning;

    /// <summary>What <see cref="Define"/> found in the formula; null for a built-in family.</summary>
    internal FormulaReview? Review { get; private init; }

    /// <summary>The name of the shape that may have either sign; null if all are positive.</summary>
    internal string? SignedShape { get; private init; }

    /// <summary>The formula, compiled for evaluation on rows of data.</summary>
    internal FamilyKernel Kernel { get; }

    /// <summary>
    /// Log shapes to search from, given log k, where k is a Weibull shape that suits the spread of the data.
    /// </summary>
    internal Func<double, double[][]> StartingLogShapes { get; private init; }

    /// <summary>Moves of the log shapes from the first start, towards where a second maximum may lie.</summary>
    internal IReadOnlyList<double[]> OtherLogShapes { get; private init; } = [];

    /// <summary>The models that the family tends to as its shapes run off.</summary>
    internal IReadOnlyList<FamilyLimit> Limits { get; private init; } = [];

    /// <summary>
    /// How the shapes run as the family closes in on a single time; null if it cannot, or is not known to.
    /// </summary>
    internal string? NarrowsAs { get; private init; }

    /// <summary>For a log-location-scale family, how its shape runs as log life spreads out; otherwise null.</summary>
    internal string? WidensAs { get; private init; }

    /// <summary>Where the range of lives has an edge: the kernel with a barrier of the given weight along it.</summary>
    internal Func<double, FamilyKernel>? KernelWithBarrier { get; private init; }

    /// <summary>
    /// The same for a search whose barrier fades. The likelihood has a corner where the edge meets a survivor, at which
    /// Newton's method would stall, so this kernel may round it off in proportion to the weight.
    /// </summary>
    internal Func<double, FamilyKernel>? KernelWithRoundedCorner { get; private init; }

    /// <summary>How each shape makes lives steep.</summary>
    internal IReadOnlyList<Steepening> Steepenings { get; private init; } = [];

    /// <summary>
    /// Whether these shapes magnify the rounding of a scaled log time under steps until it could pass for a maximum.
    /// </summary>
    internal Func<ShapeValues, bool> IsTooSteepForSteps { get; private init; }

    /// <summary>If the family tends to a limit with an edge: the position of the shape that takes it there.</summary>
    internal int BendingShape { get; private init; }

    /// <summary>If the family tends to a limit with an edge: the bend that becomes that edge.</summary>
    internal Func<ShapeValues, Bend> BendAt { get; private init; } = shapes => new Bend(LogTime: 0, shapes.First);

    /// <summary>Roughly how many times as long as a formula in closed form its own takes.</summary>
    internal double FormulaCost { get; private init; } = 1;

    /// <summary>
    /// Makes a family of your own, on which every method of the library works. If the formula is doubtful, as when it
    /// loses its digits in a tail, the family has a <see cref="Warning"/>.
    /// </summary>
    /// <param name="name">The name shown in tables and messages.</param>
    /// <param name="formula">Its log hazard and cumulative hazard.</param>
    /// <param name="shapeNames">The names of its shapes: none, one or two.</param>
    /// <exception cref="InvalidInputException">
    /// The names clash, or the two parts of the formula contradict each other.
    /// </exception>
    public static Family Define<TFormula>(string name, TFormula formula, params string[] shapeNames)
        where TFormula : struct, IFamilyFormula
    {
        CheckShapeNames(name, shapeNames);
        var kernel = new FormulaKernel<TFormula>(formula, shapeNames.Length);
        FormulaCheck.Run(name, kernel, shapeNames.Length);
        return new Family(name, key: name, kernel, [.. shapeNames])
        {
            Review = new FormulaReview(name, kernel, shapeNames),
            Steepenings = SteepeningProbe.Run(kernel, shapeNames.Length),
        };
    }

    /// <summary>The built-in family with this <see cref="Key"/> or <see cref="Name"/>, in any letter case.</summary>
    /// <exception cref="InvalidInputException">There is none; the message lists the choices.</exception>
    public static Family Named(string name)
    {
        foreach (var family in All)
        {
            if (family.IsCalled(name.Trim()))
            {
                return family;
            }
        }

        var keys = string.Join(", ", All.Select(family => family.Key));
        throw new InvalidInputException($"There is no family '{name}'. Choose one of: {keys}.");
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    private static void CheckShapeNames(string name, string[] shapeNames)
    {
        var namesClash = shapeNames.Contains("scale") || shapeNames.Distinct().Count() < shapeNames.Length;
        if (shapeNames.Length > MaxShapes || namesClash)
        {
            throw new InvalidInputException(
                $"The family '{name}' names the shapes {string.Join(", ", shapeNames)}. "
                    + "Give at most two, different from each other and from 'scale'."
            );
        }
    }

    /// <summary>Where nothing is known of the shapes, try them all at 1, and then each in the role of k.</summary>
    private static Func<double, double[][]> DefaultStarts(int shapeCount) =>
        shapeCount switch
        {
            0 => _ => [LogShapes()],
            1 => logK => [LogShapes(0), LogShapes(logK), LogShapes(-logK)],
            _ => logK => [LogShapes(0, 0), LogShapes(logK, 0), LogShapes(0, logK)],
        };

    /// <summary>One value for the log of each shape, in the order of their names.</summary>
    private static double[] LogShapes(params double[] values) => values;

    private bool IsCalled(string name)
    {
        string[] spellings = [Key, Name, Name.Replace(' ', '-')];
        return spellings.Contains(name, StringComparer.OrdinalIgnoreCase);
    }
}
