using System.Text.Json;

namespace Overstress;

/// <summary>A value in a study file, with the path that a message names it by.</summary>
internal readonly record struct Field(JsonElement Json, string File, string Path)
{
    /// <summary>Beyond any count that a study can use, and still within an <see cref="int"/>.</summary>
    private const int LargestCount = 1_000_000_000;

    public bool IsPresent => Json.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsText => Json.ValueKind == JsonValueKind.String;

    public string Text
    {
        get
        {
            if (!IsText)
            {
                throw Expected("text in quotation marks");
            }

            return Json.GetString()!;
        }
    }

    public double Number
    {
        get
        {
            if (!IsNumber || !Json.TryGetDouble(out var number) || !double.IsFinite(number))
            {
                throw Expected("a number");
            }

            return number;
        }
    }

    /// <summary>A whole number that is not negative.</summary>
    public int Count => CountBetween(least: 0, LargestCount);

    /// <summary>False if the field is absent.</summary>
    public bool Flag
    {
        get
        {
            if (!IsPresent)
            {
                return false;
            }

            if (Json.ValueKind is not (JsonValueKind.True or JsonValueKind.False))
            {
                throw Expected("true or false");
            }

            return Json.GetBoolean();
        }
    }

    public Stress Stress
    {
        get
        {
            if (!IsList)
            {
                return Number;
            }

            var stresses = Items;
            if (stresses.Count != 2)
            {
                throw Expected("a stress, or a list of two");
            }

            return new Stress(stresses[0].Number, stresses[1].Number);
        }
    }

    public List<Field> Items
    {
        get
        {
            if (!IsList || Json.GetArrayLength() == 0)
            {
                throw Expected("a list with at least one item");
            }

            var items = new List<Field>();
            foreach (var item in Json.EnumerateArray())
            {
                items.Add(new Field(item, File, $"{Path}[{items.Count}]"));
            }

            return items;
        }
    }

    /// <summary>The members of an object, in order; none if the field is absent.</summary>
    public List<(string Name, Field Value)> Members
    {
        get
        {
            if (!IsPresent)
            {
                return [];
            }

            RequireObject();
            var members = new List<(string Name, Field Value)>();
            foreach (var member in Json.EnumerateObject())
            {
                members.Add((member.Name, this[member.Name]));
            }

            return members;
        }
    }

    private bool IsNumber => Json.ValueKind == JsonValueKind.Number;

    private bool IsList => Json.ValueKind == JsonValueKind.Array;

    private bool IsObject => Json.ValueKind == JsonValueKind.Object;

    /// <summary>A member of this object, which may be absent.</summary>
    public Field this[string name]
    {
        get
        {
            var path = Path == "" ? name : $"{Path}.{name}";
            if (IsObject && Json.TryGetProperty(name, out var value))
            {
                return new Field(value, File, path);
            }

            return new Field(Json: default, File, path);
        }
    }

    public int CountBetween(int least, int most) => (int)WholeBetween(least, most);

    public long WholeBetween(long least, long most)
    {
        if (IsNumber && Json.TryGetDecimal(out var number))
        {
            if (decimal.IsInteger(number) && number >= least && number <= most)
            {
                return (long)number;
            }
        }

        throw Expected(least == long.MinValue ? "a whole number" : $"a whole number from {least} to {most}");
    }

    /// <summary>The text, which must be one of these.</summary>
    public string OneOf(params string[] choices)
    {
        if (!IsText || !choices.Contains(Text))
        {
            throw Expected($"one of: {string.Join(", ", choices)}");
        }

        return Text;
    }

    /// <summary>This field, or the other if this is absent.</summary>
    public Field Or(Field other) => IsPresent ? this : other;

    /// <summary>Requires an object with no other fields, since a misspelt one would otherwise be ignored.</summary>
    public void AllowOnly(params string[] names)
    {
        RequireObject();
        foreach (var (name, value) in Members)
        {
            if (!names.Contains(name))
            {
                throw value.Error($"there is no such field here. Choose from: {string.Join(", ", names)}.");
            }
        }
    }

    /// <summary>Requires that text of this field is safe in the results: a spreadsheet could run a formula.</summary>
    public void RequirePlain(string text)
    {
        const string FormulaStarts = "=+-@";
        if (text is ['-', >= '0' and <= '9', ..] && !text.Any(char.IsControl))
        {
            throw Error(
                $"a spreadsheet would take {UserText.Quote(text)} for a formula. "
                    + $"Write it with a minus sign for the hyphen: {UserText.Quote($"−{text[1..]}")}."
            );
        }

        if (text == "" || FormulaStarts.Contains(text[0]) || text.Any(char.IsControl))
        {
            throw Error(
                $"{UserText.Quote(text)} is empty, or a spreadsheet would not show it as text. "
                    + "Start it with a letter or a digit, and keep it on one line."
            );
        }
    }

    /// <summary>Builds something from this field, so that the library's own complaint comes with its name.</summary>
    public T Blaming<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidInputException error) when (!NamesAField(error))
        {
            throw Error(error.Message);
        }
    }

    public InvalidInputException Error(string problem)
    {
        var name = Path == "" ? "(the whole file)" : Path;
        return new InvalidInputException($"{File}, field '{name}': {problem}");
    }

    private bool NamesAField(Exception error) => error.Message.StartsWith($"{File}, field", StringComparison.Ordinal);

    private void RequireObject()
    {
        if (!IsObject)
        {
            throw Expected("an object in braces");
        }
    }

    private InvalidInputException Expected(string what)
    {
        var found = IsPresent ? UserText.Quote(Json.GetRawText().Trim('"')) : "missing";
        return Error($"it is {found}. Give {what}.");
    }
}
