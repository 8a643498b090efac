namespace Overstress;

/// <summary>
/// The likelihood of competing causes where some failures are known only to lie in an interval. Such a failure of cause
/// j adds log ∫ hⱼ(t) S(t) dt, with S the survival of all causes, so the causes cannot be fitted apart.
/// </summary>
/// <remarks>
/// The derivatives come from Louis's (1982) identity. The gradient is that of the <see cref="ExpectedFailures"/> as
/// known times, and the information is theirs less the <see cref="MissingInformation"/>. Here
/// <see cref="CompetingLikelihood.Causes"/> are only approximations, which give the coordinates and places to start.
/// </remarks>
internal sealed class JointLikelihood : CompetingLikelihood
{
    /// <summary>The rows that need no quadrature.</summary>
    private readonly CompetingLikelihood separable;
    private readonly InspectionCell[][] cellsByLevel;
    private readonly double[] logChangeTimes;

    /// <param name="model">Of competing causes.</param>
    /// <param name="test">The data.</param>
    /// <param name="approximations">Each cause's likelihood of <see cref="CauseViews.AtMidpoints"/>.</param>
    public JointLikelihood(LifeModel model, LifeTest test, CauseLikelihood[] approximations)
        : base(model, test, approximations)
    {
        separable = new CompetingLikelihood(model, test, EachCauseFor(c => CauseViews.Separable(test, model, Name(c))));
        cellsByLevel = Array.ConvertAll(test.Levels, level => InspectionCell.Of(level, model));
        var changeTimes = model.CauseModels.SelectMany(risk => risk.Model.Acceleration.Exposure.Jumps);
        logChangeTimes = [.. changeTimes.Order().Select(time => Math.Log(time))];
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

    public override double Value(ReadOnlySpan<double> coordinates)
    {
        Span<double> parameters = stackalloc double[Model.ParameterCount];
        WriteParameters(coordinates, parameters);
        var value = separable.Value(coordinates);
        for (var level = 0; level < cellsByLevel.Length && double.IsFinite(value); level++)
        {
            var hazards = HazardsAt(level, parameters);
            var logCuts = LogCuts(hazards);
            foreach (var cell in cellsByLevel[level])
            {
                value += CellIntegral.Of(cell, hazards, logCuts).LogLikelihood;
            }
        }

        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        // An edge of the range of lives moves with the parameters, and Louis's identity misses what crosses it.
        if (Array.Exists(Causes, HasEdge))
        {
            return DifferencedDerivatives.Of(this, x, gradient, information);
        }

        Span<double> parameters = stackalloc double[Model.ParameterCount];
        WriteParameters(x, parameters);
        var value = separable.Derivatives(x, gradient, information);
        var missing = new MissingInformation(Model.ParameterCount);
        var expected = new ExpectedFailures[cellsByLevel.Length];
        for (var level = 0; level < cellsByLevel.Length && double.IsFinite(value); level++)
        {
            var hazards = HazardsAt(level, parameters);
            var logCuts = LogCuts(hazards);
            var integrals = Array.ConvertAll(cellsByLevel[level], cell => CellIntegral.Of(cell, hazards, logCuts));
            foreach (var integral in integrals)
            {
                value += integral.LogLikelihood;
                missing.Add(integral, hazards);
            }

            expected[level] = new ExpectedFailures(Test.Levels[level].Stress, integrals, Causes.Length);
        }

        if (double.IsFinite(value))
        {
            AddDerivativesOf(expected, x, gradient, information);
            missing.SubtractFrom(information, this, x);
        }

        return value;
    }

    private static bool HasEdge(CauseLikelihood cause) => cause.Model.Family.KernelWithBarrier is not null;

    /// <summary>The log times at which a hazard jumps: where the stress changes, and at any edge of a family.</summary>
    private double[] LogCuts(CauseHazard[] hazards)
    {
        if (!Array.Exists(Causes, HasEdge))
        {
            return logChangeTimes;
        }

        var edges = hazards.Where((_, c) => HasEdge(Causes[c])).Select(hazard => hazard.LogTimeAtScale());
        return [.. logChangeTimes.Concat(edges).Order()];
    }

    private string Name(int cause) => Model.CauseModels[cause].Name;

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

    private void AddDerivativesOf(
        ExpectedFailures[] levels,
        ReadOnlySpan<double> x,
        Span<double> gradient,
        Span<double> information
    )
    {
        var parts = EachCauseFor(c => new LifeTest(Array.ConvertAll(levels, level => level.ForCause(c)), plan: null));
        Span<double> ownGradient = stackalloc double[gradient.Length];
        Span<double> ownInformation = stackalloc double[information.Length];
        new CompetingLikelihood(Model, Test, parts).Derivatives(x, ownGradient, ownInformation);
        Vectors.AddMultiple(gradient, ownGradient, 1, gradient);
        Vectors.AddMultiple(information, ownInformation, 1, information);
    }
}
