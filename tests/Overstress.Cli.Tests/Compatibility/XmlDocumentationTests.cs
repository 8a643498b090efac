using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>A library's XML documentation lists what users can call, and nothing else.</summary>
public sealed class XmlDocumentationTests
{
    /// <summary>The libraries as built, with their private members too.</summary>
    private static readonly CSharpCompilation Built = CSharpCompilation.Create(
        assemblyName: "Reader",
        references: LoadedAssemblies().Select(path => MetadataReference.CreateFromFile(path)),
        options: new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            metadataImportOptions: MetadataImportOptions.All
        )
    );

    public static TheoryData<string> Libraries => ["Overstress", "Overstress.Notebooks"];

    [Theory, MemberData(nameof(Libraries))]
    public void Every_documented_member_is_visible(string library)
    {
        var visible = VisibleMembers(library).Select(member => member.GetDocumentationCommentId());

        Assert.Empty(DocumentedNames(library).Except(visible));
    }

    [Theory, MemberData(nameof(Libraries))]
    public void Every_visible_member_is_documented(string library)
    {
        var written = VisibleMembers(library).Where(member => !IsMadeByCompiler(member)).ToList();

        Assert.NotEmpty(written);
        Assert.Empty(written.Select(member => member.GetDocumentationCommentId()).Except(DocumentedNames(library)));
    }

    private static string[] LoadedAssemblies() =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);

    private static IEnumerable<string?> DocumentedNames(string library)
    {
        var documentation = XDocument.Load(Path.Combine(AppContext.BaseDirectory, library + ".xml"));
        return documentation.Descendants("member").Select(member => (string?)member.Attribute("name"));
    }

    /// <summary>What the compiler would let another assembly use, if need be from a derived class.</summary>
    private static IEnumerable<ISymbol> VisibleMembers(string library)
    {
        var assembly = Built.SourceModule.ReferencedAssemblySymbols.Single(each => each.Name == library);
        return AllIn(assembly.GlobalNamespace).Where(member => member is not INamespaceSymbol && IsVisible(member));
    }

    private static bool IsVisible(ISymbol member)
    {
        var isProtected = member.DeclaredAccessibility is Accessibility.Protected or Accessibility.ProtectedOrInternal;
        return Built.IsSymbolAccessibleWithin(isProtected ? member.ContainingType : member, Built.Assembly);
    }

    private static IEnumerable<ISymbol> AllIn(INamespaceOrTypeSymbol container)
    {
        var members = container.GetMembers();
        return members.Concat(members.OfType<INamespaceOrTypeSymbol>().SelectMany(AllIn));
    }

    /// <summary>Accessors, default constructors and the members that every record has: none has a comment.</summary>
    private static bool IsMadeByCompiler(ISymbol member)
    {
        if (member is IMethodSymbol method)
        {
            var isDefaultConstructor = method.MethodKind == MethodKind.Constructor && method.Parameters.IsEmpty;
            if (isDefaultConstructor || method.AssociatedSymbol is not null)
            {
                return true;
            }
        }

        return member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");
    }
}
