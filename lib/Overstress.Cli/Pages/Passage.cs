using System.Text;
using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>A stretch of a page that a search can find and lead to.</summary>
/// <param name="Anchor">Where it starts: at a cell, a heading, a folded note or a cell's code.</param>
/// <param name="Heading">The heading that it stands under.</param>
/// <param name="Text">Its words.</param>
/// <param name="IsCode">Code counts for less in a search than prose.</param>
internal sealed record Passage(string Anchor, string Heading, string Text, bool IsCode)
{
    /// <summary>Cuts a page into passages. A folded note gets an anchor, so that a search can open it.</summary>
    public static List<Passage> In(IElement content)
    {
        foreach (var (index, note) in content.QuerySelectorAll(".prose details").Index())
        {
            note.Id = note.GetAttribute("id") ?? $"note-{index + 1}";
        }

        var cutter = new Cutter();
        cutter.Read(content);
        cutter.StartAt("");
        return cutter.Passages;
    }

    private sealed class Cutter
    {
        /// <summary>Nobody searches for these, and a solution should not be seen by accident.</summary>
        private const string Skipped =
            "script, style, svg, .solution, .math.display, .os-shortened, .os-table tr, .verdicts, .code-fold > summary";

        private readonly StringBuilder text = new();
        private string anchor = "";
        private string heading = "";

        public List<Passage> Passages { get; } = [];

        public void Read(INode node)
        {
            if (node is IText words)
            {
                text.Append(words.Data);
            }
            else if (node is IElement element && !element.Matches(Skipped))
            {
                ReadElement(element);
            }
        }

        /// <summary>Ends the present passage, and starts another.</summary>
        public void StartAt(string nextAnchor)
        {
            var words = Markup.OneLine(text.ToString());
            var isHeadingAlone = heading.Length > 0 && Passages.LastOrDefault()?.Heading != heading;
            if (words.Length > 0 || isHeadingAlone)
            {
                Passages.Add(new Passage(anchor, heading, words, IsCode: false));
            }

            text.Clear();
            anchor = nextAnchor;
        }

        private void ReadElement(IElement element)
        {
            if (string.IsNullOrEmpty(element.Id))
            {
                ReadChildren(element);
                return;
            }

            var outerAnchor = anchor;
            StartAt(element.Id);
            if (element.LocalName is ['h', >= '1' and <= '6'])
            {
                heading = Markup.Words(element);
            }
            else if (element.ClassList.Contains("source"))
            {
                Passages.Add(new Passage(anchor, heading, Markup.OneLine(element.TextContent), IsCode: true));
                StartAt(outerAnchor);
            }
            else
            {
                ReadChildren(element);
                StartAt(outerAnchor);
            }
        }

        private void ReadChildren(IElement element)
        {
            var gap = Markup.IsInline(element) ? "" : " ";
            text.Append(gap);
            foreach (var child in element.ChildNodes)
            {
                Read(child);
            }

            text.Append(gap);
        }
    }
}
