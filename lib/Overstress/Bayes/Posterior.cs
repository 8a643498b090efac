using System.Collections.Concurrent;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>Draws from the posterior of a model, with their diagnostics. Read <see cref="Warnings"/> before any estimate.</summary>
public sealed class Posterior
{
    private readonly Chain[] chains;

    // Not a weak table: a margin refers back to its posterior, which would then live as long as the quantity.
    private readonly ConcurrentDictionary<Quantity, PosteriorMargin> margins = [];
    private IReadOnlyList<string>? warnings;

    internal Posterior(
        LifeModel model,
        LifeTest test,
        Prior prior,
        long seed,
        Sampler sampler,
        CancellationToken cancellation
    )
    {
        (Model, Test, Prior, Sampler) = (model, test, prior, sampler);
        prior.RefuseIfImproper();
        chains = sampler.Run(new(Likelihood.Of(model, test), prior), seed, cancellation);
    }

    /// <summary>The model.</summary>
    public LifeModel Model { get; }

    /// <summary>The data.</summary>
    public LifeTest Test { get; }

    /// <summary>The prior.</summary>
    public Prior Prior { get; }

    /// <summary>How it was sampled.</summary>
    public Sampler Sampler { get; }

    /// <summary>The steps, or sweeps through all quantities, that the chains took together after warm-up.</summary>
    public long Steps => chains.Sum(chain => chain.Steps);

    /// <summary>The share of proposals that were accepted.</summary>
    public double Acceptance => chains.Average(chain => chain.Acceptance);

    /// <summary>The posterior of each quantity that the prior is stated in.</summary>
    public IReadOnlyList<PosteriorMargin> Parameters => [.. Prior.Margins.Select(margin => this[margin.Quantity])];

    /// <summary>Why these draws cannot be trusted; empty if the diagnostics of every parameter are good.</summary>
    public IReadOnlyList<string> Warnings =>
        warnings ??= [
            .. Prior.IsProper
                ? Array.Empty<string>()
                :
                [
                    "The prior is improper, so there may be no posterior at all. These draws show only where the chains drifted; draw no conclusion from them.",
                ],
            .. Parameters.Select(margin => margin.Warning).OfType<string>(),
        ];

    internal double[] LogLikelihoods => [.. chains.SelectMany(chain => chain.LogLikelihoods)];

    internal double[] LogPriors => [.. chains.SelectMany(chain => chain.LogPriors)];

    /// <summary>The posterior of a parameter, by name, or of any function of the parameters.</summary>
    public PosteriorMargin this[Quantity quantity] =>
        margins.GetOrAdd(quantity, _ => new(this, quantity, Unconstrained(quantity)));

    /// <summary>The posterior of the time by which this percentage has failed, at use stress unless another is given.</summary>
    public PosteriorMargin Life(double percent, Stress? stress = null) => this[Quantity.Life(percent, stress)];

    /// <summary>This many draws of the whole model, evenly spaced through the chains.</summary>
    public IReadOnlyList<ModelPoint> Points(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                {
                    var (chain, draw) = Math.DivRem(
                        (int)((i + 0.5) / count * Sampler.Chains * Sampler.Draws),
                        Sampler.Draws
                    );
                    return new ModelPoint(
                        Model,
                        chains[chain].Parameters[(draw * Model.Size)..((draw + 1) * Model.Size)]
                    );
                }),
        ];

    /// <summary>Tests that the posterior expects, each from another draw, to compare with the one observed.</summary>
    /// <param name="count">How many.</param>
    /// <param name="seed">The same seed gives the same tests.</param>
    /// <param name="plan">How they are run; by default <see cref="LifeTest.Plan"/>.</param>
    public IReadOnlyList<LifeTest> Predict(int count, long seed, TestPlan? plan = null)
    {
        var followed = plan
            ?? Test.Plan
            ?? throw new InvalidInputException(
                "To predict the test its plan must be known. Pass a plan, or give the data a 'removed' column."
            );
        return [.. Points(count).Select((point, i) => point.Simulate(followed, new(seed, -4, i)))];
    }

    /// <summary>
    /// A row for each quantity, or with none named each of <see cref="Parameters"/>: <c>quantity</c>, <c>median</c>,
    /// <c>medianError</c>, the <c>lower</c> and <c>upper</c> 95% limits, <c>rHat</c>, <c>bulkEss</c> and <c>tailEss</c>.
    /// </summary>
    public DataFrame ToFrame(params Quantity[] quantities)
    {
        var rows = quantities.Length > 0 ? [.. quantities.Select(quantity => this[quantity])] : Parameters;
        DoubleDataFrameColumn Column(string name, Func<PosteriorMargin, double> value) => new(name, rows.Select(value));
        return new(
            new StringDataFrameColumn("quantity", rows.Select(row => row.Quantity.Name)),
            Column("median", row => row.Median.Value),
            Column("medianError", row => row.Median.Error),
            Column("lower", row => row.EqualTailedInterval().Lower.Value),
            Column("upper", row => row.EqualTailedInterval().Upper.Value),
            Column("rHat", row => row.Diagnostics.RHat),
            Column("bulkEss", row => row.Diagnostics.BulkEss),
            Column("tailEss", row => row.Diagnostics.TailEss)
        );
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                .. Warnings.Select(warning => $"WARNING: {warning}"),
                $"Posterior of {Model}",
                .. Parameters.Select(margin => $"{margin}"),
            ]
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Unconstrained(Quantity quantity)
    {
        var (function, size, draws) = (quantity.For(Model), Model.Size, Sampler.Draws);
        var values = GC.AllocateUninitializedArray<double>(chains.Length * draws);
        for (var c = 0; c < chains.Length; c++)
        {
            for (var draw = 0; draw < draws; draw++)
            {
                values[c * draws + draw] = function.At(chains[c].Parameters.AsSpan(draw * size, size));
            }
        }

        return values;
    }
}
