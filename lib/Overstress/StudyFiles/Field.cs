using System.Text.Json;

namespace Overstress;

/// <summary>A value in a study file, with the path that a message names it by.</summary>
internal readonly record struct Field(JsonElement Json, string File, string Path)
{
    public bool IsPresent => Json.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsText => Json.ValueKind == JsonValueKind.String;

    public string Text => IsText ? Json.GetString()! : throw Expected("text in quotation marks");

    public double Number =>
        Json.ValueKind == JsonValueKind.Number && Json.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw Expected("a number");

    public int Whole => (int)WholeUpTo(0, 1_000_000_000);

    public bool Flag =>
        IsPresent
        && (
            Json.ValueKind is JsonValueKind.True or JsonValueKind.False
                ? Json.GetBoolean()
                : throw Expected("true or false")
        );

    public Stress Stress =>
        Json.ValueKind != JsonValueKind.Array ? Number
        : Items is [var first, var second] ? new Stress(first.Number, second.Number)
        : throw Expected("a stress, or a list of two");

    public Field[] Items
    {
        get
        {
            var (file, path) = (File, Path);
            return Json.ValueKind == JsonValueKind.Array && Json.GetArrayLength() > 0
                ? [.. Json.EnumerateArray().Select((item, i) => new Field(item, file, $"{path}[{i}]"))]
                : throw Expected("a list with at least one item");
        }
    }

    /// <summary>The members of an object, in order; none if the field is absent.</summary>
    public (string Name, Field Value)[] Members
    {
        get
        {
            var self = this;
            return !IsPresent ? []
                : Json.ValueKind == JsonValueKind.Object
                    ? [.. Json.EnumerateObject().Select(member => (member.Name, self[member.Name]))]
                : throw Expected("an object in braces");
        }
    }

    public Field this[string name] =>
        new(
            Json.ValueKind == JsonValueKind.Object && Json.TryGetProperty(name, out var value) ? value : default,
            File,
            Path is "" ? name : $"{Path}.{name}"
        );

    public long WholeUpTo(long least, long most) =>
        Json.ValueKind == JsonValueKind.Number
        && Json.TryGetDecimal(out var number)
        && decimal.IsInteger(number)
        && number >= least
        && number <= most
            ? (long)number
            : throw Expected(least == long.MinValue ? "a whole number" : $"a whole number from {least} to {most}");

    public T Or<T>(Func<Field, T> read, T whenAbsent) => IsPresent ? read(this) : whenAbsent;

    public Field Or(Field other) => IsPresent ? this : other;

    /// <summary>This object, checked to have no other fields: a misspelt one would otherwise be ignored.</summary>
    public Field Only(params string[] names)
    {
        foreach (var (name, value) in IsPresent ? Members : throw Expected("an object in braces"))
        {
            if (!names.Contains(name))
            {
                throw value.Error($"there is no such field here. Choose from: {string.Join(", ", names)}.");
            }
        }

        return this;
    }

    public T Choice<T>(params (string Name, T Value)[] choices)
    {
        var text = IsText ? Text : null;
        return Array.FindIndex(choices, choice => choice.Name == text) is >= 0 and var index
            ? choices[index].Value
            : throw Expected($"one of: {string.Join(", ", choices.Select(choice => choice.Name))}");
    }

    /// <summary>Builds something from this field, so that the library's own complaint comes with the field's name.</summary>
    public T Blaming<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidInputException error) when (!error.Message.StartsWith($"{File}, field", StringComparison.Ordinal))
        {
            throw Error(error.Message);
        }
    }

    public InvalidInputException Error(string problem) =>
        new($"{File}, field '{(Path is "" ? "(the whole file)" : Path)}': {problem}");

    private InvalidInputException Expected(string what) =>
        Error($"it is {(IsPresent ? UserText.Quote(Json.GetRawText().Trim('"')) : "missing")}. Give {what}.");
}
