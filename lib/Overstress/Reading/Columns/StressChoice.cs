namespace Overstress;

/// <summary>Chooses the columns of stress, by their headers and by what the model's links take.</summary>
/// <param name="map">The map, with every other role settled.</param>
/// <param name="acceleration">The acceleration that will be fitted; null if that is not known.</param>
internal sealed class StressChoice(ColumnMap map, Acceleration? acceleration)
{
    private const int MostStresses = 2;

    private readonly IReadOnlyList<Link> links = acceleration?.Links ?? [];

    private bool IsStressNeeded => acceleration is not null && NeedsStressColumn(acceleration);

    private string Source => map.Header.Source;

    /// <summary>A model of one sample needs no stress, and steps give the stress themselves.</summary>
    public static bool NeedsStressColumn(Acceleration acceleration) =>
        acceleration.Steps is null && acceleration.Parameters.Length > 0;

    /// <summary>Refuses a temperature whose scale is not the link's.</summary>
    public static void RefuseOtherDegrees(ColumnMap map, Role role, string? unit, Link? link)
    {
        if (link?.RemedyForDataIn(unit) is string remedy)
        {
            throw new InvalidInputException(
                $"{map.Header.Source}: the column {map.Quote(map[role])} is in {unit}, "
                    + $"but the {link} link expects {link.Unit}. {remedy}"
            );
        }
    }

    public void Assign()
    {
        var stressCount = acceleration is null ? MostStresses : Math.Max(links.Count, 1);

        // A thermal link takes the temperature, so it chooses first.
        var inOrderOfChoice = Enumerable.Range(0, stressCount).OrderBy(index => !IsThermal(LinkAt(index)));
        foreach (var index in inOrderOfChoice)
        {
            var role = Roles.ForLink(index);
            var link = LinkAt(index);
            if (!map.IsNamed(role))
            {
                AssignByName(role, link);
            }

            RefuseIfLeftOut(role);
            if (map.Has(role))
            {
                RefuseOtherDegrees(map, role, map.NameOf(map[role]).Degrees, link);
            }
        }

        if (stressCount == 1)
        {
            map.Drop(Role.Stress2);
        }
    }

    private static bool IsThermal(Link? link) => link?.Unit is not null;

    private Link? LinkAt(int index) => links.ElementAtOrDefault(index);

    private void AssignByName(Role role, Link? link)
    {
        var candidates = Candidates(role, link);
        if (IsStressNeeded && candidates.Length == 0)
        {
            var others = map.List(map.Unused);
            var remedy =
                others.Length > 0
                    ? $"Name it with the option --{role.Word()}, from: {others}."
                    : $"Add one named '{role.Word()}', with the value in each row or in the first of each block.";
            throw new InvalidInputException($"{Source} has no column that could be the {role.Word()}. {remedy}");
        }

        // A stress that the model does not use is not worth a question, so it is taken only where there is no choice.
        var isUnused = acceleration is not null && !IsStressNeeded;
        if (!isUnused || candidates.Length == 1)
        {
            map.AssignStrongest(role, candidates);
        }
    }

    private int[] Candidates(Role role, Link? link)
    {
        var withOwnName = Array.FindAll(map.Candidates(role), HasOwnName);
        if (withOwnName.Length > 0)
        {
            return withOwnName;
        }

        // Names such as "temperature" and "voltage" do not say which stress they are. Only a link makes one the second.
        var others = Array.FindAll(map.Candidates(Role.Stress), column =>
            !HasOwnName(column) && (IsStressNeeded || !IsGuess(column))
        );
        if (link is null)
        {
            return role == Role.Stress ? others : [];
        }

        var temperatures = Array.FindAll(others, column => map.NameOf(column).IsTemperature);
        if (IsThermal(link))
        {
            return temperatures;
        }

        // A name known only by its parts may head something that was held constant, such as "Supply voltage".
        var notTemperatures = others.Except(temperatures).ToArray();
        if (temperatures.Length > 0 && links.Count == 1 && Array.TrueForAll(notTemperatures, IsGuess))
        {
            notTemperatures = Array.FindAll(notTemperatures, column =>
                ColumnSample.UntilItVaries(map.Header, column).Varies
            );
        }

        return notTemperatures.Length > 0 ? notTemperatures : temperatures;
    }

    private bool IsGuess(int column) => map.NameOf(column).Strength == NameStrength.Guess;

    private bool HasOwnName(int column) => map.NameOf(column).Strength == NameStrength.Own;

    private void RefuseIfLeftOut(Role role)
    {
        if (IsStressNeeded && !map.Has(role))
        {
            throw new InvalidInputException(
                $"The model needs a {role.Word()}, but the option --{role.Word()} says that {Source} has none. "
                    + "Name its column, or fit one sample."
            );
        }
    }
}
