namespace Overstress;

// A setting that spacings cannot fit is refused at the start, and not after the settings before it have run.
public sealed partial class Study
{
    /// <summary>What is wrong with a setting, as the end of a sentence about it; null if nothing is.</summary>
    private static string? ObstacleToSpacings(StudyCell cell)
    {
        if (cell.Truth.Model.HasCompetingCauses)
        {
            return "has competing causes, for which spacings are not defined";
        }

        var isInspected = cell.Plan.Groups.Any(group => group.Scheme.Rule.IsInspected);
        return isInspected ? "finds each failure only within an interval, and spacings need its time" : null;
    }

    private void CheckSettingsAllowSpacings()
    {
        var method = Methods.FirstOrDefault(method => method.UsesSpacings);
        if (method is null)
        {
            return;
        }

        foreach (var (index, cell) in Cells.Index())
        {
            var obstacle = ObstacleToSpacings(cell);
            if (obstacle is not null)
            {
                var labels = cell.Labels.Count > 0 ? $" ({cell})" : "";
                throw new InvalidInputException(
                    $"Setting {index + 1}{labels} {obstacle}. "
                        + $"Leave out the method '{method.Name}', or give that setting a study of its own."
                );
            }
        }
    }
}
