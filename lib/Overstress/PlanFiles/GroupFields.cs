namespace Overstress;

/// <summary>One group of a problem file's plan: a study file's, with settings that may be open.</summary>
internal static class GroupFields
{
    private static readonly string[] Names =
    [
        "stress",
        "units",
        "stopTime",
        "inspections",
        "shares",
        "failures",
        "removals",
        "pattern",
        "removalProbability",
        "groupSize",
    ];

    /// <summary>The fields of a study's hybrid and adaptive schemes, whose information has no formula here.</summary>
    private static readonly string[] RuleNames = ["stopAtEarlier", "stopAtLater", "removeOnlyUntil"];

    public static PlanGroup Read(Field field, Acceleration acceleration, bool hasSteps)
    {
        foreach (var name in RuleNames.Where(name => field[name].IsPresent))
        {
            throw field[name].Error("a hybrid or adaptive scheme cannot be planned. Compare such plans in a study.");
        }

        field.AllowOnly(Names);
        var (stress, secondStress) = field["stress"].IsPresent ? field["stress"].Stresses() : default;
        var removals = field["removals"];
        var areSearched = removals.IsText && removals.OneOf("any") == "any";
        var group = new PlanGroup
        {
            Stress = stress,
            SecondStress = secondStress,
            Units = field["units"].ChoiceOrNull(),
            StopTime = field["stopTime"].ChoiceOrNull(),
            Inspections = NumbersOrNull(field["inspections"]),
            Shares = NumbersOrNull(field["shares"]),
            Failures = field["failures"].ChoiceOrNull(),
            Removals = removals.IsPresent && !areSearched ? removals.Items.ConvertAll(removed => removed.Count) : null,
            AnyRemovals = areSearched,
            Pattern = SchemeFields.ReadPattern(field["pattern"]),
            RemovalProbability = field["removalProbability"].NumberOrNull(),
            GroupSize = field["groupSize"].IsPresent ? field["groupSize"].Count : 1,
        };
        return field.Blaming(() =>
        {
            group.Check(acceleration, hasSteps);
            return group;
        });
    }

    private static List<double>? NumbersOrNull(Field list) =>
        list.IsPresent ? list.Items.ConvertAll(item => item.Number) : null;
}
