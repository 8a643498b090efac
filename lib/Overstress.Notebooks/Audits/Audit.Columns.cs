namespace Overstress.Notebooks;

// What each printed column is compared with. The tolerances are those of Printed.Against.
public sealed partial class Audit
{
    /// <summary>In the name of a printed column, this stands for lower, upper and length in turn.</summary>
    private const string EndHole = "{end}";

    /// <summary>Compares a printed column with a measure of a method in the study.</summary>
    /// <param name="header">Our header. <c>"MLE|MSE"</c> puts <c>MSE</c> under the group <c>MLE</c>.</param>
    /// <param name="column">The printed column, in which <c>{q}</c> stands for the quantity.</param>
    /// <param name="method">The method.</param>
    /// <param name="measure">Such as <c>x => x.MeanSquaredError</c>.</param>
    public Audit Compare(string header, string column, StudyMethod method, Func<Performance, Simulated> measure) =>
        Compare(header, column, _ => method, measure);

    /// <summary>Compares a printed column with a measure of a method that depends on the row.</summary>
    public Audit Compare(
        string header,
        string column,
        Func<AuditRow, StudyMethod> method,
        Func<Performance, Simulated> measure
    ) => Add(AuditColumn.OfMeasure(header, column, method, measure));

    /// <summary>Compares a printed column with an exact value of ours.</summary>
    public Audit Compare(string header, string column, Func<AuditRow, double> ours) =>
        Compare(header, column, (row, printed) => printed.Against(ours(row)));

    /// <summary>
    /// Compares a printed column with a simulated value. The ratio is our replications or resamples over the paper's.
    /// </summary>
    public Audit Compare(string header, string column, Func<AuditRow, Simulated> ours, double replicationRatio = 1) =>
        Compare(header, column, (row, printed) => printed.Against(ours(row), replicationRatio));

    /// <summary>Compares a printed column with a figure of an analysis, allowing for the data's rounding.</summary>
    public Audit Compare<T>(string header, string column, RoundedData<T> data, Func<T, AuditRow, double> ours) =>
        Compare(header, column, (row, printed) => data.Compare(printed, result => ours(result, row)));

    /// <summary>Compares a printed column in any other way, such as with a formula of rounded inputs.</summary>
    public Audit Compare(string header, string column, Func<AuditRow, Printed, Comparison> compare) =>
        Add(AuditColumn.Comparing(header, column, compare));

    /// <summary>Compares a printed coverage, between 0 and 1, with a method's, by their pooled error.</summary>
    public Audit CompareCoverage(string header, string column, StudyMethod method) =>
        CompareCoverage(header, column, _ => method);

    /// <summary>Compares a printed coverage with that of a method that depends on the row.</summary>
    public Audit CompareCoverage(string header, string column, Func<AuditRow, StudyMethod> method)
    {
        Comparison Pooled(AuditRow row, Printed printed)
        {
            if (printed.Value is < 0 or > 1)
            {
                throw new InvalidInputException(
                    $"{row.Place} has the coverage {printed}. Write it as a share between 0 and 1."
                );
            }

            var ours = row[method(row)];
            return printed.AgainstShare(ours.Coverage, ours.Used, row.Match.PrintedReplications);
        }

        return Compare(header, column, Pooled);
    }

    /// <summary>
    /// Compares the limits of an exact interval, and its length if that is printed. In the name of the printed column,
    /// <c>{end}</c> stands for <c>lower</c>, <c>upper</c> and <c>length</c>.
    /// </summary>
    public Audit CompareInterval(string header, string column, Func<AuditRow, Interval> ours) =>
        CompareEnds(
            header,
            column,
            lower: (row, printed) => printed.Against(ours(row).Lower),
            upper: (row, printed) => printed.Against(ours(row).Upper),
            length: (row, printed) => printed.Against(ours(row).Length)
        );

    /// <summary>The same for a simulated interval. The ratio is our resamples or draws over the paper's.</summary>
    public Audit CompareInterval(
        string header,
        string column,
        Func<AuditRow, SimulatedInterval> ours,
        double replicationRatio = 1
    ) =>
        CompareEnds(
            header,
            column,
            lower: (row, printed) => printed.Against(ours(row).Lower, replicationRatio),
            upper: (row, printed) => printed.Against(ours(row).Upper, replicationRatio),
            length: (row, printed) => printed.Against(ours(row).Length, replicationRatio)
        );

    /// <summary>The same for an interval from an analysis, allowing for the data's rounding.</summary>
    public Audit CompareInterval<T>(
        string header,
        string column,
        RoundedData<T> data,
        Func<T, AuditRow, Interval> ours
    ) =>
        CompareEnds(
            header,
            column,
            lower: (row, printed) => data.Compare(printed, result => ours(result, row).Lower),
            upper: (row, printed) => data.Compare(printed, result => ours(result, row).Upper),
            length: (row, printed) => data.Compare(printed, result => ours(result, row).Length)
        );

    /// <summary>Adds a column that is shown and not judged.</summary>
    public Audit Beside(string header, Func<AuditRow, object?> value) => Add(new AuditColumn(header, value));

    private Audit CompareEnds(
        string header,
        string column,
        Func<AuditRow, Printed, Comparison> lower,
        Func<AuditRow, Printed, Comparison> upper,
        Func<AuditRow, Printed, Comparison> length
    )
    {
        if (!column.Contains(EndHole, StringComparison.Ordinal))
        {
            throw new InvalidInputException(
                $"An interval has two printed columns. Write {EndHole} in \"{column}\" where they say lower and upper."
            );
        }

        string Header(string end) => header == "" ? end : $"{header}|{end}";
        string Source(string end) => column.Replace(EndHole, end, StringComparison.Ordinal);

        var limits = Compare(Header("lower"), Source("lower"), lower).Compare(Header("upper"), Source("upper"), upper);
        var printsLength = rows.Any(row => row.HasColumn(Source("length")));
        return printsLength ? limits.Compare(Header("length"), Source("length"), length) : limits;
    }
}
