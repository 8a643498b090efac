namespace Overstress.Notebooks;

/// <summary>What a slider shows at one place of its controls: figures, with any other displays between them.</summary>
/// <param name="Place">The controls' values in words.</param>
/// <param name="Figures">Each chart, or set of panels.</param>
/// <param name="Texts">The HTML before each figure, and last that after them all.</param>
/// <param name="PlainText">The whole frame as plain text.</param>
internal sealed record SliderFrame(string Place, SliderFigure[] Figures, string[] Texts, string PlainText)
{
    public static SliderFrame Of(string place, IDisplay? display)
    {
        if (display is null)
        {
            throw new InvalidInputException(
                $"The slider has nothing to show at {place}. Return a chart or a sentence."
            );
        }

        List<SliderFigure> figures = [];
        List<string> texts = [""];
        foreach (var part in Parts(display))
        {
            var figure = SliderFigure.Of(part);
            if (figure is null)
            {
                texts[^1] += StillHtml(part, place);
            }
            else
            {
                figures.Add(figure);
                texts.Add("");
            }
        }

        return new SliderFrame(place, [.. figures], [.. texts], display.ToString() ?? "");
    }

    /// <summary>Gives each chart the axes that hold it in every frame, and each name one colour.</summary>
    public static SliderFrame[] WithCommonAxes(SliderFrame[] frames)
    {
        var unlike = Array.Find(frames, frame => frame.Outline() != frames[0].Outline());
        if (unlike is not null)
        {
            throw new InvalidInputException(
                $"Every frame of a slider needs the same charts and kinds of axis. At {frames[0].Place} there is "
                    + $"{frames[0].Outline()}, but at {unlike.Place} there is {unlike.Outline()}. "
                    + "Where there is nothing to draw, return the chart with no layers."
            );
        }

        // For each figure, its versions in all the frames.
        var versions = Enumerable
            .Range(0, frames[0].Figures.Length)
            .Select(figure => SliderFigure.Harmonised([.. frames.Select(frame => frame.Figures[figure])]))
            .ToArray();
        return [.. frames.Select((frame, index) => frame with { Figures = [.. versions.Select(all => all[index])] })];
    }

    private static IEnumerable<IDisplay> Parts(IDisplay display) =>
        display is Stacked stacked ? stacked.Items.SelectMany(Parts) : [display];

    /// <summary>The page swaps this HTML in, and a browser runs no script that arrives so.</summary>
    private static string StillHtml(IDisplay part, string place)
    {
        var html = part.ToHtml();
        if (html.Contains("<script", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidInputException(
                $"The frame at {place} holds a display with a script of its own, such as another slider. "
                    + "Use charts, panels, tables and sentences."
            );
        }

        return html;
    }

    private string Outline() =>
        Figures.Length == 0 ? "no chart" : string.Join(", then ", Figures.Select(figure => figure.Outline()));
}
