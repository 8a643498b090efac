using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>
/// The prior and posterior of the answer, as an SVG picture that needs no script. The script takes over the same
/// drawing, and changes the parts that are named. Widths are in percent, so that text keeps its size on a phone.
/// </summary>
/// <param name="Title">The name of the answer.</param>
/// <param name="Axis">Its axis.</param>
/// <param name="Prior">The density of the original prior at each step.</param>
/// <param name="Posterior">That of the original posterior.</param>
/// <param name="Limits">The original 95% interval, unconstrained.</param>
/// <param name="Median">The original median, unconstrained.</param>
internal sealed record DragPicture(
    string Title,
    DragAxis Axis,
    double[] Prior,
    double[] Posterior,
    Interval Limits,
    double Median
)
{
    /// <summary>The plot is this many times as high as its highest curve.</summary>
    public const double Headroom = 1.05;

    // In pixels from the top.
    private const int Height = 230;
    private const int PlotTop = 26;
    private const int PlotBottom = 160;
    private const int AnswerLine = 170;
    private const int OriginalLine = 181;
    private const int AxisLine = 189;

    private const string PriorStroke = """stroke="#e69f00" stroke-width="2" """;
    private const string PosteriorStroke = """stroke="#0072b2" stroke-width="2" """;
    private const string OriginalStroke = """stroke="#555" stroke-width="1.5" stroke-dasharray="4 3" """;

    public string ToHtml()
    {
        var description = Markup.Escape($"The prior and the posterior of {Title}, with the 95% credible interval");
        var address = $"data:image/svg+xml;charset=utf-8,{Uri.EscapeDataString(Svg())}";
        return $"""<img width="480" height="{Height}" alt="{description}" src="{address}">""";
    }

    private static string Line(double[] curve) =>
        string.Join(' ', curve.Select((height, step) => Invariant($"{step},{Digits.UnsignedZero(-height):0.###}")));

    private static string Legend(int left, string stroke, string name) =>
        $"""<line x1="{left}" x2="{left + 18}" y1="10" y2="10" {stroke}/><text x="{left + 23}" y="14">{name}</text>""";

    private static string Percent(double place) => Invariant($"{100 * place:0.##}%");

    private static string TickMark(Tick tick) =>
        $"""
            <line x1="{Percent(tick.At)}" x2="{Percent(tick.At)}" y1="{AxisLine}" y2="{AxisLine + 4}" stroke="#555"/>
            <text x="{Percent(tick.At)}" y="{AxisLine + 18}" text-anchor="middle">{tick.Label}</text>
            """;

    // XML has no way to write a control character.
    private static string AsXml(string text) =>
        Markup.Escape(string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)));

    private string Svg()
    {
        const int Steps = DensityCurve.Steps;
        const string Unscaled = """vector-effect="non-scaling-stroke" """;
        var top = Headroom * Prior.Concat(Posterior).Max();
        var viewBox = Invariant($"0 {-top:G4} {Steps} {top:G4}");
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" font-family="system-ui, sans-serif" font-size="13" fill="#222">
            <rect width="100%" height="100%" fill="#fff"/>
            {Legend(left: 0, PriorStroke, "Prior")}
            {Legend(left: 68, PosteriorStroke, "Posterior")}
            {Legend(left: 164, OriginalStroke, "Original posterior")}
            <svg data-part="curves" y="{PlotTop}" width="100%" height="{PlotBottom - PlotTop}" viewBox="{viewBox}"
             preserveAspectRatio="none" fill="none">
            <polyline data-part="posterior" points="0,0 {Line(Posterior)} {Steps},0" fill="#0072b2" fill-opacity=".15"
             {PosteriorStroke}{Unscaled}/>
            <polyline data-part="prior" points="{Line(Prior)}" {PriorStroke}{Unscaled}/>
            <polyline points="{Line(Posterior)}" {OriginalStroke}{Unscaled}/>
            </svg>
            <g data-part="answer" fill="#0072b2">{IntervalMark(AnswerLine, PosteriorStroke)}</g>
            <g fill="#555">{IntervalMark(OriginalLine, OriginalStroke)}</g>
            <line x2="100%" y1="{AxisLine}" y2="{AxisLine}" stroke="#555"/>
            {string.Concat(Axis.Ticks().Select(TickMark))}
            <text x="50%" y="{Height - 5}" text-anchor="middle">{AsXml(Title)}</text>
            </svg>
            """;
    }

    private string IntervalMark(int y, string stroke)
    {
        var from = Percent(Axis.Place(Limits.Lower));
        var to = Percent(Axis.Place(Limits.Upper));
        return $"""<line x1="{from}" x2="{to}" y1="{y}" y2="{y}" {stroke}/>"""
            + $"""<circle cx="{Percent(Axis.Place(Median))}" cy="{y}" r="3.5"/>""";
    }
}
