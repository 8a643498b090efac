namespace Overstress;

/// <summary>A point of a chain: the log posterior density in the likelihood's coordinates, and two of its parts.</summary>
internal readonly record struct Height(double Total, double LogLikelihood, double LogPrior)
{
    public static Height Impossible => new(double.NegativeInfinity, double.NaN, double.NaN);
}

/// <summary>The posterior density in the likelihood's coordinates. As an objective it is a smooth stand-in, for finding modes.</summary>
internal sealed class PosteriorDensity : IObjective
{
    private readonly PriorMargin[] margins;
    private readonly ParameterFunction[] functions;
    private readonly bool isLinear;

    /// <summary>Where an improper belief is tied down, for the search alone.</summary>
    private readonly double[] moorings;

    public PosteriorDensity(Likelihood likelihood, Prior prior)
    {
        (Likelihood, Prior, margins, functions) = (
            likelihood,
            prior,
            [.. prior.Margins],
            prior.For(likelihood.Model).Functions
        );
        isLinear = Array.TrueForAll(functions, function => function.Coefficients is not null);
        moorings = prior.IsProper
            ? []
            : Array.ConvertAll(functions, function => likelihood.At(function, likelihood.Starts().First()));
    }

    public Likelihood Likelihood { get; }

    public Prior Prior { get; }

    public int Dimension => margins.Length;

    /// <summary>The height at a point, whose unconstrained parameters are written out as well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Height At(ReadOnlySpan<double> coordinates, Span<double> parameters)
    {
        Likelihood.WriteParameters(coordinates, parameters);
        var logPrior = 0.0;
        for (var i = 0; i < margins.Length; i++)
        {
            logPrior += margins[i].LogDensityAt(functions[i].At(parameters));
        }

        var logLikelihood = double.IsFinite(logPrior) ? Likelihood.Value(coordinates) : double.NaN;
        var total =
            logLikelihood + logPrior + (isLinear || !double.IsFinite(logLikelihood) ? 0 : LogJacobian(coordinates));
        return double.IsFinite(total) ? new(total, logLikelihood, logPrior) : Height.Impossible;
    }

    public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information) =>
        Smoothed(x, gradient, information, withWalls: true);

    /// <summary>A bell at each distinct mode that matters, searched for from the likelihood's starts and from the prior's centre.</summary>
    public List<Bell> Modes()
    {
        var ends = Likelihood
            .Starts()
            .Append(Likelihood.CoordinatesOf(Prior.Centre(Likelihood.Model)))
            .Select(start => Newton.Maximise(this, start, 1e-5))
            .Where(end => double.IsFinite(end.Value))
            .OrderByDescending(end => end.Value)
            .ToArray();
        var bells = new List<Bell>();
        foreach (
            var end in ends.Where(end =>
                end.Value >= ends[0].Value - 12 && bells.TrueForAll(bell => bell.SquaredDistance(end.Point) > 1)
            )
        )
        {
            var information = new double[Dimension * Dimension];
            Smoothed(end.Point, new double[Dimension], information, withWalls: false);
            bells.Add(Bell.FromInformation(end.Point, information));
        }

        return bells.Count > 0
            ? bells
            : throw new InvalidInputException(
                $"No parameters were found under which both the data and the prior '{Prior.Name}' are possible. Check the prior's units against the data's, or widen it."
            );
    }

    private double Smoothed(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information, bool withWalls)
    {
        var value = Likelihood.Derivatives(x, gradient, information);
        Span<double> slopes = stackalloc double[Dimension];
        for (var k = 0; k < margins.Length && double.IsFinite(value); k++)
        {
            var (s, spread) = (Likelihood.At(functions[k], x), margins[k].Spread);
            var (term, slope, curvature, wall) = double.IsFinite(s) ? margins[k].Smoothed(s) : (double.NaN, 0, 0, 0);
            if (!margins[k].IsProper)
            {
                (term, slope, curvature) = (
                    term - (s - moorings[k]) * (s - moorings[k]) / 8,
                    slope - (s - moorings[k]) / 4,
                    curvature + 0.25
                );
            }

            // A flat stretch of a proper prior still bounds the posterior's width.
            (value, curvature) = (value + term, Math.Max(curvature, 0.25 / (spread * spread)) + (withWalls ? wall : 0));
            Likelihood.Gradient(functions[k], x, slopes);
            for (var i = 0; i < Dimension; i++)
            {
                gradient[i] += slope * slopes[i];
                for (var j = 0; j < Dimension; j++)
                {
                    information[i * Dimension + j] += curvature * slopes[i] * slopes[j];
                }
            }
        }

        return value;
    }

    private double LogJacobian(ReadOnlySpan<double> coordinates)
    {
        var n = Dimension;
        Span<double> rows = stackalloc double[n * n];
        var logVolume = 0.0;
        for (var i = 0; i < n; i++)
        {
            // Gram-Schmidt: the volume is the product of what each gradient adds to those before it.
            var row = rows.Slice(i * n, n);
            Likelihood.Gradient(functions[i], coordinates, row);
            for (var k = 0; k < i; k++)
            {
                var earlier = rows.Slice(k * n, n);
                Vectors.AddMultiple(row, earlier, -Vectors.Dot(row, earlier) / Vectors.Dot(earlier, earlier), row);
            }

            logVolume += 0.5 * Math.Log(Vectors.Dot(row, row));
        }

        return logVolume;
    }
}
