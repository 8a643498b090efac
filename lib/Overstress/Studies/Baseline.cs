using System.Globalization;

namespace Overstress;

/// <summary>
/// What the rows of a study are compared with. A row's baseline is the row that has these labels and this method, and
/// is otherwise the same: so ("scheme", "I") sets each scheme against scheme I at its own sample size.
/// </summary>
/// <param name="labels">The baseline's value of each label that varies. None compares methods within each cell.</param>
public sealed class Baseline(params IEnumerable<(string Name, object Value)> labels)
{
    /// <summary>The labels in which a cell may differ from its baseline, with the baseline's values.</summary>
    public IReadOnlyList<(string Name, object Value)> Labels { get; } = [.. labels];

    /// <summary>The name of the baseline's method; null to compare each method with itself.</summary>
    public string? Method { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Describe(Method is null ? Labels : [.. Labels, ("method", Method)]);

    /// <summary>Each cell that has the labels, with its baseline cell, which may be itself.</summary>
    /// <exception cref="InvalidInputException">The study has no such baseline, or nothing else.</exception>
    internal Dictionary<StudyCell, StudyCell> CellsIn(Study study)
    {
        CheckNames(study);
        var compared = study.Cells.Where(cell => Labels.All(label => cell.FindLabel(label.Name) is not null)).ToList();
        var candidates = compared.Where(HasValues).ToLookup(SettingOf);
        var baselines = compared.ToDictionary(
            cell => cell,
            cell => Labels.Count == 0 ? cell : Only(cell, [.. candidates[SettingOf(cell)]])
        );

        var hasOtherCell = baselines.Any(pair => pair.Key != pair.Value);
        var hasOtherMethod = Method is not null && study.Methods.Count > 1 && baselines.Count > 0;
        if (!hasOtherCell && !hasOtherMethod)
        {
            throw new InvalidInputException(
                $"The study has no other row to compare with the baseline ({this}). "
                    + "Name a label or a method that varies, or leave the baseline out."
            );
        }

        return baselines;
    }

    private static string Describe(IEnumerable<(string Name, object Value)> labels) =>
        string.Join(", ", labels.Select(label => Invariant($"{label.Name} = {label.Value}")));

    /// <summary>Values are matched as they are written, so 30 is 30.0.</summary>
    private static string? Spelling(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    private bool HasValues(StudyCell cell) =>
        Labels.All(label => Spelling(cell.FindLabel(label.Name)) == Spelling(label.Value));

    private IEnumerable<(string Name, object Value)> OtherLabels(StudyCell cell) =>
        cell.Labels.Where(own => Labels.All(label => label.Name != own.Name));

    /// <summary>A key that a cell shares with its baseline: its other labels, in any order.</summary>
    private string SettingOf(StudyCell cell) =>
        string.Join(
            '\0',
            OtherLabels(cell).Select(label => $"{label.Name}\0{Spelling(label.Value)}").Order(StringComparer.Ordinal)
        );

    private StudyCell Only(StudyCell cell, StudyCell[] candidates)
    {
        if (candidates.Length == 1)
        {
            return candidates[0];
        }

        var wanted = Describe([.. OtherLabels(cell), .. Labels]);
        var problem =
            candidates.Length == 0
                ? "there is none. Add that setting, or name in the baseline every label that differs between the two."
                : $"{candidates.Length} settings have them. Add a label that tells those apart.";
        throw new InvalidInputException(
            $"The setting ({cell}) needs a baseline with the labels ({wanted}), but {problem}"
        );
    }

    private void CheckNames(Study study)
    {
        if (Labels.Count == 0 && Method is null)
        {
            throw new InvalidInputException("The baseline is empty. Give it labels, a method or both.");
        }

        if (Method is not null && study.Methods.All(method => method.Name != Method))
        {
            var choices = string.Join(", ", study.Methods.Select(method => $"'{method}'"));
            throw new InvalidInputException(
                $"The study has no method {UserText.Quote(Method)}. Choose one of: {choices}."
            );
        }

        var known = study
            .Cells.SelectMany(cell => cell.Labels)
            .ToLookup(label => label.Name, label => Spelling(label.Value));
        foreach (var (name, value) in Labels)
        {
            if (!known.Contains(name))
            {
                var choices = string.Join(", ", known.Select(label => label.Key));
                throw new InvalidInputException(
                    $"No setting has the label {UserText.Quote(name)}. Choose one of: {choices}."
                );
            }

            if (!known[name].Contains(Spelling(value)))
            {
                var choices = string.Join(", ", known[name].Distinct());
                throw new InvalidInputException(
                    $"No setting has {Describe([(name, value)])}. Choose one of: {choices}."
                );
            }
        }
    }
}
