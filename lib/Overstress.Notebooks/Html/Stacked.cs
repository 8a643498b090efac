namespace Overstress.Notebooks;

/// <summary>Several displays, one under the other.</summary>
internal sealed class Stacked : IDisplay
{
    private readonly IDisplay[] items;

    private Stacked(IDisplay[] items) => this.items = items;

    public IReadOnlyList<IDisplay> Items => items;

    /// <summary>Nulls are left out.</summary>
    public static Stacked Of(params IEnumerable<IDisplay?> items) => new([.. items.OfType<IDisplay>()]);

    public string ToHtml() => string.Join('\n', items.Select(item => item.ToHtml()));

    public override string ToString() => string.Join("\n\n", items.Select(item => item.ToString()));
}
