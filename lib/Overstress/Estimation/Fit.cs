using MathNet.Numerics.LinearAlgebra;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>
/// The result of maximum likelihood, or of maximum product of spacings: see <see cref="Estimator"/>. Unless
/// <see cref="Status"/> says that a maximum was found, it gives no estimate.
/// </summary>
public sealed partial class Fit
{
    /// <summary>A maximum is a lower one if it falls short of the highest by more than this.</summary>
    private const double Tie = 1e-6;

    private ModelPoint? point;

    internal Fit(Likelihood likelihood, FitStatus status, double logLikelihood, Ascent[] searches)
    {
        Likelihood = likelihood;
        Status = status;
        LogLikelihood = logLikelihood;
        Searches = searches;
    }

    /// <summary>The model that was fitted.</summary>
    public LifeModel Model => Likelihood.Model;

    /// <summary>The data it was fitted to.</summary>
    public LifeTest Test => Likelihood.Test.SpacingsOf ?? Likelihood.Test;

    /// <summary>Whether there is a maximum.</summary>
    public FitStatus Status { get; }

    /// <summary>
    /// Why there is no estimate, or none to rely on, or no standard error, and the remedy; else null.
    /// </summary>
    public string? Reason
    {
        get;
        internal init => field = value is null ? null : InOwnTerms(value);
    }

    /// <summary>
    /// What to tell the reader beside an estimate: the <see cref="Reason"/>, or else the <see cref="Family.Warning"/>
    /// of a family of their own. Null if there is neither.
    /// </summary>
    public string? Caution =>
        Reason
        ?? Model.Family.Warning
        ?? CauseFits.Select(cause => cause.Model.Family.Warning).FirstOrDefault(text => text is not null);

    /// <summary>Where there is no maximum, the way the likelihood keeps rising, such as "power → ∞".</summary>
    public string? RisesAs { get; internal init; }

    /// <summary>Where the family tends to another model as the likelihood rises, the fit of that model.</summary>
    public Fit? Limit { get; internal init; }

    /// <summary>Where this is the fit of a limiting model, the family that tends to it.</summary>
    public Family? LimitOf { get; private init; }

    /// <summary>The fit of the limiting model if there is one; otherwise this fit.</summary>
    public Fit OrLimit => Limit ?? this;

    /// <summary>
    /// The maximum, or else the supremum, of the log-likelihood: densities on the time scale, with no combinatorial
    /// constant. It is infinite where the likelihood is unbounded, and NaN where it is not known. For a fit by
    /// spacings it is the value at the estimate, which is no maximum; see <see cref="LogSpacings"/>.
    /// </summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// Akaike's criterion, 2 × parameters − 2 × <see cref="LogLikelihood"/>. Smaller is better. For a cause that was
    /// fitted jointly, both are those of all causes. A fit by spacings has none: it is NaN.
    /// </summary>
    public double Aic =>
        Estimator == Estimator.Spacings ? double.NaN : 2 * ((Joint?.Fit ?? this).Model.Dimension - LogLikelihood);

    /// <summary>The fitted model.</summary>
    /// <exception cref="NoEstimateException">There is no maximum.</exception>
    public ModelPoint Point => point ??= Likelihood.PointAt(Maximum.Point);

    /// <summary>The other local maxima that the search found, highest first.</summary>
    public IReadOnlyList<ModelPoint> LowerMaxima
    {
        get
        {
            var others = Status == FitStatus.Estimated ? Searches[1..] : Searches;
            var maxima = others.Where(search => search.Outcome == AscentOutcome.Converged);
            var lower = maxima.Where(maximum => maximum.Value < AsSearched.LogLikelihood - Tie);
            return [.. lower.Select(maximum => Likelihood.PointAt(maximum.Point))];
        }
    }

    /// <summary>The estimate of each parameter that is not fixed.</summary>
    /// <exception cref="NoEstimateException">There is no maximum.</exception>
    public IReadOnlyList<Estimate> Parameters => Array.ConvertAll(Model.FreeQuantities, parameter => this[parameter]);

    internal Likelihood Likelihood { get; }

    /// <summary>Where the searches ended, highest first; empty if none was worth making.</summary>
    internal Ascent[] Searches { get; }

    /// <summary>Where there is a maximum and the family has limits, the highest of them; otherwise null.</summary>
    internal LimitFit? BeatenLimit { get; init; }

    internal Fit[] CauseFits { get; init; } = [];

    /// <summary>Where this is one cause's part of a fit that does not separate, that fit; otherwise null.</summary>
    internal JointOrigin? Joint { get; init; }

    /// <summary>The data that the likelihood rests on: for one cause of a joint fit, the failures of all.</summary>
    internal LifeTest WholeTest => Joint?.Fit.Test ?? Test;

    internal Ascent Maximum => Status == FitStatus.Estimated ? Searches[0] : throw new NoEstimateException(this);

