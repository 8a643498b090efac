using System.Runtime.CompilerServices;

namespace Overstress.Notebooks;

/// <summary>
/// A display in which the reader drags or types the range of each belief, and at once sees the prior and posterior of
/// a life in use. It holds weighted draws, so it needs no kernel and no network.
/// </summary>
public sealed class DraggablePrior : IDisplay
{
    /// <summary>With more, too few draws fit in a page for any setting to get a number.</summary>
    internal const int MostBeliefs = 10;

    private const string StillNote =
        "Where scripts run, as on the pages or in a trusted notebook, each range can be dragged.";

    /// <summary>Starts this display, unless the scripts are yet to come. They then start it themselves.</summary>
    private const string Start = "window.overstressDrag&&window.overstressDrag.startAll()";

    /// <summary>The files of its script. Each uses only those before it.</summary>
    internal static readonly string[] Scripts =
    [
        "drag-numbers.js",
        "drag-weights.js",
        "drag-checks.js",
        "drag-answer.js",
        "drag-code.js",
        "drag-control.js",
        "drag-page.js",
    ];

    private readonly string caption;
    private readonly Table beliefs;
    private readonly Stacked original;
    private readonly DragPicture picture;
    private readonly string json;

    private DraggablePrior(Posterior posterior, Quantity answer, long seed, RepeatingCode code)
    {
        RequireSuitable(posterior);
        var margin = posterior[answer];
        var data = new DragData(posterior, margin.Quantity, seed);
        var interval = margin.EqualTailedInterval().Limits;
        var digits = DigitsFor(interval, answer.Range);

        caption = $"Move a belief, and see what follows for {answer.NameIn(posterior.Test)}";
        var beliefRows = posterior.Prior.Margins.Select(belief => BeliefRow(belief, posterior.Test));
        beliefs = Table.Of(caption: "", ["Quantity", "Original belief"], beliefRows);
        picture = data.Picture;
        json = data.ToJson(digits, code);

        var median = margin.Median.Value;
        var style = new NumberStyle($"S{digits}", Notation: Shown.SharedNotation([median, interval]));
        object?[] row = ["Original", Shown.Of(median, style), Shown.Of(interval, style)];
        var table = Table.Of(caption: "", ["Prior", "Median", "95% credible interval"], [row]);
        original = Stacked.Of([table, .. WarningsOf(posterior, margin)]);
    }

    /// <summary>The display of a posterior under any proper prior. The likelihood need have no maximum.</summary>
    /// <param name="posterior">The posterior under the original prior.</param>
    /// <param name="seed">The same seed stores the same draws.</param>
    /// <param name="answer">The quantity to follow; by default the B10 life in use.</param>
    /// <param name="posteriorCode">Filled in by the compiler, for the C# that repeats a setting.</param>
    /// <param name="answerCode">Likewise.</param>
    /// <exception cref="InvalidInputException">The prior is improper, or has more than ten beliefs.</exception>
    public static DraggablePrior Of(
        Posterior posterior,
        long seed,
        Quantity? answer = null,
        [CallerArgumentExpression(nameof(posterior))] string? posteriorCode = null,
        [CallerArgumentExpression(nameof(answer))] string? answerCode = null
    )
    {
        var followed = answer ?? Quantity.Life(10);
        var code = RepeatingCode.InNotebook(posteriorCode, followed, answer is null ? null : answerCode, seed);
        return new DraggablePrior(posterior, followed, seed, code);
    }

    /// <inheritdoc/>
    public string ToHtml() =>
        $"""
            <figure class="os-drag {Markup.NoMath}"><figcaption>{Markup.Escape(caption)}</figcaption>
            <div class="os-drag-panels">
            <div class="os-drag-beliefs">{beliefs.ToHtml()}<p class="os-drag-aside">{StillNote}</p></div>
            <div class="os-drag-result">{picture.ToHtml()}{original.ToHtml()}</div>
            </div>
            <script type="application/json">{json}</script><script>{Start}</script></figure>
            """;

    /// <inheritdoc/>
    public override string ToString() => $"[{caption}. {StillNote}]\n\n{beliefs}\n\n{original}";

    /// <summary>The same for a report, whose C# can use no variable of a cell.</summary>
    internal static DraggablePrior InReport(Posterior posterior, long seed, Quantity answer) =>
        new(posterior, answer, seed, RepeatingCode.InReport(posterior.Prior, answer, seed));

    private static object?[] BeliefRow(PriorMargin margin, LifeTest test) =>
        [margin.Quantity.NameIn(test), BeliefWords.Of(margin.Belief)];

    private static void RequireSuitable(Posterior posterior)
    {
        var prior = posterior.Prior;
        if (!prior.IsProper)
        {
            throw new InvalidInputException(
                $"The prior '{prior.Name}' is improper, so it has no ranges to drag. Start from a proper one."
            );
        }

        if (prior.Margins.Count > MostBeliefs)
        {
            throw new InvalidInputException(
                $"This prior has {prior.Margins.Count} beliefs, and a page holds enough draws for only {MostBeliefs}. "
                    + "Take one cause at a time, or sample again under each prior."
            );
        }
    }

    /// <summary>Two digits, or as many more as it takes to tell the limits well apart.</summary>
    private static int DigitsFor(Interval interval, QuantityRange range)
    {
        const int MostDigits = 9;
        var size = Math.Max(Math.Abs(interval.Lower), Math.Abs(interval.Upper));
        var length =
            range == QuantityRange.Probability ? Math.Min(interval.Length, 1 - interval.Upper) : interval.Length;
        return (int)Math.Clamp(Math.Ceiling(1.5 + Math.Log10(size / length)), 2, MostDigits);
    }

    private static IEnumerable<IDisplay> WarningsOf(Posterior posterior, PosteriorMargin margin)
    {
        string?[] warnings = [posterior.Conflict?.Warning, margin.Warning];
        return warnings.OfType<string>().Distinct().Select(text => Warning.Of($"**Original prior:** {text}"));
    }
}
