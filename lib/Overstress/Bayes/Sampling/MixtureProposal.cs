namespace Overstress;

/// <summary>
/// A mixture of t distributions, from which a chain draws proposals. Some draws come from a wide copy of the mixture,
/// in case it misses a tail of the posterior.
/// </summary>
/// <param name="components">The t distributions.</param>
/// <param name="shares">The probability of each.</param>
internal sealed class MixtureProposal(MultivariateT[] components, double[] shares)
{
    /// <summary>The share of a chain's proposals that come from the wide copy.</summary>
    public const double WideShare = 0.06;

    /// <summary>A prior that rules out this many proposals in a row leaves no room to sample in.</summary>
    private const int MostStartAttempts = 100_000;

    public MultivariateT[] Components => components;

    public double[] Shares => shares;

    /// <summary>The component with the largest share.</summary>
    public MultivariateT MainComponent => components[Array.IndexOf(shares, shares.Max())];

    public static MixtureProposal WithEqualShares(IReadOnlyList<MultivariateT> components)
    {
        var shares = new double[components.Count];
        Array.Fill(shares, 1.0 / components.Count);
        return new MixtureProposal([.. components], shares);
    }

    /// <summary>Each lane's density of the mixture and of its wide copy, up to the same constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Lanes Own, Lanes Wide) Densities(ReadOnlySpan<Lanes> x)
    {
        var own = Lanes.Zero;
        var wide = Lanes.Zero;
        for (var k = 0; k < components.Length; k++)
        {
            var density = components[k].Densities(x);
            own += shares[k] * density.Own;
            wide += shares[k] * density.Wide;
        }

        return (own, wide);
    }

    /// <summary>Writes a draw, which comes from the wide copy with the chance <paramref name="wideShare"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Variates random, Span<double> to, double wideShare)
    {
        var component = ChooseComponent(random);
        var isWide = random.Uniform() < wideShare;
        component.Draw(random, to, isWide);
    }

    /// <summary>
    /// Writes a draw at which the posterior is possible, and its parameters, for a chain to start from.
    /// </summary>
    public LogPosterior DrawStart(PosteriorDensity target, Variates random, double[] point, double[] parameters)
    {
        for (var attempt = 0; attempt < MostStartAttempts; attempt++)
        {
            Draw(random, point, WideShare);
            var logPosterior = target.At(point, parameters);
            if (logPosterior.IsPossible)
            {
                return logPosterior;
            }
        }

        throw new InvalidInputException(
            $"No chain could start inside the prior '{target.Prior.Name}'. "
                + "Widen the prior, or hold a known parameter with Fix."
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MultivariateT ChooseComponent(Variates random)
    {
        if (components.Length == 1)
        {
            return components[0];
        }

        var remaining = random.Uniform();
        for (var k = 0; k < components.Length - 1; k++)
        {
            remaining -= shares[k];
            if (!(remaining > 0))
            {
                return components[k];
            }
        }

        return components[^1];
    }
}
