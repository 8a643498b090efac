namespace Overstress;

public sealed partial record PlanGroup
{
    /// <summary>As many as a group of a study may have.</summary>
    internal const int MostUnits = 10_000_000;

    /// <summary>Refuses a group that makes no sense by itself, or under this acceleration.</summary>
    internal void Check(Acceleration acceleration, bool hasSteps)
    {
        CheckStress(acceleration, hasSteps);
        CheckCount(Units, "units", least: 0);
        CheckCount(Failures, "failures", least: 1);
        CheckOneWayOfStopping();
        if (StopTime is not null && !(StopTime.From > 0))
        {
            throw new InvalidInputException($"The stopTime is {StopTime}. Give a time above 0.");
        }

        if (Units is not null && Failures is not null && Failures.From > Units.To)
        {
            throw new InvalidInputException(
                $"The failures ({Failures}) are more than the units ({Units}). Give fewer failures, or more units."
            );
        }

        if (Removals is not null && CountsFailures && Units is { IsOpen: true })
        {
            throw new InvalidInputException(
                "A list of removals settles the units, so they cannot be open. Search any removals, or give the units."
            );
        }

        CheckScheme();
    }

    /// <summary>Refuses a stress, or a range of them, that the acceleration cannot take.</summary>
    internal static void CheckStress(Acceleration acceleration, Choice first, Choice? second)
    {
        var links = acceleration.Links;
        var isAllMidway = first.IsMidway && second is null;
        if (links.Count > 0 && !isAllMidway && links.Count != (second is null ? 1 : 2))
        {
            var wanted = links.Count == 1 ? "one link. Give one stress" : "two links. Give two stresses";
            throw new InvalidInputException($"The model has {wanted}.");
        }

        Choice[] stresses = second is null ? [first] : [first, second];
        if (links.Count == 0)
        {
            if (stresses.Any(stress => stress.IsOpen || stress.IsMidway))
            {
                throw new InvalidInputException(
                    "Only a link says what happens between stresses. Give the stress as a number, or choose a link."
                );
            }

            acceleration.Row(new Stress(first.From, second?.From ?? 0), new double[acceleration.Parameters.Length]);
        }

        foreach (var (link, stress) in links.Zip(stresses).Where(pair => !pair.Second.IsMidway))
        {
            link.Transform(stress.From);
        }
    }

    private static void CheckCount(Choice? count, string name, int least)
    {
        if (count is null)
        {
            return;
        }

        var isWhole = double.IsInteger(count.From) && double.IsInteger(count.To) && double.IsInteger(count.Step ?? 1);
        if (!isWhole || count.From < least || count.To > MostUnits)
        {
            throw new InvalidInputException($"The {name} are {count}. Give whole numbers from {least} to {MostUnits}.");
        }
    }

    private void CheckStress(Acceleration acceleration, bool hasSteps)
    {
        if (hasSteps)
        {
            if (StressAt(0).IsOpen || StressAt(0).IsMidway || StressAt(1).IsOpen)
            {
                throw new InvalidInputException("The steps set the stress. Leave it open there, not in the group.");
            }
        }
        else if (Stress is not null)
        {
            CheckStress(acceleration, Stress, SecondStress);
        }
        else if (acceleration.Parameters.Length > 0)
        {
            throw new InvalidInputException("The group has no stress. Give a number, a range or midway.");
        }
    }

    private void CheckOneWayOfStopping()
    {
        (string Name, bool IsGiven)[] parts =
        [
            ("stopTime", StopTime is not null),
            ("inspections", Inspections is not null),
            ("failures", Failures is not null),
            ("removals", Removals is not null),
            ("shares", Shares is not null),
            ("any removals", AnyRemovals),
            ("pattern", Pattern != RemovalPattern.Last),
            ("removalProbability", RemovalProbability is not null),
            ("groupSize", GroupSize != 1),
        ];
        string[][] schemes =
        [
            ["stopTime"],
            ["inspections", "removals"],
            ["inspections", "shares"],
            ["removals", "groupSize"],
            ["any removals", "failures", "groupSize"],
            ["failures", "pattern", "groupSize"],
            ["failures", "removalProbability"],
        ];
        var given = parts.Where(part => part.IsGiven).Select(part => part.Name).ToArray();
        if (!schemes.Any(scheme => given.All(scheme.Contains)))
        {
            throw new InvalidInputException(
                $"These do not go together: {string.Join(", ", given)}. Keep those of one way of stopping the group."
            );
        }

        if (RemovalProbability is not null && Failures is null)
        {
            throw new InvalidInputException("A removalProbability needs the failures too. Give them.");
        }

        if (Shares is not null && Inspections is null)
        {
            throw new InvalidInputException("Shares are removed at inspections. Give their times.");
        }
    }

    /// <summary>Makes one scheme of the group's kind, which refuses whatever else is wrong with it.</summary>
    private void CheckScheme()
    {
        if (Inspections is not null)
        {
            Scheme.Inspections(Math.Max((int)(Units?.To ?? MostUnits), 1), Inspections, Removals, Shares);
        }
        else if (Removals is not null)
        {
            Scheme.Progressive((int)Math.Min(OwnUnits!.From, int.MaxValue), Removals).FirstFailure(GroupSize);
        }
        else if (RemovalProbability is { } probability)
        {
            Scheme.BinomialRemovals(units: 2, failures: 1, probability);
        }
        else
        {
            Scheme.Progressive(units: 1, failures: 1, Pattern).FirstFailure(GroupSize);
        }
    }
}
