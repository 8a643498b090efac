namespace Overstress;

/// <summary>An open stress or time, which a search moves by a position from 0 to 1.</summary>
/// <param name="Range">The values allowed.</param>
/// <param name="IsTime">Whether it is a time, which moves in equal ratios unless it has a step.</param>
internal sealed record OpenSetting(Choice Range, bool IsTime)
{
    public bool IsContinuous => Range.Step is null;

    /// <summary>The change of position from one allowed value to the next; 0 if it is continuous.</summary>
    public double Spacing => 1 / (Range.Count - 1);

    public double ValueAt(double position)
    {
        if (!IsContinuous)
        {
            return Range.AfterSteps(Math.Round(position / Spacing));
        }

        if (position == 1)
        {
            return Range.To;
        }

        var value = IsTime
            ? Range.From * Math.Pow(Range.To / Range.From, position)
            : double.Lerp(Range.From, Range.To, position);
        return Math.Clamp(value, Range.From, Range.To);
    }
}
