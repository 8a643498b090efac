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
    private readonly bool hasEdge;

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
        hasEdge = Array.Exists(approximations, HasEdge);
        cellsByLevel = [.. Enumerable.Range(0, test.Levels.Length).Select(CellsOf)];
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

    /// <summary>Each cause's likelihood of some other rows, in the same coordinates.</summary>
    public CauseLikelihood[] EachCauseFor(Func<int, LifeTest> testOfCause)
    {
        var parts = new CauseLikelihood[Causes.Length];
        for (var c = 0; c < parts.Length; c++)
        {
            parts[c] = (CauseLikelihood)Causes[c].For(testOfCause(c));
        }

        return parts;
    }

    public override double Value(ReadOnlySpan<double> coordinates)
    {
        var value = AddCells(separable.Value(coordinates), coordinates, louis: null);
        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        // An edge of the range of lives moves with the parameters, and Louis's identity misses what crosses it.
        if (hasEdge)
        {
            return DifferencedDerivatives.Of(this, x, gradient, information);
        }

        var louis = new LouisIdentity(this);
        var value = AddCells(separable.Derivatives(x, gradient, information), x, louis);
        if (double.IsFinite(value))
        {
            louis.AddDerivatives(x, gradient, information);
        }

        return value;
    }

    private static bool HasEdge(CauseLikelihood cause) => cause.Model.Family.KernelWithBarrier is not null;

    /// <summary>An edge moves with the parameters, so no fixed mesh can be cut there.</summary>
    private LevelCells CellsOf(int level)
    {
        var cells = InspectionCell.Of(Test.Levels[level], Model);
        return new LevelCells(
            level,
            cells,
            hasEdge ? null : SharedMesh.For(cells, logChangeTimes, accuracy.SharedWidth)
        );
    }

    /// <summary>Adds the cells' terms to a value, and their integrals to the identity if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddCells(double value, ReadOnlySpan<double> coordinates, LouisIdentity? louis)
    {
        Span<double> parameters = stackalloc double[Model.ParameterCount];
        WriteParameters(coordinates, parameters);
        var integral = new CellIntegral(Causes.Length, accuracy.Tolerance);
        for (var level = 0; level < cellsByLevel.Length && double.IsFinite(value); level++)
        {
            if (!cellsByLevel[level].IsEmpty)
            {
                var hazards = HazardsAt(level, parameters);
                value += cellsByLevel[level].LogLikelihood(hazards, LogCuts(hazards), integral, louis);
            }
        }

        return value;
    }

    /// <summary>The log times at which a hazard jumps: where the stress changes, and at any edge of a family.</summary>
    private double[] LogCuts(CauseHazard[] hazards)
    {
        if (!hasEdge)
        {
            return logChangeTimes;
        }

        var edges = hazards.Where((_, c) => HasEdge(Causes[c])).Select(hazard => hazard.LogTimeAtScale());
        return [.. logChangeTimes.Concat(edges).Order()];
    }

    private string Name(int cause) => Model.CauseModels[cause].Name;

    private CauseHazard[] HazardsAt(int level, ReadOnlySpan<double> parameters)
    {
        var hazards = new CauseHazard[Causes.Length];
        var first = 0;
        for (var c = 0; c < hazards.Length; c++)
        {
            var model = Causes[c].Model;
            hazards[c] = new CauseHazard(
                model,
                Test.Levels[level].Stress,
                parameters.Slice(first, model.ParameterCount)
            );
            first += model.ParameterCount;
        }

        return hazards;
    }

    /// <param name="Tolerance">The error allowed, as a share of a chance.</param>
    /// <param name="SharedWidth">The width of shared panels that meets it at usual shapes.</param>
    private sealed record Accuracy(double Tolerance, double SharedWidth);
}
