using System.Text.Json;

namespace Overstress;

/// <summary>The settings of a problem file that may be left open.</summary>
internal static class ChoiceFields
{
    /// <summary>A number, or a range in braces; null if the field is absent.</summary>
    public static Choice? ChoiceOrNull(this Field field) => field.IsPresent ? field.Choice() : null;

    public static double? NumberOrNull(this Field field) => field.IsPresent ? field.Number : null;

    /// <summary>A number, or a range in braces.</summary>
    public static Choice Choice(this Field field)
    {
        if (field.Json.ValueKind == JsonValueKind.Number || !field.IsPresent)
        {
            return field.Number;
        }

        if (field.Json.ValueKind != JsonValueKind.Object)
        {
            var found = UserText.Quote(field.Json.GetRawText().Trim('"'));
            throw field.Error($$"""it is {{found}}. Give a number, or a range such as {"from": 50, "to": 120}.""");
        }

        field.AllowOnly("from", "to", "step");
        return field.Blaming(() =>
            Overstress.Choice.Between(field["from"].Number, field["to"].Number, field["step"].NumberOrNull())
        );
    }

    /// <summary>One stress or a list of two, each a number, a range or "midway".</summary>
    public static (Choice First, Choice? Second) Stresses(this Field field)
    {
        if (field.Json.ValueKind != JsonValueKind.Array)
        {
            return (OneStress(field), null);
        }

        if (field.Items is not [var first, var second])
        {
            throw field.Error("a list must hold two stresses. Give one stress without brackets.");
        }

        return (OneStress(first), OneStress(second));
    }

    private static Choice OneStress(Field field) =>
        field.IsText && field.Text == "midway" ? Overstress.Choice.Midway : field.Choice();
}
