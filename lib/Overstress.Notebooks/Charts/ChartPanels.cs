namespace Overstress.Notebooks;

/// <summary>Several charts under one caption, in which a name has one colour.</summary>
internal sealed record ChartPanels(string Caption, Chart[] Charts) : IDisplay
{
    public const int PanelHeight = 330;

    public string ToHtml() => ToHtml(Chart.LayerNames(Charts));

    /// <summary>A name's place in <paramref name="names"/> sets its colour.</summary>
    public string ToHtml(string[] names)
    {
        var panels = string.Join('\n', Charts.Select(chart => chart.ToHtml(names, PanelHeight)));
        return $"<div class=\"os-panels\"><p class=\"{Markup.NoMath}\">{Markup.Escape(Caption)}</p>\n{panels}</div>";
    }

    public override string ToString() => string.Join('\n', Charts.Select(chart => chart.ToString()).Prepend(Caption));
}
