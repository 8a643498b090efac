namespace Overstress;

/// <summary>Finds whether a prior conflicts with the data, and if so which of its beliefs are to blame.</summary>
internal static class ConflictSearch
{
    /// <summary>Once there is a conflict, a belief is named if the data alone differ from it at this level.</summary>
    public const double NamingSignificance = 0.05;

    private const string Advice =
        "The posterior is a compromise that neither side supports, so do not quote it. "
        + "Check the units and the sign, then widen or drop what you cannot defend; or else doubt the model.";

    /// <summary>Null if there is none, or if there is no proper belief to test.</summary>
    public static PriorConflict? Of(Posterior posterior)
    {
        var stated = posterior.Prior.Stated;
        if (stated.Count == 0 || !posterior.Prior.IsProper)
        {
            return null;
        }

        var dataAlone = posterior.DataAlone;
        var test = ConflictTest.Of(posterior, dataAlone);
        if (!test.FindsConflict)
        {
            return null;
        }

        var contradicted = stated.Count == 1 ? stated : [.. stated.Where(belief => Differs(belief, dataAlone))];
        if (contradicted.Count > 0)
        {
            var sentences = string.Join(' ', contradicted.Select(belief => Contradiction(belief, dataAlone)));
            return new PriorConflict(contradicted, test, $"The prior and the data conflict. {sentences} {Advice}");
        }

        var together = ConflictingTogether(posterior);
        var names = string.Join(" and ", together.Select(belief => belief.Quantity));
        var warning = $"The prior and the data conflict. The data allow each belief about {names}, but not together.";
        return new PriorConflict(together, test, $"{warning} {Advice}");
    }

    /// <summary>Whether a draw from the belief is nearly always on the same side of one from the data alone.</summary>
    private static bool Differs(PriorMargin belief, Posterior dataAlone)
    {
        var chanceBelow = dataAlone.UnconstrainedDraws(belief.Quantity).Average(belief.ProbabilityBelow);
        return 2 * Math.Min(chanceBelow, 1 - chanceBelow) < NamingSignificance;
    }

    /// <summary>The beliefs without any one of which the conflict ends; or all, if no two are such.</summary>
    private static IReadOnlyList<PriorMargin> ConflictingTogether(Posterior posterior)
    {
        var stated = posterior.Prior.Stated;
        PriorMargin[] needed = stated.Count > 2 ? [.. stated.Where(IsNeededForConflict)] : [];
        return needed.Length > 1 ? needed : stated;

        bool IsNeededForConflict(PriorMargin belief)
        {
            try
            {
                var rest = posterior.Under(posterior.Prior.WithMargins(stated.Except([belief])));
                return !ConflictTest.Of(rest, posterior.DataAlone).FindsConflict;
            }
            catch (InvalidInputException)
            {
                // The rest cannot stand alone, as a belief about a whole system cannot, so this one is not cleared.
                return true;
            }
        }
    }

    private static string Contradiction(PriorMargin belief, Posterior dataAlone)
    {
        var interval = dataAlone[belief.Quantity].EqualTailedInterval().Limits;
        var name = belief.Quantity.NameIn(dataAlone.Test);
        return $"The belief about {name} is {belief.Belief}, but with a weak prior the data put it "
            + $"between {Belief.Short(interval.Lower, digits: 2)} and {Belief.Short(interval.Upper, digits: 2)}.";
    }
}
