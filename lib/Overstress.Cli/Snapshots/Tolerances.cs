namespace Overstress.Cli.Snapshots;

/// <summary>How far a number may move between processors and still be the same result.</summary>
internal sealed record Tolerances(double Relative, double Absolute)
{
    /// <summary>A shade over one unit in the last digit, since decimal fractions do not subtract exactly.</summary>
    private const double LastDigitsAllowed = 1.001;

    /// <summary>Whether |stored − computed| ≤ absolute + relative × the larger size.</summary>
    public bool Agree(double stored, double computed)
    {
        if (stored.Equals(computed))
        {
            return true;
        }

        var distance = Math.Abs(stored - computed);
        var size = Math.Max(Math.Abs(stored), Math.Abs(computed));
        return double.IsFinite(distance) && distance <= Absolute + (Relative * size);
    }

    /// <summary>
    /// The words must be equal. A rounded number may also differ by one in its last digit, since the least change
    /// can cross a rounding boundary. A whole number has no such allowance: it may be a count.
    /// </summary>
    public bool Agree(string stored, string computed)
    {
        if (stored == computed)
        {
            return true;
        }

        if (!SameWords(stored, computed))
        {
            return false;
        }

        var pairs = WrittenNumber.AllIn(stored).Zip(WrittenNumber.AllIn(computed));
        return pairs.All(pair => Agree(pair.First, pair.Second));
    }

    /// <summary>Whether the words are equal, whatever the numbers among them.</summary>
    public static bool SameWords(string stored, string computed) =>
        WrittenNumber.BlankedIn(stored) == WrittenNumber.BlankedIn(computed);

    private bool Agree(WrittenNumber stored, WrittenNumber computed)
    {
        var distance = Math.Abs(stored.Value - computed.Value);
        var finerUnit = Math.Min(stored.RoundedTo, computed.RoundedTo);
        return Agree(stored.Value, computed.Value) || distance <= LastDigitsAllowed * finerUnit;
    }
}
