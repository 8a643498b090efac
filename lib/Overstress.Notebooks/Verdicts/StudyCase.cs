namespace Overstress.Notebooks;

/// <summary>One case of a claim about a study.</summary>
/// <param name="Row">The setting, method and quantity that the case speaks of.</param>
/// <param name="Support">What the study says of it.</param>
public readonly record struct StudyCase(Performance Row, Support Support)
{
    /// <summary>The rows that it was set against; none if it was judged by itself.</summary>
    public IReadOnlyList<Performance> Rivals
    {
        get => field ?? [];
        init;
    }
}
