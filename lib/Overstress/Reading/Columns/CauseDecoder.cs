namespace Overstress;

/// <summary>Decides which causes are failures, in a table that has no status.</summary>
internal static class CauseDecoder
{
    /// <param name="map">The roles of the columns.</param>
    /// <param name="causes">The column.</param>
    /// <param name="failureCodes">The user's own list of the causes that are failures, if any.</param>
    public static Fate[] FateOfEachLevel(ColumnMap map, WordColumn causes, IReadOnlyList<string> failureCodes)
    {
        if (failureCodes.Count == 0)
        {
            return [.. causes.Levels.Select(level => StatusWords.FateOfCause(level.Text))];
        }

        // A slip of the pen would turn a cause's failures into survivors.
        var unknown = failureCodes.FirstOrDefault(code => !causes.Levels.Exists(level => Names(level.Text, code)));
        if (unknown is not null)
        {
            var known = causes.Levels.Take(ColumnMap.MostListed).Select(level => UserText.Quote(level.Text));
            throw new InvalidInputException(
                $"{map.Header.Source}: the option --failed lists {UserText.Quote(unknown)}, "
                    + $"but {map.Quote(causes.Column)} has no such cause. Choose from: {string.Join(", ", known)}."
            );
        }

        return [.. causes.Levels.Select(level => FateByList(level.Text))];

        // Where a row has no cause, the ends of its interval still say whether it failed.
        Fate FateByList(string cause)
        {
            if (failureCodes.Any(code => Names(cause, code)))
            {
                return Fate.Failed;
            }

            return map.Has(Role.Upper) && StatusWords.IsPlaceholder(cause) ? Fate.Unstated : Fate.Running;
        }
    }

    /// <summary>The option is split at commas, so a cause that has one is named by its parts.</summary>
    private static bool Names(string recorded, string code) =>
        StatusDecoder.IsCode(recorded, code.Trim())
        || recorded.Split('+', ',').Any(part => StatusDecoder.IsCode(part.Trim(), code.Trim()));
}
