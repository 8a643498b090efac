using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>Links the first use of each term on a page to its entry in the glossary.</summary>
internal sealed class Glossary
{
    /// <summary>Where a link would be in the way, or the words are not prose.</summary>
    private const string Unlinked = "a, h1, h2, h3, h4, h5, h6, summary, th, code, pre, script, style, svg, .math";

    /// <summary>Italics longer than this are taken for the title of a paper.</summary>
    private const int MostWordsOfEmphasis = 4;

    private readonly SitePage? page;
    private readonly Dictionary<string, GlossaryTerm> termsByForm = new(StringComparer.OrdinalIgnoreCase);
    private readonly Regex anyForm;

    private Glossary(SitePage? page, IEnumerable<GlossaryTerm> terms)
    {
        this.page = page;
        foreach (var term in terms)
        {
            foreach (var form in term.Forms)
            {
                termsByForm.TryAdd(form, term);
            }
        }

        // The longest form comes first, so that "profile interval" is not taken for "profile".
        var forms = string.Join('|', termsByForm.Keys.OrderByDescending(form => form.Length).Select(Pattern));
        anyForm = new Regex($@"(?<![\w-])(?=\w)(?<form>{forms})s?(?![\w-])", RegexOptions.CultureInvariant);
    }

    public static Glossary Empty { get; } = new(page: null, terms: []);

    /// <summary>Each third-level heading of the content is a term.</summary>
    public static Glossary Read(SitePage page, IElement content) =>
        new(page, content.QuerySelectorAll("h3").Select(GlossaryTerm.Read));

    public void LinkFirstUses(IElement content, SitePage from)
    {
        if (termsByForm.Count == 0 || from == page)
        {
            return;
        }

        // A use within a fold may never be seen, so it counts only if there is none in the open.
        var texts = content.QuerySelectorAll(".prose").SelectMany(LinkableTexts);
        var openFirst = texts.OrderBy(text => text.ParentElement!.Closest("details") is not null).ToList();
        var linked = new HashSet<GlossaryTerm>();
        foreach (var text in openFirst)
        {
            LinkNewTerms(text, linked, from.Root + page!.Address);
        }
    }

    /// <summary>An abbreviation must keep its capitals. Any form may be broken across lines.</summary>
    private static string Pattern(string form)
    {
        var words = string.Join(@"[ \n]+", form.Split(' ').Select(Regex.Escape));
        return form.Any(char.IsLower) ? $"(?i:{words})" : words;
    }

    private static bool IsTitleOfWork(IElement element) =>
        element.LocalName is "em" or "i" or "cite" && Markup.Words(element).Split(' ').Length > MostWordsOfEmphasis;

    private static IEnumerable<IText> LinkableTexts(IElement element) =>
        element.ChildNodes.SelectMany(node =>
            node switch
            {
                IText text => [text],
                IElement child when !child.Matches(Unlinked) && !IsTitleOfWork(child) => LinkableTexts(child),
                _ => [],
            }
        );

    private void LinkNewTerms(IText text, HashSet<GlossaryTerm> linked, string glossaryAddress)
    {
        var rest = text;
        var restStart = 0;
        foreach (Match use in anyForm.Matches(text.Data))
        {
            var term = termsByForm.GetValueOrDefault(Markup.OneLine(use.Groups["form"].Value));
            if (term is null || !linked.Add(term))
            {
                continue;
            }

            var words = rest.Split(use.Index - restStart);
            rest = words.Split(use.Length);
            restStart = use.Index + use.Length;

            var link = text.Owner!.CreateElement("a");
            link.ClassName = "term";
            link.SetAttribute("href", $"{glossaryAddress}#{Uri.EscapeDataString(term.Anchor)}");
            if (term.Meaning is not null)
            {
                link.SetAttribute("title", term.Meaning);
            }

            words.Replace(link);
            link.AppendChild(words);
        }
    }
}
