namespace Overstress.Notebooks;

/// <summary>A point of a probability plot: the share of units estimated to have failed by a time.</summary>
internal readonly record struct PlottingPosition(double Time, double Share)
{
    public double LogOdds => Math.Log(Share / (1 - Share));
}
