using System.Numerics;
using static Overstress.KronrodRule;

namespace Overstress;

/// <summary>
/// The chances of a level's intervals on its <see cref="SharedMesh"/>. The mesh does not adapt, so an interval whose
/// error would be too large is declined, and needs a <see cref="CellIntegral"/>. One object serves one level after
/// another, and keeps its panels for the next.
/// </summary>
/// <param name="causes">How many there are.</param>
/// <param name="tolerance">The error allowed, as a share of a chance.</param>
internal sealed class SharedIntegral(int causes, double tolerance) : IFailureSpread
{
    /// <summary>A chance below this may have lost its digits to underflow.</summary>
    private const double SmallestChance = 1e-250;

    /// <summary>A node with fewer expected failures than this gets no weight.</summary>
    private const double NegligibleWeight = 1e-18;

    /// <summary>The log of the share of the tolerance that is allowed to what lies before the first panel.</summary>
    private const double LogShareOfTail = -1;

    /// <summary>The mesh's panels from the first that matters.</summary>
    private readonly PanelList panels = new(causes, tolerance);

    /// <summary>For each cause, the most that its chance before the first panel can be.</summary>
    private readonly double[] tailErrors = new double[causes];
    private readonly List<Term> terms = [];

    /// <summary>The mesh's panels before this one hold nothing that matters, and are not evaluated.</summary>
    private int first;

    // For each cause in turn: the chance that each slot gives, and each panel's error if whole and if interpolated.
    private double[] chances = [];
    private double[] wholeErrors = [];
    private double[] partErrors = [];

    public ReadOnlySpan<QuadraturePanel> Panels => panels.InUse;

    /// <summary>Those of the intervals that were taken.</summary>
    public double[] Failures { get; } = new double[causes];

    /// <summary>One for each cause of each interval that was taken.</summary>
    public List<Term> Terms => terms;

    private int Count => panels.Count;

    /// <summary>Evaluates a level's panels. The other members then speak of this level.</summary>
    /// <param name="mesh">That of the level.</param>
    /// <param name="hazards">Every cause, at its stress.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(SharedMesh mesh, CauseHazard[] hazards)
    {
        terms.Clear();
        Array.Clear(Failures);
        panels.Clear();
        first = mesh.Count;
        while (first > mesh.TailPanels || (first > 0 && HasEarlierFailures(mesh)))
        {
            first--;
            panels.Insert(0).Integrate(hazards, mesh.Failures, Clock.OfTest, mesh.Start(first), mesh.Width(first));
        }

        if (wholeErrors.Length < causes * Count)
        {
            chances = new double[causes * Count * Slots];
            wholeErrors = new double[causes * Count];
            partErrors = new double[causes * Count];
        }

        for (var c = 0; c < causes; c++)
        {
            if (mesh.Failures[c] > 0)
            {
                Tabulate(c);
            }
        }
    }

    /// <summary>Finds an interval's Σ failures · log chance, unless the mesh is too coarse for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTake(SharedMesh.Cover cover, out double logLikelihood)
    {
        var failures = cover.Cell.Failures;
        var earlierTerms = terms.Count;
        logLikelihood = 0;
        for (var c = 0; c < failures.Length; c++)
        {
            if (failures[c] == 0)
            {
                continue;
            }

            var chance = LaneMath.Dot(FactorsOf(cover), Chances(c)[OffsetOf(cover)..]);
            if (!(chance > SmallestChance && Error(cover, c) < tolerance * chance))
            {
                terms.RemoveRange(earlierTerms, terms.Count - earlierTerms);
                return false;
            }

            terms.Add(new Term(cover, c, failures[c], chance));
            logLikelihood += failures[c] * Math.Log(chance);
        }

        Vectors.AddMultiple(Failures, failures, 1, Failures);
        return true;
    }

    /// <summary>Interpolation can make a weight negative, beside the end of an interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteWeights(int cause, Span<Lanes> weights)
    {
        weights.Clear();
        foreach (var term in terms)
        {
            if (term.Cause == cause)
            {
                AddWeights(term, weights[OffsetOf(term.Cover)..]);
            }
        }

        foreach (ref var weight in weights)
        {
            weight &= LaneMath.Above(Vector.Abs(weight), NegligibleWeight);
        }
    }

    /// <summary>Writes the mean over one term's interval of several functions of time.</summary>
    /// <param name="term">The interval and the cause.</param>
    /// <param name="functions">Each in turn, at each slot of each panel.</param>
    /// <param name="means">One for each.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteMeans(Term term, ReadOnlySpan<Lanes> functions, Span<double> means)
    {
        Span<Lanes> weights = stackalloc Lanes[FactorsOf(term.Cover).Length];
        weights.Clear();
        AddWeights(term, weights);
        for (var i = 0; i < means.Length; i++)
        {
            var offset = i * Count * VectorsPerPanel + OffsetOf(term.Cover);
            means[i] = LaneMath.Dot(weights, functions[offset..]) / term.Failures;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Lanes> Chances(int cause) => LaneMath.Vectors(chances.AsSpan(cause * Count * Slots, Count * Slots));

    /// <summary>The first vector of an interval, among those of the panels that were evaluated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OffsetOf(SharedMesh.Cover cover) => Math.Max(cover.First - first, 0) * VectorsPerPanel;

    /// <summary>Its factors from there on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Lanes> FactorsOf(SharedMesh.Cover cover) =>
        LaneMath.Vectors(cover.Factors.AsSpan(Math.Max(first - cover.First, 0) * Slots));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWeights(Term term, Span<Lanes> weights)
    {
        var factors = FactorsOf(term.Cover);
        var own = Chances(term.Cause)[OffsetOf(term.Cover)..];
        var scale = term.Failures / term.Chance;
        for (var v = 0; v < factors.Length; v++)
        {
            weights[v] += factors[v] * own[v] * scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Error(SharedMesh.Cover cover, int cause)
    {
        var error = cover.Cell.StartsAtZero ? tailErrors[cause] : 0;
        for (var panel = Math.Max(cover.First, first); panel < cover.First + cover.Parts.Length; panel++)
        {
            var index = cause * Count + panel - first;
            error += wholeErrors[index] + cover.Parts[panel - cover.First] * partErrors[index];
        }

        return error;
    }

    /// <summary>Whether any cause's H at the first panel so far matters, beside its H at the earliest time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasEarlierFailures(SharedMesh mesh)
    {
        var logNegligible = Math.Log(tolerance) + LogShareOfTail;
        for (var c = 0; c < mesh.Failures.Length; c++)
        {
            var logAtEarliest = panels[mesh.TailPanels - first].LogCumulativeAtStart(c);
            if (mesh.Failures[c] > 0 && !(panels[0].LogCumulativeAtStart(c) - logAtEarliest < logNegligible))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tabulate(int cause)
    {
        tailErrors[cause] = Math.Exp(panels[0].LogCumulativeAtStart(cause));
        for (var p = 0; p < Count; p++)
        {
            var panel = panels[p];
            var chance = Math.Exp(panel[cause].LogChance);
            wholeErrors[cause * Count + p] = Math.Exp(panel[cause].LogError);
            partErrors[cause * Count + p] = chance * panel[cause].Roughness;
            for (var v = 0; v < VectorsPerPanel; v++)
            {
                Chances(cause)[p * VectorsPerPanel + v] = new Lanes(panel.Shares(cause)[(v * Lanes.Count)..]) * chance;
            }
        }
    }

    /// <summary>The failures of one cause within one interval, and the chance of each.</summary>
    public readonly record struct Term(SharedMesh.Cover Cover, int Cause, double Failures, double Chance);
}
