namespace Overstress;

/// <summary>
/// The likelihood of competing causes where some failures are known only to lie in an interval. Such a failure of cause
/// j adds log ∫ hⱼ(t) S(t) dt, with S the survival of all causes, so the causes cannot be fitted apart.
/// </summary>
/// <remarks>
/// The derivatives come from the <see cref="LouisIdentity"/>. Here <see cref="CompetingLikelihood.Causes"/> are only
/// approximations, which give the coordinates and places to start.
/// </remarks>
internal sealed class JointLikelihood : CompetingLikelihood
{
    /// <summary>Newton's method needs nearly every digit.</summary>
    private static readonly Accuracy ForSearches = new(Tolerance: 1e-12, SharedWidth: 0.3);

    /// <summary>An error in the whole log-likelihood that is lost in a sampler's Monte Carlo error.</summary>
    private const double ErrorForSamplers = 0.005;
    private const double SharedWidthForSamplers = 1;

    private readonly Accuracy accuracy;

    /// <summary>The rows that need no quadrature.</summary>
    private readonly CompetingLikelihood separable;
    private readonly LevelCells[] cellsByLevel;
    private readonly double[] logChangeTimes;

    /// <param name="model">Of competing causes.</param>
    /// <param name="test">The data.</param>
    /// <param name="approximations">Each cause's likelihood of <see cref="CauseViews.AtMidpoints"/>.</param>
    public JointLikelihood(LifeModel model, LifeTest test, CauseLikelihood[] approximations)
        : this(model, test, approximations, ForSearches) { }

    private JointLikelihood(LifeModel model, LifeTest test, CauseLikelihood[] approximations, Accuracy accuracy)
        : base(model, test, approximations)
    {
        this.accuracy = accuracy;
        separable = new CompetingLikelihood(model, test, EachCauseFor(c => CauseViews.Separable(test, model, Name(c))));
        var changeTimes = model.CauseModels.SelectMany(risk => risk.Model.Acceleration.Exposure.Jumps);
        logChangeTimes = [.. changeTimes.Distinct().Order().Select(time => Math.Log(time))];
        cellsByLevel = [.. test.Levels.Select(CellsOf).Where(cells => !cells.IsEmpty)];
    }

    /// <summary>Whether the test has a failure that ties the causes together.</summary>
    public static bool IsNeeded(LifeModel model, LifeTest test)
    {
        foreach (var level in test.Levels)
        {
            foreach (var row in level.Intervals)
            {
                if (InspectionCell.SoleCause(row, model) is not null)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public override Likelihood For(LifeTest other) =>
        new JointLikelihood(Model, other, EachCauseFor(c => CauseViews.AtMidpoints(other, Name(c))));

    /// <summary>The same with another family for one cause, such as a limit of its own.</summary>
    public JointLikelihood On(int cause, Family family)
    {
        CauseLikelihood[] approximations = [.. Causes];
        approximations[cause] = new CauseLikelihood(Causes[cause].Map.On(family), Causes[cause].Test);
        var model = LifeModel.Competing(approximations.Select((each, c) => (Name(c), each.Model)));
        return new JointLikelihood(model, Test, approximations);
    }

    /// <summary>The same with the coarser quadrature that is enough for a sampler.</summary>
    public JointLikelihood ForSampling()
    {
        var tolerance = Math.Max(ErrorForSamplers / Math.Max(Test.Failures, 1), ForSearches.Tolerance);
        return new JointLikelihood(Model, Test, Causes, new Accuracy(tolerance, SharedWidthForSamplers));
    }

    public override double Value(ReadOnlySpan<double> coordinates)
    {
        var value = AddCells(separable.Value(coordinates), cellsByLevel, coordinates);
        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var louis = new LouisIdentity(this, x);
        List<LevelCells> atEdges = [];
        var value = AddCells(separable.Derivatives(x, gradient, information), cellsByLevel, x, louis, atEdges);
        if (!double.IsFinite(value))
        {
            return value;
        }

        louis.AddDerivatives(gradient, information);

        // An edge of the range of lives moves with the parameters, and Louis's identity misses what crosses it.
        if (atEdges.Count > 0)
        {
            LevelCells[] levels = [.. atEdges];
            value += DifferencedDerivatives.Add(at => AddCells(0, levels, at), x, gradient, information);
        }

        return value;
    }

    /// <summary>Each cause's likelihood of some other rows, in the same coordinates.</summary>
    private CauseLikelihood[] EachCauseFor(Func<int, LifeTest> testOfCause)
    {
        var parts = new CauseLikelihood[Causes.Length];
        for (var c = 0; c < parts.Length; c++)
        {
            parts[c] = (CauseLikelihood)Causes[c].For(testOfCause(c));
        }

        return parts;
    }

    private LevelCells CellsOf(StressLevel level)
    {
        var cells = InspectionCell.Of(level, Model);
        var stages = Array.ConvertAll(Causes, cause => CauseStages.OnTest(cause.Model, level.Stress));
        var mesh = SharedMesh.For(cells, logChangeTimes, accuracy.SharedWidth);
        return new LevelCells(stages, cells, mesh, logChangeTimes);
    }

    /// <summary>Adds the terms of some cells to a value. See <see cref="LevelCells.LogLikelihood"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddCells(
        double value,
        LevelCells[] levels,
        ReadOnlySpan<double> coordinates,
        LouisIdentity? louis = null,
        List<LevelCells>? atEdges = null
    )
    {
        Span<double> parameters = stackalloc double[Model.ParameterCount];
        WriteParameters(coordinates, parameters);
        var quadratures = Quadratures.OfThisThread(Causes.Length, accuracy.Tolerance);
        for (var level = 0; level < levels.Length && double.IsFinite(value); level++)
        {
            value += levels[level].LogLikelihood(parameters, quadratures, louis, atEdges);
        }

        return value;
    }

    private string Name(int cause) => Model.CauseModels[cause].Name;

    /// <param name="Tolerance">The error allowed, as a share of a chance.</param>
    /// <param name="SharedWidth">The width of shared panels that meets it at usual shapes.</param>
    private sealed record Accuracy(double Tolerance, double SharedWidth);
}
