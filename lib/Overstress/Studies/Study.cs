namespace Overstress;

/// <summary>
/// A simulation study: cells × replications × methods. Each replication draws from a stream named by (seed, cell, replication),
/// so the results are the same on any number of cores, and a longer study begins with the samples of a shorter one.
/// </summary>
public sealed class Study
{
    /// <summary>Sets a study out. Every method is applied to every quantity on the same simulated tests.</summary>
    /// <exception cref="InvalidInputException">A list is empty, two names clash, or a quantity is not one of a cell's model.</exception>
    public Study(
        IEnumerable<StudyCell> cells,
        IEnumerable<Quantity> quantities,
        IEnumerable<StudyMethod> methods,
        int replications,
        long seed
    )
    {
        (Cells, Quantities, Methods, Replications, Seed) = (
            [.. cells],
            [.. quantities],
            [.. methods],
            replications,
            seed
        );
        if (
            Cells.Count == 0
            || Quantities.Count == 0
            || Methods.Count == 0
            || replications < 1
            || (long)replications * AnswersEach > 100_000_000
        )
        {
            throw new InvalidInputException(
                $"The study has {Cells.Count} cells, {Quantities.Count} quantities, {Methods.Count} methods and {replications} replications. "
                    + "Give at least one of each, and at most 100 million for the product of the last three."
            );
        }

        foreach (
            var names in new[] { Quantities.Select(quantity => quantity.Name), Methods.Select(method => method.Name) }
        )
        {
            if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            {
                throw new InvalidInputException(
                    $"The study names '{repeated}' twice. Leave one out, or give it another name."
                );
            }
        }

        if (Cells.Distinct().Count() < Cells.Count)
        {
            throw new InvalidInputException("The study lists one cell twice. Make a new cell for each setting.");
        }

        foreach (var (cell, quantity) in Cells.SelectMany(cell => Quantities.Select(quantity => (cell, quantity))))
        {
            quantity.For(cell.Truth.Model);
        }

        if (
            Cells.SelectMany(cell => cell.Labels).FirstOrDefault(label => StudyResult.IsColumn(label.Name)).Name is
            { } taken
        )
        {
            throw new InvalidInputException(
                $"The label '{taken}' is also a column of the results. Give it another name."
            );
        }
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

    /// <summary>Runs the study on all cores. It holds one cell's answers at a time, and no replication's resamples beyond its end.</summary>
    /// <param name="progress">Told the share done, from any thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public StudyResult Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var (done, total) = (0L, (long)Cells.Count * Replications);
        using var stage = WorkWatch.Begin("Simulation study", total);
        return new(
            this,
            [
                .. Enumerable
                    .Range(0, Cells.Count)
                    .SelectMany(cell => Summarise(cell, Replicate(cell, 0, Replications, Tick, cancellation))),
            ]
        );

        void Tick()
        {
            stage?.Step();
            progress?.Report((double)Interlocked.Increment(ref done) / total);
        }
    }

    /// <summary>One of the study's simulated tests, to look at closely. Both indices count from 0.</summary>
    public Replication Replication(int cell, int replication, CancellationToken cancellation = default)
    {
        var (setting, random) = (Cells[cell], new SeededRandom(Seed, cell, replication));
        var seed = random.NextInt64();
        return new(setting, setting.Truth.Model, setting.Plan.Simulate(setting.Lives, random), seed, cancellation);
    }

    /// <summary>The answers of a run of one cell's replications, by replication, then method, then quantity.</summary>
    internal Answer[] Replicate(int cell, int first, int count, Action? finishedOne, CancellationToken cancellation)
    {
        var answers = new Answer[count * AnswersEach];
        Cores.For(
            count,
            index =>
            {
                var sample = Replication(cell, first + index, cancellation);
                for (var k = 0; k < AnswersEach; k++)
                {
                    answers[index * AnswersEach + k] = Methods[k / Quantities.Count]
                        .Apply(sample, Quantities[k % Quantities.Count]);
                }

                finishedOne?.Invoke();
            },
            cancellation
        );
        return answers;
    }

    internal Performance[] Summarise(int cell, Answer[] answers)
    {
        var rows = new Performance[AnswersEach];
        Cores.For(rows.Length, k =>
            rows[k] = new(
                Cells[cell],
                Methods[k / Quantities.Count],
                Quantities[k % Quantities.Count],
                [.. Enumerable.Range(0, Replications).Select(r => answers[r * AnswersEach + k])]
            )
        );
        return rows;
    }
}
