namespace Overstress;

/// <summary>A second column of times, which gives those of the units that did not fail.</summary>
/// <param name="Column">Its position.</param>
/// <param name="IsList">
/// Whether each of its values is a unit of its own. If not, a value counts only in a row with no time of failure.
/// </param>
internal sealed record SurvivorTimes(int Column, bool IsList)
{
    /// <summary>Whether the current row has no time of failure. A list may be filled up with zeros.</summary>
    public bool LacksFailure(DataRows rows, int timeColumn)
    {
        var time = rows.Text(timeColumn);
        return LifeCells.SaysNoTime(time) || (IsList && time is "0");
    }

    public bool HasTime(DataRows rows)
    {
        var time = rows.Text(Column);
        return !LifeCells.SaysNoTime(time) && time is not "0";
    }
}
