using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>The setting of a study that a printed row reports, and the size of the paper's study.</summary>
/// <param name="Result">Our study.</param>
/// <param name="Setting">The setting.</param>
/// <param name="PrintedReplications">The paper's replications in each setting.</param>
/// <param name="AllUsable">Whether the paper had an answer in all of them, where we may have lost some.</param>
internal sealed record StudyMatch(StudyResult Result, StudyCell Setting, int PrintedReplications, bool AllUsable)
{
    /// <summary>The labels of the study that the printed table has as columns, in the table's order.</summary>
    public static string[] SharedLabels(Study study, IEnumerable<string> headers) =>
        [.. headers.Intersect(LabelNames(study))];

    /// <summary>The one setting whose labels are those of the row.</summary>
    public static StudyCell SettingOf(PrintedRow row, Study study)
    {
        var labels = SharedLabels(study, row.Headers);
        var found = study.Cells.Where(setting => labels.All(label => Matches(row, setting, label))).ToArray();
        if (found.Length == 1)
        {
            return found[0];
        }

        var described = string.Join(", ", labels.Select(label => $"{label} = {row.Text(label)}"));
        var place = labels.Length == 0 ? row.Place : $"{row.Place} ({described})";
        var problem = found.Length == 0 ? NoSetting(row, study, labels) : SeveralSettings(found, study, labels);
        throw new InvalidInputException($"{place} {problem}");
    }

    /// <summary>Whether a printed text is this value. Numbers match as numbers, so 0.50 is 0.5.</summary>
    public static bool IsWritten(string text, object? value)
    {
        var spelling = Convert.ToString(value, CultureInfo.InvariantCulture);
        if (text == spelling)
        {
            return true;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var printed)
            && double.TryParse(spelling, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && printed == number;
    }

    /// <summary>Our replications over the paper's, which is the paper's variance over ours.</summary>
    public double ReplicationRatio(Performance ours)
    {
        var replications = AllUsable ? ours.Used : Result.Study.Replications;
        return (double)replications / PrintedReplications;
    }

    public StudyMethod MethodNamed(string name)
    {
        var methods = Result.Study.Methods;
        return methods.FirstOrDefault(method => method.Name == name)
            ?? throw new InvalidInputException(
                $"The study has no method \"{name}\". "
                    + $"Choose one of: {string.Join(", ", methods.Select(method => method.Name))}."
            );
    }

    private static string[] LabelNames(Study study) =>
        [.. study.Cells.SelectMany(setting => setting.Labels).Select(label => label.Name).Distinct()];

    private static object? ValueOf(StudyCell setting, string label) =>
        setting.Labels.FirstOrDefault(each => each.Name == label).Value;

    private static bool Matches(PrintedRow row, StudyCell setting, string label) =>
        IsWritten(row.Text(label), ValueOf(setting, label));

    private static string NoSetting(PrintedRow row, Study study, string[] labels)
    {
        var unknown = labels.FirstOrDefault(label => !study.Cells.Any(setting => Matches(row, setting, label)));
        var hint = "";
        if (unknown is not null)
        {
            var values = study.Cells.Select(setting => ValueOf(setting, unknown)).OfType<object>().Distinct();
            hint = Sentence.Text($" The study's values of {unknown} are {values}.");
        }

        return $"matches no setting of the study.{hint} Add the setting, or first leave the row out with Only.";
    }

    private static string SeveralSettings(StudyCell[] found, Study study, string[] labels)
    {
        bool Varies(string label) => found.Select(setting => ValueOf(setting, label)).Distinct().Count() > 1;

        var missing = LabelNames(study).Except(labels).Where(Varies).ToArray();
        if (missing.Length == 0)
        {
            return $"matches {found.Length} settings of the study. Give them labels that tell them apart.";
        }

        return $"matches {found.Length} settings of the study, which differ in {string.Join(", ", missing)}. "
            + $"Add the missing column to the printed table, as with table.With(\"{missing[0]}\", value).";
    }
}
