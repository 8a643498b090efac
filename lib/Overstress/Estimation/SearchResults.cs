namespace Overstress;

/// <summary>The distinct places at which searches of one likelihood ended, highest first.</summary>
internal sealed class SearchResults
{
    /// <summary>Log-likelihoods closer than this are taken as equal.</summary>
    public const double Tie = 1e-7;

    /// <summary>Maxima closer than this in every coordinate are the same one.</summary>
    private const double SamePlace = 1e-3;

    private readonly List<Ascent> results = [];

    public Ascent Best => results[0];

    public void Add(Ascent result)
    {
        var place = 0;
        foreach (var other in results)
        {
            if (AreSame(result, other))
            {
                return;
            }

            if (Merit(other) >= Merit(result))
            {
                place++;
            }
        }

        results.Insert(place, result);
    }

    public Ascent[] ToArray() => [.. results];

    private static bool AreSame(Ascent first, Ascent second)
    {
        var areTied = first.Outcome == second.Outcome && Math.Abs(first.Value - second.Value) < Tie;
        if (!areTied)
        {
            return false;
        }

        return first.Outcome != AscentOutcome.Converged || Vectors.MaxDistance(first.Point, second.Point) < SamePlace;
    }

    /// <summary>A maximum goes before an unfinished search that only ties with it.</summary>
    private static double Merit(Ascent result) =>
        result.Outcome == AscentOutcome.Converged ? result.Value + Tie : result.Value;
}
