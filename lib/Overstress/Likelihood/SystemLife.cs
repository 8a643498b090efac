namespace Overstress;

/// <summary>
/// The derivatives of a life or a reliability under competing causes, from those of the total cumulative hazard H(y, x)
/// at log time y. Differences would solve for the life again at each of n² points.
/// </summary>
internal sealed class SystemLife(CompetingLikelihood likelihood, ParameterFunction function, LifeQuestion question)
{
    /// <summary>Beyond this factor from 1, H may have lost its digits.</summary>
    private const double LargestCumulative = 1e100;

    private readonly CauseStages[] causes = Array.ConvertAll(likelihood.Causes, cause =>
        CauseStages.AtConstant(cause.Model, question.Stress ?? likelihood.Model.Acceleration.Use)
    );

    /// <summary>Writes the gradient and minus the Hessian. False where doubles cannot hold the formulas.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryDerivatives(
        ReadOnlySpan<double> x,
        out double value,
        Span<double> gradient,
        Span<double> information
    )
    {
        var n = x.Length;
        var parameters = new double[likelihood.Model.ParameterCount];
        likelihood.WriteParameters(x, parameters);
        value = function.At(parameters);
        var total = TotalAt(question.Time is { } time ? Math.Log(time) : value, x, parameters);
        if (!(total.Value is > 1 / LargestCumulative and < LargestCumulative))
        {
            return false;
        }

        // A reliability is −log H. A life keeps H as it is, so qᵢ = −Hᵢ / H′, with ′ for a derivative in y.
        var divisor = question.Time is null ? total.Rate : total.Value;
        for (var i = 0; i < n; i++)
        {
            gradient[i] = -total.Gradient[i] / divisor;
        }

        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                var square = gradient[i] * gradient[j];
                var crossed = total.GradientOfRate[i] * gradient[j] + total.GradientOfRate[j] * gradient[i];
                var bend = question.Time is null ? (crossed + total.SlopeOfRate * square) / divisor : -square;
                information[i * n + j] = total.Hessian[i * n + j] / divisor + bend;
            }
        }

        return double.IsFinite(Vectors.Sum(gradient) + Vectors.Sum(information));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Total TotalAt(double logTime, ReadOnlySpan<double> x, double[] parameters)
    {
        var total = new Total(x.Length);
        Span<Lanes> ofLogHazard = stackalloc Lanes[x.Length];
        Span<Lanes> ofCumulative = stackalloc Lanes[x.Length];
        Span<double> unused = stackalloc double[x.Length];

        // One unit that leaves without failing has the log-likelihood −H, and so the information ∇²H.
        var oneUnit = Lanes.One / Lanes.Count;
        var nodes = new WeightedNodes(new Lanes(logTime), Stage: 0, Clock.OfTest, Failed: Lanes.Zero, oneUnit);
        var offset = 0;
        for (var c = 0; c < causes.Length; c++)
        {
            var hazard = new CauseHazard(causes[c], parameters.AsSpan(offset, causes[c].Model.ParameterCount));
            offset += causes[c].Model.ParameterCount;
            var (logHazard, cumulative) = hazard.At(nodes.Readings, stage: 0, Clock.OfTest);
            if (cumulative[0] == 0)
            {
                continue;
            }

            var own = likelihood.CoordinateRange(c);
            var first = own.Start.Value;
            var sums = new CauseDerivatives(hazard, new CauseJacobian(likelihood.Causes[c], x[own]));
            var slopeOfLogHazard = sums.Add(nodes, ofLogHazard, ofCumulative, stride: 1)[0];
            sums.AddTo(unused, total.Hessian, first);

            // H′ = t · h.
            var rate = Math.Exp(logHazard[0] + logTime);
            total.Value += cumulative[0];
            total.Rate += rate;
            total.SlopeOfRate += rate * (1 + slopeOfLogHazard);
            for (var i = 0; i < sums.Dimension; i++)
            {
                total.Gradient[first + i] = ofCumulative[i][0];
                total.GradientOfRate[first + i] = rate * ofLogHazard[i][0];
            }
        }

        return total;
    }

    /// <summary>H, H′ and H″, with the derivatives of H and H′ in the coordinates.</summary>
    private sealed class Total(int n)
    {
        public double Value { get; set; }

        public double Rate { get; set; }

        public double SlopeOfRate { get; set; }

        public double[] Gradient { get; } = new double[n];

        public double[] GradientOfRate { get; } = new double[n];

        public double[] Hessian { get; } = new double[n * n];
    }
}
