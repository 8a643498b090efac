namespace Overstress;

/// <summary>A way to get an estimate, and perhaps an interval, from each simulated test of a study.</summary>
public sealed class StudyMethod
{
    /// <summary>
    /// Where <see cref="EvenWithout"/> holds a parameter. Any value that every parameter can take will do.
    /// </summary>
    private const double ArbitraryValue = 1;

    private readonly Func<Replication, Quantity, Answer> answer;

    private StudyMethod(string name, Func<Replication, Quantity, Answer> answer, bool estimatesQuantity = true)
    {
        Name = name;
        this.answer = answer;
        EstimatesQuantity = estimatesQuantity;
    }

    /// <summary>The name of its rows in the results. The built-in ones include their level, as in "Wald 95%".</summary>
    public string Name { get; }

    /// <summary>False for a statistic that is only recorded, and so has no bias or error against the truth.</summary>
    internal bool EstimatesQuantity { get; }

    /// <summary>True if its answers are 0 or 1, so that their mean is a share.</summary>
    internal bool IsShare { get; private init; }

    /// <summary>True if it fits by maximum product of spacings, which not every setting allows.</summary>
    internal bool UsesSpacings { get; private init; }

    /// <summary>The maximum likelihood estimate with its Wald interval.</summary>
    public static StudyMethod Wald(double level = 0.95) =>
        OfEstimate("Wald", level, estimate => estimate.WaldInterval(level));

    /// <summary>
    /// The maximum likelihood estimate with its Wald interval on the log scale, or plain for a quantity not declared
    /// positive.
    /// </summary>
    public static StudyMethod LogWald(double level = 0.95) =>
        OfEstimate("log-Wald", level, estimate => estimate.RangeWaldInterval(level));

    /// <summary>The maximum likelihood estimate with its profile interval.</summary>
    public static StudyMethod Profile(double level = 0.95) =>
        OfEstimate("profile", level, estimate => estimate.ProfileInterval(level));

    /// <summary>
    /// The maximum product of spacings estimate, with its interval as in <see cref="LogWald"/>. For another interval,
    /// see <see cref="BySpacings"/>.
    /// </summary>
    public static StudyMethod Spacings(double level = 0.95) => LogWald(level).BySpacings();

    /// <summary>The mean of the parametric resamples with their percentile interval.</summary>
    public static StudyMethod Percentile(int resamples, double level = 0.95) =>
        OfFit(Titled("percentile", level), (sample, quantity) =>
        {
            var bootstrap = sample.Bootstrap(resamples);
            var estimate = bootstrap.Mean(quantity).Value;
            return (estimate, bootstrap.PercentileInterval(quantity, level).Limits);
        });

    /// <summary>The maximum likelihood estimate with its bootstrap-t interval.</summary>
    public static StudyMethod BootstrapT(int resamples, double level = 0.95, bool mirrored = false)
    {
        var name = mirrored ? "mirrored bootstrap-t" : "bootstrap-t";
        return OfResamples(name, level, (sample, quantity) =>
            sample.Bootstrap(resamples).StudentizedInterval(quantity, level, mirrored)
        );
    }

    /// <summary>The maximum likelihood estimate with its normal bootstrap interval.</summary>
    public static StudyMethod NormalBootstrap(int resamples, double level = 0.95) =>
        OfResamples("normal bootstrap", level, (sample, quantity) =>
            sample.Bootstrap(resamples).NormalInterval(quantity, level)
        );

    /// <summary>
    /// The maximum likelihood estimate with the percentile interval of the fractional-random-weight bootstrap.
    /// </summary>
    public static StudyMethod WeightedBootstrap(int resamples, double level = 0.95) =>
        OfResamples("weighted bootstrap", level, (sample, quantity) =>
            sample.WeightedBootstrap(resamples).KeepingLimits().PercentileInterval(quantity, level)
        );

    /// <summary>
    /// The Bayes estimate with its equal-tailed interval. It uses every sample, with or without a maximum.
    /// </summary>
    /// <param name="prior">By default <see cref="Prior.Weak"/>.</param>
    /// <param name="loss">By default none: the estimate is the median.</param>
    /// <param name="level">The credibility.</param>
    /// <param name="sampler">
    /// By default <see cref="Sampler.Default"/>. Methods with the same prior and sampler share their draws.
    /// </param>
    public static StudyMethod Bayes(
        Prior? prior = null,
        Loss? loss = null,
        double level = 0.95,
        Sampler? sampler = null
    )
    {
        var priorName = prior?.Name ?? "weak";
        var estimateName = loss?.ToString() ?? "median";
        return Of(Titled($"Bayes, {priorName}, {estimateName},", level), (sample, quantity) =>
        {
            var posterior = sample.Posterior(prior, sampler);
            return posterior[quantity].EstimateAndInterval(loss, level);
        });
    }

