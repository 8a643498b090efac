using System.Collections.Concurrent;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>
/// Draws from the posterior of a model, with their diagnostics. Read <see cref="Warnings"/> before any estimate.
/// </summary>
public sealed class Posterior
{
    private const string ImproperWarning =
        "The prior is improper, so there may be no posterior at all. "
        + "These draws show only where the chains drifted; draw no conclusion from them.";

    private readonly PosteriorDraws draws;

    // Not a weak table, in which a quantity that lives on could keep a margin, and so all the draws, alive.
    private readonly ConcurrentDictionary<Quantity, PosteriorMargin> margins = [];
    private readonly Func<Prior?, Posterior> sampleAgain;
    private readonly Lazy<Posterior> dataAlone;
    private readonly Lazy<PriorConflict?> conflict;
    private IReadOnlyList<string>? warnings;

    /// <param name="model">The model.</param>
    /// <param name="test">The data.</param>
    /// <param name="draws">The draws.</param>
    /// <param name="sampleAgain">Samples under another prior, or with null under the weak one.</param>
    internal Posterior(LifeModel model, LifeTest test, PosteriorDraws draws, Func<Prior?, Posterior> sampleAgain)
    {
        Model = model;
        Test = test;
        this.draws = draws;
        this.sampleAgain = sampleAgain;

        // In this mode an interrupted attempt is not remembered as a failure.
        const LazyThreadSafetyMode Mode = LazyThreadSafetyMode.PublicationOnly;
        dataAlone = new(() => Prior.Stated.Count == 0 ? this : sampleAgain(null), Mode);
        conflict = new(() => ConflictSearch.Of(this), Mode);
    }

    /// <summary>The model.</summary>
    public LifeModel Model { get; }

    /// <summary>The data.</summary>
    public LifeTest Test { get; }

    /// <summary>The prior, with the weak beliefs that were added for anything left unsaid.</summary>
    public Prior Prior => draws.Prior;

    /// <summary>How it was sampled.</summary>
    public Sampler Sampler => draws.Sampler;

    /// <summary>The steps, or sweeps through all quantities, that the chains took together after warm-up.</summary>
    public long Steps => draws.Steps;

    /// <summary>The share of proposals that were accepted.</summary>
    public double Acceptance => draws.Acceptance;

    /// <summary>The posterior of each quantity that the prior is stated in.</summary>
    public IReadOnlyList<PosteriorMargin> Parameters => [.. Prior.Margins.Select(margin => this[margin.Quantity])];

    /// <summary>Why these draws cannot be trusted; empty if the diagnostics of every parameter are good.</summary>
    public IReadOnlyList<string> Warnings => warnings ??= [.. FindWarnings()];

    /// <summary>The posterior of the same data under the weak prior. It is sampled when first asked for.</summary>
    public Posterior DataAlone => dataAlone.Value;

    /// <summary>
    /// The disagreement between the stated beliefs and the data; null if there is no more than chance explains.
    /// </summary>
    public PriorConflict? Conflict => conflict.Value;

    internal PosteriorDraws Draws => draws;

    internal double MeanLogLikelihood => draws.LogLikelihoods().Average();

    /// <summary>The posterior of a parameter, by name, or of any function of the parameters.</summary>
    public PosteriorMargin this[Quantity quantity] => margins.GetOrAdd(quantity, NewMargin);

    /// <summary>
    /// The posterior of the time by which this percentage has failed, at use stress unless another is given.
    /// </summary>
    public PosteriorMargin Life(double percent, Stress? stress = null) => this[Quantity.Life(percent, stress)];

    /// <summary>This many draws of the whole model, evenly spaced through the chains.</summary>
    public IReadOnlyList<ModelPoint> Points(int count)
    {
        Prior.RequireCount(count);
        return [.. Enumerable.Range(0, count).Select(Point)];

        ModelPoint Point(int i)
        {
            var position = (i + 0.5) / count;
            var index = (int)(position * Sampler.Chains * Sampler.Draws);
            return new ModelPoint(Model, draws.ParametersOf(index));
        }
    }

    /// <summary>Tests that the posterior expects, each from another draw, to compare with the one observed.</summary>
    /// <param name="count">How many.</param>
    /// <param name="seed">The same seed gives the same tests.</param>
    /// <param name="plan">
    /// How they are run; by default <see cref="LifeTest.Plan"/>. With none, the rows show it: the same share of the
    /// working units leaves at the same times, and the same inspections are made. Causes are then not recorded.
    /// </param>
    public IReadOnlyList<LifeTest> Predict(int count, long seed, TestPlan? plan = null)
    {
        plan ??= Test.Plan;
        if (plan is null && !TestReplay.IsPossible(Test))
        {
            throw new InvalidInputException(
                "Counts that are not whole are weights, and do not show how the test was run. "
                    + "Pass a plan, such as Scheme.TypeI(units, stopTime)."
            );
        }

        return [.. Points(count).Select(Simulate)];

        LifeTest Simulate(ModelPoint point, int index)
        {
            var random = new SeededRandom(seed, RandomStreams.Predictions, index);
            return plan is null ? new TestReplay(Test, Test.Levels, point).Run(random) : point.Simulate(plan, random);
        }
    }

    /// <summary>
    /// A row for each quantity, or with none named each of <see cref="Parameters"/>: <c>quantity</c>, <c>median</c>,
    /// <c>medianError</c>, the <c>lower</c> and <c>upper</c> 95% limits, <c>rHat</c>, <c>bulkEss</c> and
    /// <c>tailEss</c>.
    /// </summary>
    public DataFrame ToFrame(params Quantity[] quantities)
    {
        var rows = quantities.Length > 0 ? Array.ConvertAll(quantities, quantity => this[quantity]) : Parameters;
        return new DataFrame(
            new StringDataFrameColumn("quantity", rows.Select(row => row.Quantity.Name)),
            Column("median", row => row.Median.Value),
            Column("medianError", row => row.Median.Error),
            Column("lower", row => row.EqualTailedInterval().Lower.Value),
            Column("upper", row => row.EqualTailedInterval().Upper.Value),
            Column("rHat", row => row.Diagnostics.RHat),
            Column("bulkEss", row => row.Diagnostics.BulkEss),
            Column("tailEss", row => row.Diagnostics.TailEss)
        );

        DoubleDataFrameColumn Column(string name, Func<PosteriorMargin, double> value) => new(name, rows.Select(value));
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        List<string> lines = [];
        lines.AddRange(Warnings.Select(warning => $"WARNING: {warning}"));
        if (Conflict is not null)
        {
            lines.Add($"WARNING: {Conflict}");
        }

        lines.Add($"Posterior of {Model}");
        lines.AddRange(Parameters.Select(margin => margin.ToString()));
        return string.Join('\n', lines);
    }

    /// <summary>The posterior of the same data under another prior, by the default sampler.</summary>
    internal Posterior Under(Prior prior) => sampleAgain(prior);

    internal double[] UnconstrainedDraws(Quantity quantity) => draws.ValuesOf(quantity.For(Model));

    private PosteriorMargin NewMargin(Quantity quantity)
    {
        var ranged = quantity.WithRangeIn(Model);
        return new PosteriorMargin(draws, ranged, UnconstrainedDraws(ranged), () => Conflict?.Warning);
    }

    private IEnumerable<string> FindWarnings()
    {
        if (!Prior.IsProper)
        {
            yield return ImproperWarning;
        }

        foreach (var margin in Parameters)
        {
            var warning = margin.Warning;
            if (warning is not null)
            {
                yield return warning;
            }
        }
    }
}
