namespace Overstress;

/// <summary>
/// A joint likelihood as a function of one cause's parameters, with those of the others at their best. Its test is
/// <see cref="LifeTest.ForCause"/>, which serves to count and to plot that cause's failures.
/// </summary>
/// <param name="joint">The likelihood of all causes.</param>
/// <param name="cause">The position of this one.</param>
/// <param name="top">The highest point of the joint likelihood, from which the others are searched.</param>
internal sealed class CauseProfileLikelihood(JointLikelihood joint, int cause, double[] top)
    : Likelihood(joint.Causes[cause].Model, joint.Test.ForCause(joint.Model.CauseModels[cause].Name))
{
    /// <summary>
    /// Far below any information that data give, and enough to stop another cause that has no maximum.
    /// </summary>
    private const double Stiffness = 1e-8;

    /// <summary>A likelihood in the same coordinates, with its maximum nearby.</summary>
    public CauseLikelihood Approximation => joint.Causes[cause];

    private Range Own => joint.CoordinateRange(cause);

    /// <param name="other">A test with the failures of every cause.</param>
    public override Likelihood For(LifeTest other) =>
        new CauseProfileLikelihood((JointLikelihood)joint.For(other), cause, top);

    public override double Value(ReadOnlySpan<double> coordinates) => joint.Value(WithOthersAtBest(coordinates));

    public override double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var jointGradient = new double[joint.Dimension];
        var jointInformation = new double[joint.Dimension * joint.Dimension];
        var value = joint.Derivatives(WithOthersAtBest(x), jointGradient, jointInformation);
        jointGradient.AsSpan(Own).CopyTo(gradient);
        OwnInformation(jointInformation).CopyTo(information);
        return value;
    }

    public override void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters) =>
        Approximation.WriteParameters(coordinates, parameters);

    public override void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    ) => Approximation.PullBack(coordinates, parameterGradient, gradient);

    public override double[] CoordinatesOf(ReadOnlySpan<double> parameters) => Approximation.CoordinatesOf(parameters);

    /// <summary>
    /// The information on this cause, a, that is left when the others, o, are unknown: Iₐₐ − Iₐₒ Iₒₒ⁻¹ Iₒₐ. Its inverse
    /// is this cause's block of the joint covariance.
    /// </summary>
    public double[] OwnInformation(double[] jointInformation)
    {
        var n = joint.Dimension;
        double[] factorOfOthers = [.. jointInformation];
        Tethered.Apply(factorOfOthers, n, Stiffness, held: Own);
        Cholesky.Factor(factorOfOthers, n);

        // With Iₒₒ = L Lᵀ, what is lost is (L⁻¹ Iₒₐ)ᵀ (L⁻¹ Iₒₐ).
        var first = Own.Start.Value;
        var couplings = new double[Dimension][];
        for (var i = 0; i < Dimension; i++)
        {
            couplings[i] = jointInformation.AsSpan((first + i) * n, n).ToArray();
            couplings[i].AsSpan(Own).Clear();
            Cholesky.SolveLower(factorOfOthers, couplings[i]);
        }

        var information = new double[Dimension * Dimension];
        for (var i = 0; i < Dimension; i++)
        {
            for (var j = 0; j < Dimension; j++)
            {
                var lost = Vectors.Dot(couplings[i], couplings[j]);
                information[i * Dimension + j] = jointInformation[(first + i) * n + first + j] - lost;
            }
        }

        return information;
    }

    private double[] WithOthersAtBest(ReadOnlySpan<double> coordinates)
    {
        double[] start = [.. top];
        coordinates.CopyTo(start.AsSpan(Own));
        return Newton.Maximise(new Tethered(joint, start, Stiffness, held: Own), start).Point;
    }
}
