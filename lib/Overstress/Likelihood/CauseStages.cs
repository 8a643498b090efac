namespace Overstress;

/// <summary>
/// The stages that some units pass through, as one cause sees them. Each has the log scale μ = offset + row · β, and
/// the hazard factor c is linear in the same way. Nothing here depends on the values of the parameters.
/// </summary>
internal sealed class CauseStages
{
    private CauseStages(LifeModel model, IReadOnlyList<Stress> stresses, IEnumerable<double> changeTimes)
    {
        Model = model;
        HasEdge = model.Family.KernelWithBarrier is not null;
        TendsToEdge = FamilyTendsToEdge(model.Family);
        Starts = [0, .. changeTimes];
        LogStarts = Array.ConvertAll(Starts, start => Math.Log(start));
        Rows = new double[Starts.Length][];
        Offsets = new double[Starts.Length];
        FactorRow = new double[model.CoefficientCount];
        for (var stage = 0; stage < Starts.Length; stage++)
        {
            var row = new double[model.CoefficientCount];
            Offsets[stage] = model.Acceleration.Row(stresses[stage], row.AsSpan(1));
            if (model.Acceleration.ScalesHazard)
            {
                // The intercept alone sets the scale, and the rest of the row is −log c. A factor has no offset.
                Vectors.AddMultiple(FactorRow, row, -1, FactorRow);
                Array.Clear(row);
            }

            row[0] = 1;
            Rows[stage] = row;
        }
    }

    public LifeModel Model { get; }

    /// <summary>Whether lives begin or end where the age equals the scale.</summary>
    public bool HasEdge { get; }

    /// <summary>Whether they come to do so as the family's first shape grows.</summary>
    public bool TendsToEdge { get; }

    /// <summary>When each stage begins; the first at 0.</summary>
    public double[] Starts { get; }

    public double[] LogStarts { get; }

    /// <summary>The gradient of each stage's μ.</summary>
    public double[][] Rows { get; }

    public double[] Offsets { get; }

    /// <summary>The gradient of log c.</summary>
    public double[] FactorRow { get; }

    public static bool FamilyTendsToEdge(Family family) =>
        family.Limits.Any(limit => limit.Family.KernelWithBarrier is not null);

    /// <summary>Those of units in the test: the model's steps if it has them, and otherwise this stress.</summary>
    public static CauseStages OnTest(LifeModel model, Stress stress) =>
        model.Acceleration.Steps is { } steps
            ? new CauseStages(model, steps.Stresses, steps.ChangeTimes)
            : AtConstant(model, stress);

    public static CauseStages AtConstant(LifeModel model, Stress stress) => new(model, [stress], changeTimes: []);

    /// <summary>The stage in force at a reading of a clock. A change time belongs to the stage that it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StageAt(Clock clock, double reading)
    {
        // Any other clock than the test's runs only from one change to the next.
        var logTime = clock.IsOfTest ? reading : Math.BitIncrement(clock.LogOrigin);
        var stage = 0;
        while (stage + 1 < LogStarts.Length && logTime > LogStarts[stage + 1])
        {
            stage++;
        }

        return stage;
    }
}
