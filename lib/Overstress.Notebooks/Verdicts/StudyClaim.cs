using System.Globalization;

namespace Overstress.Notebooks;

/// <summary>
/// Splits a claim about a study into cases, one for each setting, method, quantity and measure, and judges each by a
/// paired difference. Start with <see cref="Claim.About"/>. The study needs common random numbers.
/// </summary>
public sealed class StudyClaim
{
    private readonly StudyResult result;
    private readonly Performance[] rows;
    private readonly Func<PairedComparison, Simulated>[] measures;

    internal StudyClaim(StudyResult result, IEnumerable<Performance> rows, Func<PairedComparison, Simulated>[] measures)
    {
        this.result = result;
        this.rows = [.. rows];
        this.measures = measures;
    }

    /// <summary>Chooses the measures, such as <c>x => x.MeanSquaredError</c>.</summary>
    public StudyClaim By(params Func<PairedComparison, Simulated>[] measures) => new(result, rows, [.. measures]);

    /// <summary>Keeps the cases of these quantities.</summary>
    public StudyClaim For(params IEnumerable<Quantity> quantities)
    {
        var names = quantities.Select(quantity => quantity.Name).ToArray();
        var unknown = names.Except(result.Study.Quantities.Select(quantity => quantity.Name)).FirstOrDefault();
        if (unknown is not null)
        {
            throw new InvalidInputException(
                $"The study has no quantity '{unknown}'. Choose from: {string.Join(", ", result.Study.Quantities)}."
            );
        }

        return Only(row => names.Contains(row.Quantity.Name));
    }

    /// <summary>Keeps the rows that pass a test. The others are neither cases nor rivals.</summary>
    public StudyClaim Only(Func<Performance, bool> keep) => new(result, rows.Where(keep), measures);

    /// <summary>
    /// That each measure falls from one setting to the next, in the study's order, among the settings that differ only
    /// in these labels.
    /// </summary>
    public IReadOnlyList<StudyCase> Falls(params string[] labels)
    {
        var steps = Families(labels).SelectMany(family => family.Zip(family.Skip(1)));
        return [.. steps.SelectMany(step => Beats(step.Second, [step.First]))];
    }

    /// <summary>That each measure is least at this value of a label, among settings that differ only in it.</summary>
    public IReadOnlyList<StudyCase> IsLeastAt(string label, object value)
    {
        var families = Families([label]);
        bool IsNamed(Performance row) => Spelling(row.Cell[label]) == Spelling(value);

        if (!rows.Any(IsNamed))
        {
            var values = string.Join(", ", rows.Select(row => Spelling(row.Cell[label])).Distinct());
            throw new InvalidInputException($"No setting has {label} = {Spelling(value)}. Choose one of: {values}.");
        }

        var cases = new List<StudyCase>();
        foreach (var family in families)
        {
            var rivals = Array.FindAll(family, row => !IsNamed(row));
            cases.AddRange(family.Where(IsNamed).SelectMany(row => Beats(row, rivals)));
        }

        return cases;
    }

    /// <summary>That each measure is less than that of every rival method, in the same setting.</summary>
    public IReadOnlyList<StudyCase> IsBelow(params StudyMethod[] rivals) =>
        [.. rows.SelectMany(row => Beats(row, RowsOf(rivals, row)))];

    /// <summary>That each measure is greater than that of every rival method, in the same setting.</summary>
    public IReadOnlyList<StudyCase> IsAbove(params StudyMethod[] rivals) =>
        [.. rows.SelectMany(row => Judge(row, RowsOf(rivals, row), gap => Claim.Above(gap, 0)))];

    /// <summary>That each measure is within a margin of that of every rival method, in the same setting.</summary>
    public IReadOnlyList<StudyCase> IsWithin(double margin, params StudyMethod[] rivals)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(margin);
        return [.. rows.SelectMany(row => Judge(row, RowsOf(rivals, row), gap => Claim.Between(gap, -margin, margin)))];
    }

    /// <summary>One case for each row, judged as you say.</summary>
    public IReadOnlyList<StudyCase> Each(Func<Performance, Support> judge) =>
        [.. rows.Select(row => new StudyCase(row, judge(row)))];

    private static string? Spelling(object value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    private Performance[] RowsOf(StudyMethod[] methods, Performance beside) =>
        Array.ConvertAll(methods, method => result[beside.Cell, method, beside.Quantity]);

    private IEnumerable<StudyCase> Beats(Performance row, Performance[] rivals) =>
        Judge(row, rivals, gap => Claim.Below(gap, 0));

    private IEnumerable<StudyCase> Judge(Performance row, Performance[] rivals, Func<Simulated, Support> judge)
    {
        if (measures.Length == 0 || rivals.Length == 0)
        {
            throw new InvalidInputException(
                "A claim needs a measure and a rival, as in By(x => x.MeanSquaredError).IsBelow(otherMethod)."
            );
        }

        var gaps = Array.ConvertAll(rivals, row.Minus);
        Support AgainstAll(Func<PairedComparison, Simulated> measure) =>
            Claim.All(gaps.Select(gap => judge(measure(gap))));

        return measures.Select(measure => new StudyCase(row, AgainstAll(measure)) { Rivals = rivals });
    }

    /// <summary>The groups of two or more rows that differ only in these labels.</summary>
    private Performance[][] Families(string[] labels)
    {
        var known = result.Study.Cells.SelectMany(cell => cell.Labels).Select(label => label.Name).Distinct().ToArray();
        var unknown = labels.Except(known).FirstOrDefault();
        if (unknown is not null)
        {
            throw new InvalidInputException(
                $"No setting has the label '{unknown}'. Choose from: {string.Join(", ", known)}."
            );
        }

        string OtherLabels(StudyCell setting)
        {
            var others = setting.Labels.Where(label => !labels.Contains(label.Name));
            var written = others.Select(label => $"{label.Name}\0{Spelling(label.Value)}");
            return string.Join('\0', written.Order(StringComparer.Ordinal));
        }

        var families = rows.GroupBy(row => (OtherLabels(row.Cell), row.Method.Name, row.Quantity.Name))
            .Select(family => family.ToArray())
            .Where(family => family.Length > 1)
            .ToArray();
        if (families.Length == 0)
        {
            throw new InvalidInputException(
                $"No two settings differ only in ({string.Join(", ", labels)}). "
                    + $"Name every label that changes with it, from: {string.Join(", ", known)}."
            );
        }

        return families;
    }
}
