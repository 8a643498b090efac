using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;

namespace Overstress.Cli.Tests.Manual;

/// <summary>The list of calls compiles against the public API, and leaves no way into the library out.</summary>
public sealed class CallListTests
{
    private const string Usings = """
        using System; using System.Linq; using Overstress; using Overstress.Notebooks; using static System.Math;
        """;

    /// <summary>What only a host of the library calls, and what the page on extending it covers.</summary>
    private static readonly string[] LeftOut = ["RunningCell", "WorkWatch", "Real"];

    private static readonly CSharpCompilation Listed = Compile();

    [Fact]
    public void Every_call_compiles()
    {
        var errors = Listed
            .GetDiagnostics(TestContext.Current.CancellationToken)
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

        Assert.Empty(errors.Select(error => $"{error.GetMessage(null)} in {LineOf(error.Location)}"));
    }

    [Fact]
    public void Every_class_that_no_other_call_returns_is_listed()
    {
        var types = PublicTypes().ToList();
        var returned = types.SelectMany(ReturnedByMembersOf).ToHashSet();
        var waysIn = types.Where(type => type.TypeKind == TypeKind.Class && !returned.Contains(type.Name));
        var names = waysIn
            .Select(type => type.Name)
            .Where(name => !name.EndsWith("Exception", StringComparison.Ordinal));

        Assert.Contains("Chart", TypesCalled());
        Assert.Empty(names.Except(TypesCalled()).Except(LeftOut));
    }

    /// <summary>The page's opening example, and then each call in the first column of a table as a statement.</summary>
    private static CSharpCompilation Compile()
    {
        var page = Markup.Parse(Prose.Html(File.ReadAllText(Checkout.File("docs", "calls.md"))));
        var opening = page.QuerySelector("pre")!.TextContent;
        var calls = page.QuerySelectorAll("td:first-child code").Select(code => code.TextContent);
        var statements = calls.Select(AsStatement);
        var program = $"{Usings}\n{opening};\n{string.Join(";\n", statements)};";

        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var references = assemblies.Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("Calls", [CSharpSyntaxTree.ParseText(program)], references);
    }

    private static string AsStatement(string call)
    {
        var isStatement = call.StartsWith("var ", StringComparison.Ordinal) || call.EndsWith(')');
        return isStatement ? call : $"_ = {call}";
    }

    private static string LineOf(Location location) =>
        location.SourceTree!.GetText().Lines.GetLineFromPosition(location.SourceSpan.Start).ToString();

    private static IEnumerable<INamedTypeSymbol> PublicTypes()
    {
        var library = Listed.GlobalNamespace.GetNamespaceMembers().Single(space => space.Name == "Overstress");
        var display = library.GetNamespaceMembers().Single(space => space.Name == "Notebooks");
        var types = library.GetTypeMembers().Concat(display.GetTypeMembers());
        return types.Where(type => type.DeclaredAccessibility == Accessibility.Public);
    }

    /// <summary>The names of the other types that a type's members give, or pass to a function of the caller's.</summary>
    private static IEnumerable<string> ReturnedByMembersOf(INamedTypeSymbol type)
    {
        var members = type.GetMembers().Where(member => member.DeclaredAccessibility == Accessibility.Public);
        var methods = members.OfType<IMethodSymbol>().ToList();
        var parameters = methods.SelectMany(method => method.Parameters).Select(parameter => parameter.Type);
        var functions = parameters.Where(parameter => parameter.TypeKind == TypeKind.Delegate);
        var given = methods.Select(method => method.ReturnType).Concat(functions);
        return given.SelectMany(NamesWithin).Where(name => name != type.Name);
    }

    private static IEnumerable<string> NamesWithin(ITypeSymbol type) =>
        type is INamedTypeSymbol named ? named.TypeArguments.SelectMany(NamesWithin).Append(named.Name) : [];

    private static HashSet<string> TypesCalled()
    {
        var tree = Listed.SyntaxTrees[0];
        var meanings = Listed.GetSemanticModel(tree);
        var expressions = tree.GetRoot().DescendantNodes().OfType<ExpressionSyntax>();
        var owners = expressions.Select(expression => meanings.GetSymbolInfo(expression).Symbol?.ContainingType?.Name);
        return [.. owners.OfType<string>()];
    }
}
