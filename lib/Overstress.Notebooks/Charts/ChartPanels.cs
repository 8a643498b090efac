namespace Overstress.Notebooks;

/// <summary>Several charts under one caption, in which a name has one colour.</summary>
internal sealed class ChartPanels(string caption, Chart[] charts) : IDisplay
{
    private const int PanelHeight = 330;

    public string ToHtml()
    {
        var names = Chart.LayerNames(charts);
        var panels = string.Join('\n', charts.Select(chart => chart.ToHtml(names, PanelHeight)));
        return $"<div class=\"os-panels\"><p class=\"{Markup.NoMath}\">{Markup.Escape(caption)}</p>\n{panels}</div>";
    }

    public override string ToString() => string.Join('\n', charts.Select(chart => chart.ToString()).Prepend(caption));
}
