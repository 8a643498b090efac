using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Overstress.Cli.Pages;

/// <summary>Tells the browser where a line of prose may break. The words stay as they are, for copying.</summary>
internal static partial class LineBreaks
{
    /// <summary>In characters of code or LaTeX. Anything longer may need more than one line of a phone.</summary>
    private const int LongestUnbroken = 24;

    public static void Guide(IElement content)
    {
        foreach (var formula in content.QuerySelectorAll(".math.inline"))
        {
            KeepWithPunctuation(formula);
        }

        var inlineCode = content.QuerySelectorAll(".prose :not(pre) > code");
        foreach (var code in inlineCode.Where(code => code.ChildElementCount == 0))
        {
            GuideInCode(code);
        }

        var texts = content.QuerySelectorAll(".prose :is(p, li, td)").SelectMany(block => block.ChildNodes);
        foreach (var text in texts.OfType<IText>().ToList())
        {
            KeepWhole(text, NumberWithUnitOrError());
        }
    }

    /// <summary>A browser would break the line between a formula and its comma.</summary>
    private static void KeepWithPunctuation(IElement formula)
    {
        var following = formula.NextSibling as IText;
        var marks = following?.Data.TakeWhile(",.;:)?".Contains).Count() ?? 0;
        if (marks == 0 || formula.TextContent.Length > LongestUnbroken)
        {
            return;
        }

        following!.Split(marks);
        Unbroken(formula).AppendChild(following);
    }

    /// <summary>A browser would break --check after its hyphens, and a long call in the middle of a name.</summary>
    private static void GuideInCode(IElement code)
    {
        var source = code.TextContent;
        if (source.Length <= LongestUnbroken)
        {
            code.ClassList.Add("unbroken");
            return;
        }

        var pieces = PlaceToBreakCode().Split(source);
        code.TextContent = pieces[0];
        foreach (var piece in pieces.Skip(1))
        {
            code.Append(code.Owner!.CreateElement("wbr"), code.Owner.CreateTextNode(piece));
        }

        foreach (var text in code.ChildNodes.OfType<IText>().ToList())
        {
            KeepWhole(text, Flag());
        }
    }

    private static void KeepWhole(IText text, Regex pattern)
    {
        // From the last to the first, so that the earlier places still hold.
        foreach (var match in pattern.Matches(text.Data).Reverse())
        {
            text.Split(match.Index + match.Length);
            Unbroken(text.Split(match.Index));
        }
    }

    private static IElement Unbroken(INode node)
    {
        var span = node.Owner!.CreateElement("span");
        span.ClassName = "unbroken";
        node.Parent!.ReplaceChild(span, node);
        span.AppendChild(node);
        return span;
    }

    // After the bracket that opens some arguments, and before the dot of a chained call.
    [GeneratedRegex(@"(?<=\w\()(?=[a-zA-Z])|(?<=[)\]])(?=\.[A-Z])")]
    private static partial Regex PlaceToBreakCode();

    [GeneratedRegex(@"(?<!\S)--[a-z][a-z0-9-]{0,20}")]
    private static partial Regex Flag();

    // Such as 50 °C, 3000 h and 1.9 ± 0.4.
    [GeneratedRegex(@"(?<![\w.,])[0-9][0-9.,]{0,12}\s(?:(?:°[CF]|K|k?V|eV|h|[mµ]?s|[KMG]B|px)\b|± [0-9.]{0,12}[0-9])")]
    private static partial Regex NumberWithUnitOrError();
}
