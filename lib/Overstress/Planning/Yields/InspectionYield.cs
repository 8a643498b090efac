namespace Overstress;

/// <summary>
/// What an inspected group is expected to give. A unit that begins an interval fails in it, of one cause or another, or
/// survives it. With q the chance of each outcome, it adds Σ ∇q ∇qᵀ / q to the information.
/// </summary>
internal static class InspectionYield
{
    /// <summary>The packed information, in the free unconstrained parameters.</summary>
    public static double[] Information(ModelPoint truth, Stress stress, InspectionScheme scheme)
    {
        var model = truth.Model;
        var life = truth.OnTest(stress);
        var causes = model.HasCompetingCauses ? new CauseShares(life, scheme.Times) : null;
        var outcomes = Math.Max(model.Causes.Count, 1) + 1;
        var chances = ChancesAt(truth.Unconstrained);
        var scores = Array.ConvertAll(model.Free, Scores);

        var atRisk = scheme.ExpectedAtRisk(life);
        var packed = new double[HazardScores.Entries(model)];
        for (var outcome = 0; outcome < chances.Length; outcome++)
        {
            // An outcome that cannot happen has no score.
            var expected = atRisk[outcome / outcomes] * chances[outcome];
            if (!(expected > 0) || !Array.TrueForAll(scores, each => double.IsFinite(each[outcome])))
            {
                continue;
            }

            for (var i = 0; i < scores.Length; i++)
            {
                for (var j = 0; j <= i; j++)
                {
                    packed[HazardScores.EntryOf(i, j)] += expected * scores[i][outcome] * scores[j][outcome];
                }
            }
        }

        return packed;

        double[] ChancesAt(double[] parameters) => Chances(new ModelPoint(model, parameters), stress, scheme, causes);

        double[] Scores(int parameter)
        {
            var difference = CentralDifference.Around(truth.Unconstrained, parameter);
            var behind = ChancesAt(difference.Behind);
            return
            [
                .. ChancesAt(difference.Ahead)
                    .Select((ahead, i) => difference.Slope(Math.Log(ahead), Math.Log(behind[i]))),
            ];
        }
    }

    /// <summary>The failures that are expected on test by a time, whether or not anyone has yet looked.</summary>
    public static double FailuresBy(InspectionScheme scheme, LifeDistribution life, double time)
    {
        var atRisk = scheme.ExpectedAtRisk(life);
        var failures = 0.0;
        var hazardBefore = 0.0;
        for (var interval = 0; interval < atRisk.Count && atRisk[interval] > 0; interval++)
        {
            var hazard = life.CumulativeHazard(Math.Min(time, scheme.Times[interval]));
            failures -= atRisk[interval] * LaneMath.Expm1(hazardBefore - hazard);
            hazardBefore = hazard;
        }

        return failures;
    }

    /// <summary>
    /// Interval by interval, for a unit that begins it: the chance of each cause, and then of survival.
    /// </summary>
    private static double[] Chances(ModelPoint point, Stress stress, InspectionScheme scheme, CauseShares? causes)
    {
        var life = point.OnTest(stress);
        var shares = causes?.At(point, stress);
        var chances = new List<double>();
        var hazardBefore = 0.0;
        for (var interval = 0; interval < scheme.Times.Count; interval++)
        {
            var hazard = life.CumulativeHazard(scheme.Times[interval]);
            var failing = -LaneMath.Expm1(hazardBefore - hazard);
            foreach (var share in shares?[interval] ?? [1])
            {
                chances.Add(share * failing);
            }

            chances.Add(Math.Exp(hazardBefore - hazard));
            hazardBefore = hazard;
        }

        return [.. chances];
    }
}
