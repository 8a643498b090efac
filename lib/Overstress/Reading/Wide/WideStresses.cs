namespace Overstress;

/// <summary>
/// Takes the stresses in a wide header to the model's links, and refuses any that the model cannot take.
/// </summary>
internal sealed class WideStresses
{
    private readonly WideHeader wide;
    private readonly Acceleration? acceleration;
    private readonly IReadOnlyList<Link> links;
    private readonly StressLabel.Level[] form;

    /// <summary>The places in a label of the first stress and of any second.</summary>
    private readonly int[] places;

    private readonly NumberColumn[][] numbers;

    /// <param name="wide">The header.</param>
    /// <param name="options">The options.</param>
    /// <param name="markElsewhere">The decimal mark that the lives show.</param>
    public WideStresses(WideHeader wide, ReadOptions options, DecimalMark? markElsewhere)
    {
        this.wide = wide;
        acceleration = options.Acceleration;
        links = acceleration?.Links ?? [];
        form = wide.Labels[wide.LifeColumns[0]]!.Levels;
        places = ChoosePlaces();
        numbers = Array.ConvertAll(wide.LifeColumns, column =>
            ReadNumbers(column, options.DecimalMark ?? markElsewhere)
        );
    }

    /// <summary>Whether the labels give a second stress that varies, and that the model has no link for.</summary>
    public bool LeavesOneOut =>
        places.Length < form.Length && numbers.DistinctBy(levels => levels[1 - places[0]][0]).Count() > 1;

    /// <summary>The unit of the first or the second stress; null if it has none.</summary>
    public string? UnitOf(int linkIndex) => linkIndex < places.Length ? form[places[linkIndex]].Unit : null;

    public Stress Of(int column)
    {
        // Adding 0 turns −0 into 0, so that they are one level.
        var levels = numbers[Array.IndexOf(wide.LifeColumns, column)];
        var values = Array.ConvertAll(places, place => levels[place][0] + 0);
        var stress = new Stress(values[0], values.ElementAtOrDefault(1));
        var objection = links
            .Select((link, index) => Objection(link, places[index], values[index]))
            .FirstOrDefault(IsText);
        objection ??= ObjectionToLevel(stress);
        return objection is null ? stress : throw Error(column, objection);
    }

    /// <summary>A column's stresses with their units, such as "85 °C and 10 V".</summary>
    public string Describe(int column)
    {
        var levels = numbers[Array.IndexOf(wide.LifeColumns, column)];
        return string.Join(
            " and ",
            places.Select(place => Invariant($"{levels[place][0]} {form[place].Unit}").TrimEnd())
        );
    }

    private static bool IsText(string? objection) => objection is not null;

    private int[] ChoosePlaces()
    {
        var first = wide.LifeColumns[0];
        if (acceleration?.Steps is not null)
        {
            throw Error(first, "this gives the column one stress throughout. Leave out the option --steps.");
        }

        if (wide.IsNumbered && links.Count > 0)
        {
            throw Error(first, "this numbers the column, and gives no stress. Head it with its stress, such as 85 °C.");
        }

        if (links.Count > form.Length)
        {
            throw Error(first, "the model needs two stresses. Head each column with both, such as 85 °C / 10 V.");
        }

        // A thermal link takes the temperature, and any other link the other stress.
        var wantsTemperatureFirst = links.Count == 0 || links[0].Unit is not null;
        var isSwapped =
            form.Length == 2
            && links.Count > 0
            && form[0].IsTemperature != wantsTemperatureFirst
            && form[1].IsTemperature == wantsTemperatureFirst;
        int[] inOrder = isSwapped ? [1, 0] : [0, 1];
        return inOrder[..(links.Count == 0 ? form.Length : links.Count)];
    }

    private NumberColumn[] ReadNumbers(int column, DecimalMark? markElsewhere) =>
        Array.ConvertAll(wide.Labels[column]!.Levels, level =>
        {
            var number = new NumberColumn(wide.Header, column, givenMark: null);
            if (!number.TryAdd(level.Number, storedNumber: null, wide.Header.Row))
            {
                throw Error(column, $"{UserText.Quote(level.Number)} is not a number. Write the stress as one.");
            }

            number.Settle(markElsewhere, pointIsStandard: wide.Header.Table.Separator is ',' or null);
            return number;
        });

    private string? Objection(Link link, int place, double value)
    {
        var unit = form[place].Unit;
        if (link.Unit is not null && unit is not null && !form[place].IsTemperature)
        {
            return $"the {link} link needs a temperature, but this stress is in {unit}. Choose another link.";
        }

        var remedy = link.RemedyForDataIn(unit);
        return remedy is null
            ? link.Objection(value)
            : $"the stress is in {unit}, but the {link} link expects {link.Unit}. {remedy}";
    }

    private string? ObjectionToLevel(Stress stress)
    {
        var levels = acceleration?.Levels ?? [];
        return levels.Count == 0 || levels.Contains(stress)
            ? null
            : $"the stress is {stress}, but the model has only the levels {string.Join(", ", levels)}. "
                + "Correct it, or choose a link.";
    }

    private InvalidInputException Error(int column, string problem) =>
        wide.Header.CellError(wide.Header.Row, column, problem);
}
