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

    /// <summary>A range or a formula, then any cuts, as in <c>1..5&gt;1</c>.</summary>
    private static Belief BeliefOf(Entry entry, Quantity quantity)
    {
        var parts = Parts().Match(entry.Value).Groups;
        var body = parts["body"].Value.Trim();
        var belief = FormulaOf(body, entry) ?? RangeOf(body, entry, quantity);
        if (!parts["lower"].Success && !parts["upper"].Success)
        {
            return belief;
        }

        return belief.Truncated(
            Cut(parts["lower"], double.NegativeInfinity),
            Cut(parts["upper"], double.PositiveInfinity)
        );

        double Cut(Group part, double whenAbsent) =>
            part.Success ? Number(part.Value) ?? throw entry.Mistake("Give a number after > or <.") : whenAbsent;
    }

    private static Belief? FormulaOf(string body, Entry entry)
    {
        var parts = Formula().Match(body).Groups;
        if (Number(parts["first"].Value) is not { } first || Number(parts["second"].Value) is not { } second)
        {
            return null;
        }

        if (parts["name"].Value.Equals("uniform", StringComparison.OrdinalIgnoreCase))
        {
            return first < second ? Belief.Uniform(first, second) : throw entry.Mistake("Put the lower end first.");
        }

        var isProper = first > 0 && second > 0;
        return isProper ? Belief.Gamma(first, second) : throw entry.Mistake("Give a shape and a rate above 0.");
    }

    private static Belief RangeOf(string body, Entry entry, Quantity quantity)
    {
        // With three dots, 1...5 could end at 5 or at 0.5.
        var ends = body.Split("..");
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

    [GeneratedRegex(@"^(?<body>[^<>]*)(>(?<lower>[^<>]*))?(<(?<upper>[^<>]*))?$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^(?<name>gamma|uniform)\((?<first>[^,]*),(?<second>[^,]*)\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Formula();

    private sealed record Entry(string Name, string Value)
    {
        public InvalidInputException Mistake(string remedy) => new($"'{Name}={Value}' is no possible belief. {remedy}");
    }
}