    /// <summary>The estimate of a parameter, by name, or of any function of the parameters.</summary>
    /// <exception cref="NoEstimateException">There is no maximum.</exception>
    public Estimate this[Quantity quantity]
    {
        get
        {
            var ranged = quantity.WithRangeIn(Model);
            var function = ranged.For(Model);
            return new Estimate(this, ranged, function.At(Point.Unconstrained), StandardError(function));
        }
    }

    /// <summary>The time by which this percentage has failed, at use stress unless another is given.</summary>
    public Estimate Life(double percent, Stress? stress = null) => this[Quantity.Life(percent, stress)];

    /// <summary>The chance of outliving a time, at use stress unless another is given.</summary>
    public Estimate Reliability(double time, Stress? stress = null) => this[Quantity.Reliability(time, stress)];

    /// <summary>The fit of one competing cause, which has a status of its own.</summary>
    /// <remarks>
    /// Where failures lie in intervals the causes are fitted together. The cause's standard errors and intervals then
    /// allow for the others being unknown, and its <see cref="LogLikelihood"/> is that of all causes. Its
    /// <see cref="Test"/> is <see cref="LifeTest.ForCause"/>, a fit to which would only approximate this one.
    /// </remarks>
    public Fit Cause(string cause)
    {
        // This throws, with the choices, if there is no such cause.
        Model.Offset(cause);
        return CauseFits[Array.FindIndex(Model.CauseModels, risk => risk.Name == cause)];
    }

    /// <summary>
    /// The covariance of these quantities, from the observed information; with none named, of the free parameters.
    /// </summary>
    public Matrix<double> Covariance(params Quantity[] quantities)
    {
        var chosen = OrFreeParameters(quantities);
        var covariance = Cholesky.Covariance(Maximum.Factor, Array.ConvertAll(chosen, Gradient));
        return new QuantityMatrix(covariance, chosen);
    }

    /// <summary>
    /// Minus the Hessian at the maximum, in quantities that stand for the free parameters; with none named, in those.
    /// </summary>
    public Matrix<double> ObservedInformation(params Quantity[] quantities)
    {
        if (quantities.Length == 0)
        {
            return new QuantityMatrix(Covariance().Inverse(), Model.FreeQuantities);
        }

        var standIns = new Parameterisation(Model, quantities);
        return new QuantityMatrix(Covariance(standIns.Quantities).Inverse(), standIns.Quantities);
    }

    /// <summary>
    /// A row for each quantity, or with none named each free parameter: <c>quantity</c>, <c>estimate</c>,
    /// <c>standardError</c>, and the <c>lower</c> and <c>upper</c> 95% Wald limits, formed on the log scale where it is
    /// positive.
    /// </summary>
    public DataFrame ToFrame(params Quantity[] quantities)
    {
        var rows = Array.ConvertAll(OrFreeParameters(quantities), quantity => this[quantity]);
        return new DataFrame(
            new StringDataFrameColumn("quantity", rows.Select(row => row.Quantity.Name)),
            new DoubleDataFrameColumn("estimate", rows.Select(row => row.Value)),
            new DoubleDataFrameColumn("standardError", rows.Select(row => row.StandardError)),
            new DoubleDataFrameColumn("lower", rows.Select(row => row.RangeWaldInterval().Lower)),
            new DoubleDataFrameColumn("upper", rows.Select(row => row.RangeWaldInterval().Upper))
        );
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        if (Status != FitStatus.Estimated)
        {
            return $"{Model}: no estimate. {Reason}";
        }

        var limitOf = LimitOf is null ? "" : $" (limit of the {LimitOf})";
        var maximised = InOwnTerms("log-likelihood");
        var estimate = Invariant($"{Model}{limitOf}: {Point}; {maximised} {AsSearched.LogLikelihood:F4}");
        return Model.Family.Warning is null ? estimate : $"{estimate}. {Caution}";
    }

    /// <summary>The fit to like data, such as a resample, starting from this one.</summary>
    internal Fit Refit(LifeTest test) => Joint?.Refit(test) ?? Likelihood.For(RowsToFit(test)).Maximise(Maximum.Point);

    internal Fit AsLimitOf(Family family) =>
        new(Likelihood, Status, LogLikelihood, Searches)
        {
            Reason = Reason,
            RisesAs = RisesAs,
            Limit = Limit,
            LimitOf = family,
            Joint = Joint,
        };

    /// <summary>The standard error of an unconstrained quantity, by the delta method.</summary>
    internal double StandardError(ParameterFunction function) =>
        Likelihood.StandardError(function, Maximum.Point, Maximum.Factor);

    private Quantity[] OrFreeParameters(Quantity[] quantities) =>
        quantities.Length > 0 ? quantities : Model.FreeQuantities;

    /// <summary>The gradient of a quantity, on its own scale, in the coordinates at the maximum.</summary>
    private double[] Gradient(Quantity quantity)
    {
        var function = quantity.For(Model);
        var slopeOfScale = Math.Exp(quantity.Range.LogSlope(function.At(Point.Unconstrained)));
        return Array.ConvertAll(Likelihood.Slopes(function, Maximum.Point), slope => slopeOfScale * slope);
    }
}
