namespace Overstress;

/// <summary>One simulated test of a study. Its fit and its resamples are made when first asked for, and shared by all methods.</summary>
public sealed class Replication
{
    private readonly Dictionary<object, object> shared = [];
    private readonly CancellationToken cancellation;
    private Fit? fit;

    internal Replication(StudyCell cell, LifeModel model, LifeTest test, long seed, CancellationToken cancellation) =>
        (Cell, Model, Test, Seed, this.cancellation) = (cell, model, test, seed, cancellation);

    /// <summary>The cell it belongs to.</summary>
    public StudyCell Cell { get; }

    /// <summary>The model to fit.</summary>
    public LifeModel Model { get; }

    /// <summary>The simulated data.</summary>
    public LifeTest Test { get; }

    /// <summary>A seed of this replication's own, for a method that needs random numbers.</summary>
    public long Seed { get; }

    /// <summary>The maximum likelihood fit, from a cold start.</summary>
    public Fit Fit => fit ??= Model.Fit(Test);

    /// <summary>The parametric bootstrap of the fit, with the removals that took place.</summary>
    public Bootstrap Bootstrap(int resamples) =>
        Shared((nameof(Bootstrap), resamples), () => Fit.Bootstrap(resamples, Seed, null, cancellation));

    /// <summary>The fractional-random-weight bootstrap of the fit.</summary>
    public Bootstrap WeightedBootstrap(int resamples) =>
        Shared((nameof(WeightedBootstrap), resamples), () => Fit.WeightedBootstrap(resamples, Seed, cancellation));

    /// <summary>The posterior under a prior; with none, under <see cref="Prior.Weak"/>.</summary>
    public Posterior Posterior(Prior? prior = null, Sampler? sampler = null) =>
        Shared((prior, sampler ?? Sampler.Default), () =>
            Model.Posterior(Test, prior ?? Prior.Weak(Model, Test), Seed, sampler, cancellation)
        );

    /// <summary>Makes something once for this replication, however many methods and quantities ask for it by the same key.</summary>
    public T Shared<T>(object key, Func<T> make)
        where T : notnull => (T)(shared.TryGetValue(key, out var made) ? made : shared[key] = make());

    internal Replication Holding(string parameter, double value) =>
        Shared((parameter, value), () => new Replication(Cell, Model.Fix(parameter, value), Test, Seed, cancellation));
}
