namespace Overstress.Notebooks;

/// <summary>A chart or a set of panels in one frame of a slider.</summary>
/// <param name="Charts">The one chart, or the panels.</param>
/// <param name="PanelsCaption">The caption over panels; null for a lone chart.</param>
internal sealed record SliderFigure(Chart[] Charts, string? PanelsCaption)
{
    /// <summary>The names of layers, whose places set their colours.</summary>
    private string[] Names { get; init; } = Chart.LayerNames(Charts);

    /// <summary>Null for a display of any other kind.</summary>
    public static SliderFigure? Of(IDisplay display) =>
        display switch
        {
            Chart chart => new SliderFigure([chart], PanelsCaption: null),
            ChartPanels panels => new SliderFigure(panels.Charts, panels.Caption),
            _ => null,
        };

    /// <summary>The versions of one figure in all frames, with common axes and colours.</summary>
    public static SliderFigure[] Harmonised(SliderFigure[] versions)
    {
        var charts = Enumerable
            .Range(0, versions[0].Charts.Length)
            .Select(panel => Chart.WithCommonAxes([.. versions.Select(version => version.Charts[panel])]))
            .ToArray();

        // A name that comes and goes keeps its colour. Names that change, as "shape 2" would, keep their place's.
        var allNames = versions.SelectMany(version => version.Names).Distinct().ToArray();
        var namesChange = allNames.Length > versions.Max(version => version.Names.Length);

        SliderFigure Version(SliderFigure version, int frame) =>
            version with
            {
                Charts = [.. charts.Select(panel => panel[frame])],
                Names = namesChange ? version.Names : allNames,
            };

        return [.. versions.Select(Version)];
    }

    public string ToHtml() =>
        PanelsCaption is null
            ? Charts[0].ToHtml(Names, Chart.Height)
            : new ChartPanels(PanelsCaption, Charts).ToHtml(Names);

    /// <summary>The Plotly figure of one of its charts, as <see cref="ToHtml"/> writes it.</summary>
    public string ToJson(Chart chart) =>
        chart.ToJson(Names, PanelsCaption is null ? Chart.Height : ChartPanels.PanelHeight);

    /// <summary>In words, all that must be the same in every frame.</summary>
    public string Outline()
    {
        var axes = string.Join("; ", Charts.Select(chart => chart.KindsOfAxis));
        return PanelsCaption is null ? $"a chart ({axes})" : $"a set of {Charts.Length} panels ({axes})";
    }
}
