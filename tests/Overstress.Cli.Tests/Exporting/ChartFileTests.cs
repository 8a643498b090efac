using System.Xml.Linq;
using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;

namespace Overstress.Cli.Tests.Exporting;

public sealed class ChartFileTests : IDisposable
{
    private const string OddName = "<b>A</b> & \"B\"";

    private static readonly Chart Lives = Chart
        .Of("Lives", Axis.Log("Time (h)"), "Hazard of β")
        .Band("Band", [1, 10, 100], [new(0, 2), new(1, 3), new(3, 5)])
        .Line(OddName, [1, 10, 100], [1, 2, 4]);

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void Panels_become_one_svg_that_is_the_same_each_time()
    {
        OptionalTools.Chromium();
        var panels = Chart.Panels(
            "Three views",
            Lives.Caption("First"),
            Lives.Caption("Second"),
            Lives.Caption(OddName)
        );
        panels.Save(box.PathOf("panels.svg"));
        var first = box.Read("panels.svg");
        panels.Save(box.PathOf("panels.svg"));

        var svg = XElement.Parse(first);
        var elements = svg.Descendants().ToLookup(element => element.Name.LocalName);
        var texts = elements["text"].Select(text => text.Value).ToList();
        Assert.Equal("0 0 800 708", svg.Attribute("viewBox")!.Value);
        Assert.Equal(3, texts.Count(text => text == "Hazard of β"));
        Assert.Equal(3 + 1, texts.Count(text => text == OddName));
        Assert.Empty(elements["image"]);
        Assert.Equal(first, box.Read("panels.svg"));

        var clipIds = elements["clipPath"].Select(clip => $"url(#{clip.Attribute("id")!.Value})").ToList();
        var references = svg.Descendants().Attributes("clip-path").Select(reference => reference.Value);
        Assert.Distinct(clipIds);
        Assert.Empty(references.Except(clipIds));
    }

    [Fact]
    public async Task A_pdf_is_one_page_of_lines_and_text_that_latex_includes()
    {
        OptionalTools.Chromium();
        Lives.Save(box.PathOf("lives.pdf"));

        var facts = await Manuscript.Poppler(box, "pdfinfo", "lives.pdf");
        Assert.Matches(@"Pages: +1\s", facts);

        // 680 by 400 pixels, at 72 points to 96 pixels.
        Assert.Matches(@"Page size: +(509\.9\d*|510(\.\d+)?) x 300", facts);
        Assert.DoesNotContain(" image ", await Manuscript.Poppler(box, "pdfimages", "-list", "lives.pdf"));

        var printed = await Manuscript.Compile(box, @"\noindent\includegraphics[width=\linewidth]{lives.pdf}");
        Assert.Contains("Time (h)", printed);
        Assert.DoesNotContain("charts.html", printed);
    }
}
