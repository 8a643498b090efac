using System.Globalization;
using System.Text.RegularExpressions;

namespace Overstress;

/// <summary>Reads the text of <see cref="Prior.Parse"/>.</summary>
internal static partial class PriorText
{
    private const string Example = "B10=1e4..1e8,shape=1..3";

    /// <summary>Every name is looked up before any range is read, since a range is judged by its quantity.</summary>
    public static List<(Quantity Quantity, Belief Belief)> Beliefs(string text, LifeModel model, LifeTest test)
    {
        var entries = Array.ConvertAll(CommaOutsideBrackets().Split(text), Split);
        var quantities = Array.ConvertAll(entries, entry => BeliefNames.Find(entry.Name, model, test));
        return [.. quantities.Zip(entries, (quantity, entry) => (quantity, BeliefOf(entry, quantity)))];
    }

    /// <summary>A finite number, written the same way in every culture; or null.</summary>
    public static double? Number(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    private static Entry Split(string entry)
    {
        var sign = entry.LastIndexOf('=');
        if (sign < 0)
        {
            throw new InvalidInputException(
                $"'{entry.Trim()}' is not a name and a range. Write beliefs as {Example}, with decimal points."
            );
        }

        return new Entry(entry[..sign].Trim(), entry[(sign + 1)..].Trim());
    }

    private static Belief BeliefOf(Entry entry, Quantity quantity)
    {
        var gamma = Gamma().Match(entry.Value).Groups;
        if (Number(gamma["shape"].Value) is { } shape && Number(gamma["rate"].Value) is { } rate)
        {
            return shape > 0 && rate > 0
                ? Belief.Gamma(shape, rate)
                : throw entry.Mistake("Give a shape and a rate above 0.");
        }

        // With three dots, 1...5 could end at 5 or at 0.5.
        var ends = entry.Value.Split("..");
        var hasTwoEnds = ends.Length == 2 && !ends[1].StartsWith('.');
        if (!hasTwoEnds || Number(ends[0]) is not { } low || Number(ends[1]) is not { } high)
        {
            throw entry.Mistake($"Give the two ends of a range, with two dots between and no unit, as in {Example}.");
        }

        RequirePossible(entry, quantity, low, high);
        return Belief.Between(low, high);
    }

    private static void RequirePossible(Entry entry, Quantity quantity, double low, double high)
    {
        if (low >= high)
        {
            throw entry.Mistake("Put the lower end first. A value that is known exactly is fixed, not believed.");
        }

        var range = quantity.Range;
        if (!double.IsFinite(range.Unconstrain(high) - range.Unconstrain(low)))
        {
            throw entry.Mistake($"Both ends must be {range.Describe()}.");
        }

        var isEnergy = quantity.Spelling!.Key.Split('[')[0] == QuantitySpelling.EnergyKey;
        if (isEnergy && Math.Max(-low, high) > LifeModel.GreatestActivationEnergy)
        {
            throw entry.Mistake("Most activation energies lie between 0.3 and 1.5 eV, and 1 eV is 96.5 kJ/mol.");
        }
    }

    [GeneratedRegex(@",(?![^\[\]]*\]|[^()]*\))")]
    private static partial Regex CommaOutsideBrackets();

    [GeneratedRegex(@"^gamma\((?<shape>[^,]*),(?<rate>[^,]*)\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Gamma();

    private sealed record Entry(string Name, string Value)
    {
        public InvalidInputException Mistake(string remedy) => new($"'{Name}={Value}' is no possible belief. {remedy}");
    }
}
