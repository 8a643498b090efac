namespace Overstress;

/// <summary>Stands in for a reader's kernel, and looks for a fault at every x that a likelihood asks about.</summary>
internal sealed class WatchedKernel(Family family) : FamilyKernel(family.ShapeNames.Count)
{
    private readonly FamilyKernel kernel = family.Kernel;

    /// <summary>The first fault that was met; null if there was none.</summary>
    public FormulaFault? Fault { get; private set; }

    public override (Plain LogHazard, Plain CumulativeHazard) At(Lanes z, in ShapeLanes shapes)
    {
        Examine(z, shapes);
        return kernel.At(z, shapes);
    }

    public override Lanes LogLikelihoods(in RowLanes rows, Lanes location, in ShapeLanes shapes)
    {
        foreach (var logTimes in rows.LogTimes)
        {
            Examine(logTimes - location, shapes);
        }

        return kernel.LogLikelihoods(rows, location, shapes);
    }

    public override (Jet3 LogHazard, Jet3 CumulativeHazard) PartialsAt(Lanes z, in ShapeLanes shapes) =>
        kernel.PartialsAt(z, shapes);

    public override Jet3 LogLikelihoodJets(in RowLanes rows, Lanes location, in ShapeLanes shapes) =>
        kernel.LogLikelihoodJets(rows, location, shapes);

    public override Lanes LogTimeAt(Lanes cumulativeHazard, in ShapeLanes shapes) =>
        kernel.LogTimeAt(cumulativeHazard, shapes);

    private void Examine(Lanes z, in ShapeLanes shapes)
    {
        var values = new ShapeValues(shapes.First[0], shapes.LogFirst[0], shapes.Second[0], shapes.LogSecond[0]);
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            Fault ??= double.IsFinite(z[lane]) ? FormulaFault.At(kernel, z[lane], values) : null;
        }
    }
}
