namespace Overstress;

/// <summary>
/// Recognises a simulated test that waited for a unit which never fails. Inverting a bounded cumulative hazard gives
/// such a unit an arbitrary time, far out where H no longer rises.
/// </summary>
internal static class EndlessTest
{
    /// <summary>At a true failure, H has risen by more than rounding since this share of its time.</summary>
    private const double JustBefore = 0.99;
    private const double RelativeRounding = 1e-12;

    /// <exception cref="InvalidInputException">The test has such a unit.</exception>
    public static void Refuse(LifeTest test, ModelPoint truth)
    {
        foreach (var level in test.Levels)
        {
            var life = truth.OnTest(level.Stress);
            var failureLogTimes = level.LogTimes.Where((_, i) => level.Failed[i] > 0);
            if (failureLogTimes.Any(logTime => !IsRising(life, Math.Exp(logTime))))
            {
                throw new InvalidInputException(
                    $"The cumulative hazard of '{truth.Model.Family}' is bounded, so some units never fail, and this "
                        + "test would wait for one for ever. Stop it at a set time, with Scheme.TypeI or "
                        + "StopAtEarlier, or check the formula."
                );
            }
        }
    }

    private static bool IsRising(LifeDistribution life, double time) =>
        life.CumulativeHazard(time) > (1 + RelativeRounding) * life.CumulativeHazard(JustBefore * time);
}