    /// <summary>A method of your own, used on the samples whose likelihood has a maximum.</summary>
    public static StudyMethod OfFit(
        string name,
        Func<Replication, Quantity, (double Estimate, Interval? Interval)> method
    ) => new(name, (sample, quantity) =>
        {
            if (sample.Fit.Status != FitStatus.Estimated)
            {
                return Answer.None(sample.Fit.Status);
            }

            var (estimate, interval) = method(sample, quantity);
            return Answer.Of(estimate, interval);
        });

    /// <summary>A method of your own, used on every sample. A NaN counts the sample as unusable.</summary>
    public static StudyMethod Of(
        string name,
        Func<Replication, Quantity, (double Estimate, Interval? Interval)> method
    ) => new(name, (sample, quantity) =>
        {
            var (estimate, interval) = method(sample, quantity);
            return Answer.Of(estimate, interval);
        });

    /// <summary>
    /// Records a number for each sample, such as the length of the test, for its mean and median. NaN leaves the sample
    /// out.
    /// </summary>
    public static StudyMethod Statistic(string name, Func<Replication, Quantity, double> statistic) =>
        new(
            name,
            (sample, quantity) => Answer.Of(statistic(sample, quantity), interval: null),
            estimatesQuantity: false
        );

    /// <summary>Records whether something happened in each sample; the mean is its chance.</summary>
    public static StudyMethod Share(string name, Func<Replication, bool> happened) =>
        new(name, (sample, _) => Answer.Of(happened(sample) ? 1 : 0, interval: null), estimatesQuantity: false)
        {
            IsShare = true,
        };

    /// <summary>The same method under another name.</summary>
    public StudyMethod Named(string name) =>
        new(name, answer, EstimatesQuantity) { IsShare = IsShare, UsesSpacings = UsesSpacings };

    /// <summary>
    /// The same method with every fit and refit by <see cref="LifeModel.FitSpacings"/>, under a name such as
    /// "spacings, profile 95%". A study refuses it for a Bayes method, and where failures are found at inspections.
    /// </summary>
    public StudyMethod BySpacings() =>
        new($"spacings, {Name}", (sample, quantity) => answer(sample.BySpacings(), quantity), EstimatesQuantity)
        {
            IsShare = IsShare,
            UsesSpacings = true,
        };

    /// <summary>
    /// Where a sample says nothing of one parameter, fits the others with it held at any value, so that the quantities
    /// which do not depend on it still get their answer.
    /// </summary>
    public StudyMethod EvenWithout(string parameter)
    {
        return new StudyMethod($"{Name}, even without {parameter}", AnswerEvenWithout, EstimatesQuantity)
        {
            IsShare = IsShare,
            UsesSpacings = UsesSpacings,
        };

        Answer AnswerEvenWithout(Replication sample, Quantity quantity)
        {
            var mayHold = CanDoWithout(parameter, sample, quantity);
            return answer(mayHold ? sample.Holding(parameter, ArbitraryValue) : sample, quantity);
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Answer Apply(Replication sample, Quantity quantity) => answer(sample, quantity);

    /// <summary>Whether neither the sample's likelihood nor the quantity depends on a parameter.</summary>
    private static bool CanDoWithout(string parameter, Replication sample, Quantity quantity)
    {
        var index = sample.Model.IndexOf(parameter);
        if (sample.Fit.Status != FitStatus.NotIdentifiable)
        {
            return false;
        }

        var truth = sample.Cell.Truth.Unconstrained;
        var quantityIgnoresIt = quantity.For(sample.Model).Slope(truth, index) == 0;
        return quantityIgnoresIt && Likelihood.Of(sample.Model, sample.Test).Ignores(index, truth);
    }

    /// <summary>A name with its level, as in "Wald 95%".</summary>
    private static string Titled(string name, double level)
    {
        // Going by way of the tail refuses an impossible level before the study runs.
        var percent = 100 - 200 * Interval.TailProbability(level);
        return Invariant($"{name} {percent:0.###}%");
    }

    /// <summary>The maximum likelihood estimate, with an interval from a bootstrap.</summary>
    private static StudyMethod OfResamples(
        string name,
        double level,
        Func<Replication, Quantity, SimulatedInterval> interval
    ) =>
        OfFit(Titled(name, level), (sample, quantity) =>
            (sample.Fit.Point[quantity], interval(sample, quantity).Limits)
        );

    /// <summary>The maximum likelihood estimate, with an interval from the likelihood.</summary>
    private static StudyMethod OfEstimate(string name, double level, Func<Estimate, Interval> interval) =>
        OfFit(Titled(name, level), (sample, quantity) =>
        {
            var estimate = sample.Fit[quantity];
            return (estimate.Value, interval(estimate));
        });
}
