namespace Overstress;

/// <summary>What to tell a user whose blocks were not all computed alike.</summary>
internal static class MixtureWarnings
{
    private const int NamesShown = 20;

    /// <summary>Before this release adds to a part; null unless another computed some of it.</summary>
    public static string? OnResuming(IReadOnlyList<SavedBlock> saved)
    {
        var others = saved.Select(block => block.Release).Except([PartHeader.CurrentRelease]).ToList();
        if (others.Count == 0)
        {
            return null;
        }

        return $"{Path.GetFileName(saved[0].Path)} holds work of version {string.Join(" and ", others)}, "
            + $"and is resumed by {PartHeader.CurrentRelease}, so its results will mix releases. "
            + "To avoid that, run the study afresh in another folder.";
    }

    /// <summary>A line for mixed releases and one for mixed vector widths; null if neither is mixed.</summary>
    public static string? OnMerging(IReadOnlyList<SavedBlock> blocks)
    {
        var warnings = new List<string>();
        var byRelease = blocks
            .GroupBy(block => block.Release)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .ToList();
        if (byRelease.Count > 1)
        {
            var releases = byRelease.Select(group => $"{group.Key}: {PartNames(group)}");
            warnings.Add(
                $"The parts were computed by different releases ({string.Join("; ", releases)}). "
                    + "The samples are the same, but one release may have corrected the answers of another. "
                    + "For the results of a single release, run the study afresh in another folder."
            );
        }

        var byWidth = blocks.GroupBy(block => block.VectorWidth).OrderBy(group => group.Key).ToList();
        if (byWidth.Count > 1)
        {
            var widths = byWidth.Select(group => $"{group.Key} doubles: {PartNames(group)}");
            warnings.Add(
                $"The parts were computed with different vector widths ({string.Join("; ", widths)}). "
                    + "The results are sound, but their last digits may differ from those of a run on one kind of "
                    + "processor."
            );
        }

        return warnings.Count > 0 ? string.Join('\n', warnings) : null;
    }

    private static string PartNames(IEnumerable<SavedBlock> blocks)
    {
        var names = blocks.Select(block => Path.GetFileName(block.Path)).Distinct();
        return string.Join(", ", names.Take(NamesShown));
    }
}
