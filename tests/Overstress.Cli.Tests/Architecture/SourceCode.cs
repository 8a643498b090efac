using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Overstress.Cli.Tests.Architecture;

/// <summary>A project's source as the compiler binds it. All share one namespace, so usings tell nothing.</summary>
internal sealed class SourceCode
{
    /// <summary>A partial method has no body. The generator of regular expressions writes it in a real build.</summary>
    private const string MissingGeneratedBody = "CS8795";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private readonly CSharpCompilation compilation;

    /// <param name="assembly">The name to compile it under, which decides whose internals it sees.</param>
    /// <param name="files">The text of each file, by its path within the project.</param>
    /// <param name="usings">The project's own global usings.</param>
    public SourceCode(string assembly, Dictionary<string, string> files, string usings = "")
    {
        Files = [.. files.Keys];
        var language = new CSharpParseOptions(LanguageVersion.Preview);
        var trees = files
            .Select(file => CSharpSyntaxTree.ParseText(file.Value, language, file.Key))
            .Append(CSharpSyntaxTree.ParseText(ImplicitUsings + usings, language));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assembly)
            .Select(path => MetadataReference.CreateFromFile(path));
        var hasProgram = files.ContainsKey("Program.cs");
        var kind = hasProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        compilation = CSharpCompilation.Create(assembly, trees, references, new(kind, allowUnsafe: true));
    }

    public string[] Files { get; }

    public static SourceCode Read(string projectFolder)
    {
        var name = Path.GetFileName(projectFolder);
        var usings = XDocument.Load(Path.Combine(projectFolder, name + ".csproj")).Descendants("Using");
        var files = FilesIn(projectFolder)
            .ToDictionary(file => file, file => File.ReadAllText($"{projectFolder}/{file}"));
        return new SourceCode(name, files, string.Concat(usings.Select(GlobalUsing)));
    }

    /// <summary>The C# files below a folder that are not build products, by their paths within it.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => !path.Split('/').Intersect(["bin", "obj"]).Any())
            .Order(StringComparer.Ordinal);

    /// <summary>
    /// Each use of something that is not declared below its user, and each error that could hide one.
    /// </summary>
    public List<string> Breaches(FloorPlan plan)
    {
        var breaches = new List<string>();
        foreach (var tree in compilation.SyntaxTrees)
        {
            var model = compilation.GetSemanticModel(tree);
            breaches.AddRange(model.GetDiagnostics().Where(IsError).Select(error => error.ToString()));
            foreach (var node in tree.GetRoot().DescendantNodes())
            {
                foreach (var symbol in SymbolsUsedBy(node, model))
                {
                    // A partial type is declared in several files, and the lowest of them is enough.
                    var homes = FilesDeclaring(symbol);
                    if (homes.Length > 0 && !homes.Any(home => plan.MayUse(tree.FilePath, home)))
                    {
                        breaches.Add($"{tree.FilePath} uses {symbol.Name} of {homes[0]}, which is not below it.");
                    }
                }
            }
        }

        return [.. breaches.Distinct()];
    }

    private static bool IsError(Diagnostic diagnostic) =>
        diagnostic.DefaultSeverity == DiagnosticSeverity.Error && diagnostic.Id != MissingGeneratedBody;

    private static IEnumerable<ISymbol> SymbolsUsedBy(SyntaxNode node, SemanticModel model)
    {
        if (node is not (ExpressionSyntax or ConstructorInitializerSyntax))
        {
            return [];
        }

        var named = model.GetSymbolInfo(node).Symbol;
        var implicitConversion = model.GetConversion(node).MethodSymbol;
        return new[] { named, implicitConversion }.OfType<ISymbol>().Where(symbol => symbol is not INamespaceSymbol);
    }

    private static string[] FilesDeclaring(ISymbol symbol) =>
        [
            .. symbol
                .OriginalDefinition.Locations.Where(place => place.IsInSource)
                .Select(place => place.SourceTree!.FilePath),
        ];

    private static string GlobalUsing(XElement item)
    {
        var isStatic = item.Attribute("Static") is null ? "" : "static ";
        var alias = item.Attribute("Alias") is { } name ? $"{name.Value} = " : "";
        return $"global using {isStatic}{alias}{item.Attribute("Include")!.Value};";
    }
}
