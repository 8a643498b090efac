using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>Colours C# with the compiler's own parser, so that pages need no script for it.</summary>
internal static class CodeHighlighter
{
    public static string Html(string code)
    {
        var html = new StringBuilder();
        var root = CSharpSyntaxTree
            .ParseText(code, new CSharpParseOptions(LanguageVersion.Latest, kind: SourceCodeKind.Script))
            .GetRoot();
        foreach (var token in root.DescendantTokens())
        {
            AppendTrivia(token.LeadingTrivia);
            Append(Role(token), token.Text);
            AppendTrivia(token.TrailingTrivia);
        }

        return html.ToString();

        void AppendTrivia(SyntaxTriviaList list)
        {
            foreach (var trivia in list)
            {
                var text = trivia.ToFullString();
                Append(
                    trivia.IsDirective ? "keyword"
                        : text.StartsWith('/') ? "comment"
                        : null,
                    text
                );
            }
        }

        void Append(string? role, string text) =>
            html.Append(
                role is null || text.Length == 0
                    ? Markup.Escape(text)
                    : $"<span class=\"{role}\">{Markup.Escape(text)}</span>"
            );
    }

    private static string? Role(SyntaxToken token) =>
        token.Parent switch
        {
            _ when token.IsKeyword() => "keyword",
            _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "number",
            LiteralExpressionSyntax or InterpolatedStringTextSyntax or InterpolatedStringExpressionSyntax => "string",
            IdentifierNameSyntax { IsVar: true } => "keyword",
            SimpleNameSyntax name when token.IsKind(SyntaxKind.IdentifierToken) && IsCalled(name) => "call",
            MethodDeclarationSyntax or LocalFunctionStatementSyntax when token.IsKind(SyntaxKind.IdentifierToken) =>
                "call",
            _ => null,
        };

    private static bool IsCalled(SimpleNameSyntax name) =>
        name.Parent is InvocationExpressionSyntax
        || (
            name.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } member
            && member.Name == name
        );
}
