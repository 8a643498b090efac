using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Formatting;

namespace Overstress.Interactive;

/// <summary>Answers a cell such as <c>Belief.Between?</c> with the name's signatures and documentation.</summary>
internal static partial class NameHelp
{
    /// <summary>Call it once for a kernel.</summary>
    public static void AnswerIn(CSharpKernel kernel) =>
        kernel.AddMiddleware(
            (command, context, next) =>
            {
                var question = Question().Match((command as SubmitCode)?.Code ?? "");
                if (!question.Success || kernel.ScriptState is null)
                {
                    return next(command, context);
                }

                var name = question.Groups["name"].Value;
                var cell = kernel.ScriptState.Script.ContinueWith(name).GetCompilation();
                context.DisplayAs(Describe(name, cell), PlainTextFormatter.MimeType);
                return Task.CompletedTask;
            }
        );

    private static string Describe(string name, Compilation cell)
    {
        var tree = cell.SyntaxTrees.Single();
        var model = cell.GetSemanticModel(tree);
        var expression = tree.GetRoot().DescendantNodes().OfType<ExpressionSyntax>().FirstOrDefault();
        var symbols = expression is null ? [] : SymbolsOf(expression, model);
        if (symbols.Count == 0)
        {
            return $"Nothing is called '{name}' here. Check the spelling, and run the cell that declares it.";
        }

        return string.Join("\n\n", symbols.Select(symbol => Entry(symbol, model)));
    }

    // A method that is named but not called has no symbol, only its overloads as candidates.
    private static List<ISymbol> SymbolsOf(ExpressionSyntax expression, SemanticModel model)
    {
        var found = model.GetSymbolInfo(expression);
        return found.Symbol is null ? [.. found.CandidateSymbols] : [found.Symbol];
    }

    private static string Entry(ISymbol symbol, SemanticModel model)
    {
        var signature = symbol.ToMinimalDisplayString(model, position: 0);
        var documented = symbol is IFieldSymbol variable && CellPart.IsNotebookName(symbol) ? variable.Type : symbol;
        return string.Join("\n    ", [signature, .. Paragraphs(documented.OriginalDefinition)]);
    }

    private static List<string> Paragraphs(ISymbol symbol)
    {
        try
        {
            var comment = XElement.Parse($"<all>{symbol.GetDocumentationCommentXml()}</all>");
            var parts = comment.Descendants().Where(part => part.Name.LocalName is "summary" or "param" or "remarks");
            return [.. parts.Select(Paragraph)];
        }
        catch (XmlException)
        {
            return [];
        }
    }

    private static string Paragraph(XElement part)
    {
        var words = string.Concat(part.DescendantNodes().Select(Words));
        var text = string.Join(' ', words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return part.Attribute("name") is { } parameter ? $"{parameter.Value}: {text}" : text;
    }

    /// <summary>A reference such as "M:Overstress.Fit.Life(System.Double)" reads as `Life`.</summary>
    private static string Words(XNode node)
    {
        if (node is not XElement element)
        {
            return (node as XText)?.Value ?? "";
        }

        if (!element.IsEmpty || element.FirstAttribute is not { } target)
        {
            return "";
        }

        var name = target.Value.Split('(')[0].Split('.', ':')[^1];
        return $"`{name}`";
    }

    [GeneratedRegex(@"\A\s*(\?(?<name>[\w.]+)|(?<name>[\w.]+)\?)\s*\z")]
    private static partial Regex Question();
}
