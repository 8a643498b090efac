using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>Gives headings the anchors that they have elsewhere, so that a link to one works in both places.</summary>
internal static partial class Headings
{
    public static void AnchorAsJupyterDoes(IElement content) =>
        Anchor(content, words => words.Replace(' ', '-'), (anchor, number) => $"{anchor}-{number}");

    public static void AnchorAsGitHubDoes(IElement content) =>
        Anchor(
            content,
            words => Punctuation().Replace(words.ToLowerInvariant(), "").Replace(' ', '-'),
            (anchor, number) => $"{anchor}-{number - 1}"
        );

    /// <summary>Marks each top-level heading after the title as that of a part.</summary>
    public static void MarkParts(IElement content)
    {
        foreach (var heading in content.QuerySelectorAll(".prose > h1").Skip(1))
        {
            heading.ClassList.Add("part");
        }
    }

    /// <summary>The parts, sections and subsections that stand in the open.</summary>
    public static List<IElement> ForContents(IElement content)
    {
        var headings = content.QuerySelectorAll(".prose > h1.part, .prose > h2, .prose > h3");
        return [.. headings.Where(heading => heading.Closest("details") is null)];
    }

    private static void Anchor(IElement content, Func<string, string> fromWords, Func<string, int, string> numbered)
    {
        var taken = new HashSet<string> { "" };
        foreach (var heading in content.QuerySelectorAll(".prose :is(h1, h2, h3, h4, h5, h6)"))
        {
            var preferred = heading.GetAttribute("id") ?? fromWords(Markup.OneLine(heading.TextContent));
            heading.Id = FreeName.Find(preferred, number => numbered(preferred, number), taken.Contains);
            taken.Add(heading.Id);
        }
    }

    [GeneratedRegex(@"[^\w \-]")]
    private static partial Regex Punctuation();
}
