using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>An entry of the glossary.</summary>
/// <param name="Anchor">The anchor of its heading.</param>
/// <param name="Forms">The words that are linked to it.</param>
/// <param name="Meaning">Its first sentence, for a tooltip; null if that has a formula.</param>
internal sealed partial record GlossaryTerm(string Anchor, IReadOnlyList<string> Forms, string? Meaning)
{
    private const string MoreForms = "also:";
    private const string NotLinked = "not linked";

    /// <summary>The heading "Mean squared error (MSE)" has two forms. A comment below it can add more.</summary>
    public static GlossaryTerm Read(IElement heading)
    {
        var entry = NodesUnder(heading).ToList();
        var comments = entry.SelectMany(node => node.DescendantsAndSelf<IComment>());
        var notes = comments.Select(comment => comment.Data.Trim()).ToList();
        var lists = notes
            .Where(note => note.StartsWith(MoreForms, StringComparison.Ordinal))
            .Select(note => note[MoreForms.Length..]);
        if (!notes.Contains(NotLinked))
        {
            lists = lists.Prepend(heading.TextContent);
        }

        var forms = lists.SelectMany(list => list.Split(',', '(', ')')).Select(Markup.OneLine);
        var definition = entry.OfType<IElement>().FirstOrDefault(element => element.LocalName == "p");
        return new GlossaryTerm(heading.Id!, [.. forms.Where(form => form.Length > 1)], FirstSentence(definition));
    }

    private static IEnumerable<INode> NodesUnder(IElement heading)
    {
        var node = heading.NextSibling;
        while (node is not (null or IElement { LocalName: "h1" or "h2" or "h3" }))
        {
            yield return node;
            node = node.NextSibling;
        }
    }

    private static string? FirstSentence(IElement? definition)
    {
        if (definition is null)
        {
            return null;
        }

        var sentence = SentenceEnd().Split(Markup.Words(definition))[0];
        return sentence.AsSpan().ContainsAny(@"\_^{") ? null : sentence;
    }

    [GeneratedRegex(@"(?<=\.) (?=\p{Lu})")]
    private static partial Regex SentenceEnd();
}
