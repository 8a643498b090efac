namespace Overstress;

/// <summary>A proposal that has been fitted to a posterior.</summary>
/// <param name="Mixture">The proposal.</param>
/// <param name="Efficiency">Effective draws for each draw, as measured just before the mixture's last refit.</param>
internal readonly record struct LearnedProposal(MixtureProposal Mixture, double Efficiency);

/// <summary>
/// Teaches a mixture the shape of a posterior, by rounds of importance sampling (Cappé and others 2008).
/// </summary>
internal static class MixtureWarmup
{
    /// <summary>Fewer draws than this cannot estimate a covariance, whatever warm-up was asked for.</summary>
    private const int LeastDraws = 100;

    /// <summary>Of the two short rounds, the first gets this many tenths of the draws.</summary>
    private const int FirstRoundTenths = 3;

    private const int LongRoundDraws = 3000;
    private const int MostLongRounds = 8;

    /// <summary>From this efficiency the mixture needs no more rounds and no more components.</summary>
    private const double GoodEfficiency = 0.65;

    /// <summary>
    /// The same for a costly likelihood. From here a chain keeps every third step. With the many parameters of several
    /// causes, further rounds cost more steps than they save.
    /// </summary>
    private const double FairEfficiency = 0.29;

    /// <summary>
    /// Efficiency is noisy, so a later mixture is preferred unless it falls to this share of the best.
    /// </summary>
    private const double TolerableDecline = 0.7;

    private const int MostComponents = 8;
    private const double NewComponentShare = 0.2;

    /// <summary>Where no draw was possible, each covariance is multiplied by this: twice the spread.</summary>
    private const double CovarianceInflation = 4;

    // A refit needs this many effective draws for each dimension of each component, or else this share of the round.
    private const int EffectiveDrawsPerMean = 12;
    private const double EnoughEffectiveShare = 0.125;

    /// <summary>Several components need this many steps of EM to share out the draws. A single one needs one.</summary>
    private const int RefitSteps = 3;

    /// <summary>Runs two short rounds, and long ones too unless the warm-up's draws are fixed.</summary>
    public static LearnedProposal Learn(
        PosteriorDensity target,
        MixtureProposal start,
        int? fixedDraws,
        Variates random
    )
    {
        var shortDraws = Math.Max(fixedDraws ?? Sampler.DefaultWarmup, LeastDraws);
        var firstDraws = FirstRoundTenths * shortDraws / 10;
        var latest = Round(target, start, firstDraws, mayGrow: false, random);
        latest = Round(target, latest.Mixture, shortDraws - firstDraws, mayGrow: false, random);
        if (fixedDraws is not null)
        {
            return latest;
        }

        var enough = target.IsCostly ? FairEfficiency : GoodEfficiency;

        // A short round can miss a long tail and look good, so only a long one may end the warm-up.
        latest = Round(target, latest.Mixture, LongRoundDraws, mayGrow: latest.Efficiency < enough, random);
        var best = latest;
        for (var round = 1; round < MostLongRounds && latest.Efficiency < enough; round++)
        {
            latest = Round(target, latest.Mixture, LongRoundDraws, mayGrow: true, random);
            if (latest.Efficiency > TolerableDecline * best.Efficiency)
            {
                best = latest;
            }
        }

        return best;
    }

    /// <summary>Samples from a mixture, and returns a better one with the efficiency of the one sampled.</summary>
    private static LearnedProposal Round(
        PosteriorDensity target,
        MixtureProposal mixture,
        int draws,
        bool mayGrow,
        Variates random
    )
    {
        var sample = ImportanceSample.Draw(mixture, target, draws, random);
        var efficiency = sample.Efficiency;
        if (!(efficiency > 0))
        {
            return new LearnedProposal(Inflated(mixture), Efficiency: 0);
        }

        // Where a few draws take all the weight, flatten the weights, and so go only part of the way.
        var means = target.Dimension * mixture.Components.Length;
        sample.Temper(leastEffectiveSize: Math.Min(EnoughEffectiveShare * draws, EffectiveDrawsPerMean * means));

        if (mayGrow && mixture.Components.Length < MostComponents)
        {
            mixture = WithComponentAt(mixture, sample.WorstCoveredPoint());
        }

        var steps = mixture.Components.Length == 1 ? 1 : RefitSteps;
        for (var step = 0; step < steps; step++)
        {
            mixture = MixtureRefit.Step(mixture, sample);
        }

        return new LearnedProposal(mixture, efficiency);
    }

    private static MixtureProposal Inflated(MixtureProposal mixture) =>
        new(Array.ConvertAll(mixture.Components, Inflated), mixture.Shares);

    private static MultivariateT Inflated(MultivariateT component) =>
        new(component.Centre, Array.ConvertAll(component.Covariance, entry => CovarianceInflation * entry));

    /// <summary>The mixture with one more component, shaped like the one that is densest at its centre.</summary>
    private static MixtureProposal WithComponentAt(MixtureProposal mixture, double[] centre)
    {
        var nearest = mixture.Components.MaxBy(component => component.Density(centre))!;
        var added = new MultivariateT(centre, nearest.Covariance);
        var oldShares = mixture.Shares.Select(share => (1 - NewComponentShare) * share);
        return new MixtureProposal([.. mixture.Components, added], [.. oldShares, NewComponentShare]);
    }
}
