namespace Overstress;

/// <summary>
/// A simulation study: cells × replications × methods. Each replication draws from a stream named by (seed, cell,
/// replication), so the results are the same on any number of cores, and a longer study begins with the samples of a
/// shorter one. With <see cref="CommonRandomNumbers"/> the cell is no part of the name.
/// </summary>
public sealed partial class Study
{
    /// <summary>All the answers of one cell are in memory at once; with common random numbers, of all cells.</summary>
    private const int MostAnswersHeld = 100_000_000;

    /// <summary>Sets a study out. Every method is applied to every quantity on the same simulated tests.</summary>
    /// <exception cref="InvalidInputException">
    /// A list is empty, two names clash, a quantity is not one of a cell's model, or a cell does not allow spacings.
    /// </exception>
    public Study(
        IEnumerable<StudyCell> cells,
        IEnumerable<Quantity> quantities,
        IEnumerable<StudyMethod> methods,
        int replications,
        long seed
    )
    {
        Cells = [.. cells];
        Quantities = [.. quantities];
        Methods = [.. methods];
        Replications = replications;
        Seed = seed;

        CheckSize();
        CheckNamesDiffer(Quantities.Select(quantity => quantity.Name));
        CheckNamesDiffer(Methods.Select(method => method.Name));
        CheckCellsDiffer();
        CheckQuantitiesSuitModels();
        CheckSettingsAllowSpacings();
        CheckLabels(StudyResult.IsColumn, table: "results");
    }

    /// <summary>The settings.</summary>
    public IReadOnlyList<StudyCell> Cells { get; }

    /// <summary>The estimands.</summary>
    public IReadOnlyList<Quantity> Quantities { get; }

    /// <summary>The methods.</summary>
    public IReadOnlyList<StudyMethod> Methods { get; }

    /// <summary>The tests simulated in each cell.</summary>
    public int Replications { get; }

    /// <summary>The master seed.</summary>
    public long Seed { get; }

    /// <summary>The number of answers that one replication gives.</summary>
    internal int AnswersEach => Methods.Count * Quantities.Count;

    /// <summary>
    /// Runs the study on all cores. It holds no replication's resamples beyond its end and, without
    /// <see cref="CommonRandomNumbers"/>, one cell's answers at a time.
    /// </summary>
    /// <param name="progress">Told the share done, from any thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public StudyResult Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        CheckBaselinesCanBePaired();
        var total = (long)Cells.Count * Replications;
        var done = 0L;
        using var stage = WorkWatch.Begin("Simulation study", total);
        List<Performance> rows = [];
        for (var cell = 0; cell < Cells.Count; cell++)
        {
            var answers = Replicate(cell, first: 0, Replications, ReportOneDone, cancellation);
            rows.AddRange(Summarise(cell, answers));
        }

        return new StudyResult(this, [.. rows]);

        void ReportOneDone()
        {
            stage?.Step();
            if (progress is not null)
            {
                var doneSoFar = Interlocked.Increment(ref done);
                progress.Report((double)doneSoFar / total);
            }
        }
    }

    /// <summary>One of the study's simulated tests, to look at closely. Both indices count from 0.</summary>
    public Replication Replication(int cell, int replication, CancellationToken cancellation = default)
    {
        var setting = Cells[cell];
        var random = new SeededRandom(Seed, CommonRandomNumbers ? RandomStreams.CommonToCells : cell, replication);
        var seedForMethods = random.NextInt64();
        var test = CommonRandomNumbers
            ? new CommonSample(setting, random.NextInt64()).Simulate()
            : setting.Plan.Simulate(setting.Lives, random);
        return new Replication(setting, setting.Truth.Model, test, seedForMethods, cancellation);
    }

    /// <summary>The answers of a run of one cell's replications, by replication, then method, then quantity.</summary>
    internal Answer[] Replicate(int cell, int first, int count, Action? finishedOne, CancellationToken cancellation)
    {
        var answers = new Answer[count * AnswersEach];
        Cores.For(count, AnswerOneSample, cancellation);
        return answers;

        void AnswerOneSample(int index)
        {
            var sample = Replication(cell, first + index, cancellation);
            for (var row = 0; row < AnswersEach; row++)
            {
                answers[index * AnswersEach + row] = MethodOf(row).Apply(sample, QuantityOf(row));
            }

            finishedOne?.Invoke();
        }
    }

    /// <summary>The rows of one cell, from the answers of all its replications.</summary>
    internal Performance[] Summarise(int cell, Answer[] answers)
    {
        var rows = new Performance[AnswersEach];
        Cores.For(rows.Length, SummariseRow);
        return rows;

        void SummariseRow(int row)
        {
            var rowAnswers = new Answer[Replications];
            for (var replication = 0; replication < Replications; replication++)
            {
                rowAnswers[replication] = answers[replication * AnswersEach + row];
            }

            rows[row] = new Performance(this, Cells[cell], MethodOf(row), QuantityOf(row), rowAnswers);
        }
    }

    private static void CheckNamesDiffer(IEnumerable<string> names)
    {
        foreach (var (name, count) in names.CountBy(name => name))
        {
            if (count > 1)
            {
                throw new InvalidInputException(
                    $"The study names '{name}' twice. Leave one out, or give it another name."
                );
            }
        }
    }

    // The rows of a cell run by method, then quantity.
    private StudyMethod MethodOf(int row) => Methods[row / Quantities.Count];

    private Quantity QuantityOf(int row) => Quantities[row % Quantities.Count];

    private void CheckSize()
    {
        var isEmpty = Cells.Count == 0 || Quantities.Count == 0 || Methods.Count == 0 || Replications < 1;
        var isTooLarge = (long)Replications * AnswersEach > MostAnswersHeld;
        if (isEmpty || isTooLarge)
        {
            throw new InvalidInputException(
                $"The study has {Cells.Count} settings, {Quantities.Count} quantities, {Methods.Count} methods "
                    + $"and {Replications} replications. "
                    + "Give at least one of each, and at most 100 million for the product of the last three."
            );
        }
    }

    private void CheckCellsDiffer()
    {
        if (Cells.Distinct().Count() < Cells.Count)
        {
            throw new InvalidInputException("The study lists one setting twice. Make a new StudyCell for each.");
        }
    }

    private void CheckQuantitiesSuitModels()
    {
        foreach (var cell in Cells)
        {
            foreach (var quantity in Quantities)
            {
                // Throws if the model has no such quantity.
                quantity.For(cell.Truth.Model);
            }
        }
    }

    private void CheckLabels(Func<string, bool> isColumn, string table)
    {
        foreach (var label in Cells.SelectMany(cell => cell.Labels))
        {
            if (isColumn(label.Name))
            {
                throw new InvalidInputException(
                    $"The label '{label.Name}' is also a column of the {table}. Give it another name."
                );
            }
        }
    }
}
