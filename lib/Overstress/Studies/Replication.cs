namespace Overstress;

/// <summary>
/// One simulated test of a study. Its fit and its resamples are made when first asked for, and shared by all methods.
/// </summary>
public sealed class Replication
{
    private readonly Dictionary<object, object> shared = [];
    private readonly CancellationToken cancellation;
    private Fit? fit;

    internal Replication(StudyCell cell, LifeModel model, LifeTest test, long seed, CancellationToken cancellation)
    {
        Cell = cell;
        Model = model;
        Test = test;
        Seed = seed;
        this.cancellation = cancellation;
    }

    /// <summary>The cell it belongs to.</summary>
    public StudyCell Cell { get; }

    /// <summary>The model to fit.</summary>
    public LifeModel Model { get; }

    /// <summary>The simulated data.</summary>
    public LifeTest Test { get; }

    /// <summary>A seed of this replication's own, for a method that needs random numbers.</summary>
    public long Seed { get; }

    /// <summary>
    /// The fit, from a cold start: by maximum likelihood, unless the method is <see cref="StudyMethod.BySpacings"/>.
    /// </summary>
    public Fit Fit => fit ??= Model.FitBy(Estimator, Test);

    private Estimator Estimator { get; init; }

    /// <summary>The parametric bootstrap of the fit, which replays the plan of the test.</summary>
    public Bootstrap Bootstrap(int resamples)
    {
        var key = (nameof(Bootstrap), resamples);
        return Shared(key, () => Fit.Bootstrap(resamples, Seed, plan: null, cancellation));
    }

    /// <summary>The fractional-random-weight bootstrap of the fit.</summary>
    public Bootstrap WeightedBootstrap(int resamples)
    {
        var key = (nameof(WeightedBootstrap), resamples);
        return Shared(key, () => Fit.WeightedBootstrap(resamples, Seed, cancellation));
    }

    /// <summary>The posterior under a prior; with none, under <see cref="Prior.Weak"/>.</summary>
    public Posterior Posterior(Prior? prior = null, Sampler? sampler = null)
    {
        if (Estimator == Estimator.Spacings)
        {
            throw new InvalidInputException("A Bayes method needs the likelihood. Leave out its BySpacings().");
        }

        var key = (prior, sampler ?? Sampler.Default);
        return Shared(key, () => Model.Posterior(Test, prior ?? Prior.Weak(Model, Test), Seed, sampler, cancellation));
    }

    /// <summary>
    /// Makes something once for this replication, however many methods and quantities ask for it by the same key.
    /// </summary>
    public T Shared<T>(object key, Func<T> make)
        where T : notnull
    {
        if (!shared.TryGetValue(key, out var made))
        {
            made = make();
            shared[key] = made;
        }

        return (T)made;
    }

    /// <summary>The same test, to be fitted with one parameter held at a value.</summary>
    internal Replication Holding(string parameter, double value)
    {
        var key = (parameter, value);
        return Shared(key, () => With(Model.Fix(parameter, value), Estimator));
    }

    /// <summary>The same test, to be fitted by spacings.</summary>
    internal Replication BySpacings() => Shared(Estimator.Spacings, () => With(Model, Estimator.Spacings));

    private Replication With(LifeModel model, Estimator estimator) =>
        new(Cell, model, Test, Seed, cancellation) { Estimator = estimator };
}
