// The compiler documents every member that has a doc comment, internal and private ones too. This keeps the others.
// Arguments: a library, its XML documentation file, and a file that lists the assemblies which the library references.
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var libraryPath = args[0];
var documentationPath = args[1];
var referencePaths = File.ReadAllLines(args[2]);

var library = MetadataReference.CreateFromFile(libraryPath);
var references = referencePaths.Select(path => MetadataReference.CreateFromFile(path));
var compilation = CSharpCompilation.Create(assemblyName: null, references: [library, .. references]);
var assembly = (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(library)!;
var visibleNames = VisibleIn(assembly.GlobalNamespace).Select(member => member.GetDocumentationCommentId()).ToHashSet();

var documentation = XDocument.Load(documentationPath, LoadOptions.PreserveWhitespace);
var entries = documentation.Root!.Element("members")!.Elements("member").ToList();
foreach (var entry in entries.Where(entry => !visibleNames.Contains((string?)entry.Attribute("name"))))
{
    var indentation = entry.PreviousNode as XText;
    indentation?.Remove();
    entry.Remove();
}

// An interrupted build must not leave half a file, which the next would take as up to date.
var partialPath = documentationPath + ".partial";
documentation.Save(partialPath);
File.Move(partialPath, documentationPath, overwrite: true);

static IEnumerable<ISymbol> VisibleIn(INamespaceOrTypeSymbol container)
{
    foreach (var member in container.GetMembers().Where(IsVisible))
    {
        yield return member;
        if (member is INamespaceOrTypeSymbol inner)
        {
            foreach (var innerMember in VisibleIn(inner))
            {
                yield return innerMember;
            }
        }
    }
}

static bool IsVisible(ISymbol member) =>
    member.DeclaredAccessibility
        is Accessibility.Public
            or Accessibility.Protected
            or Accessibility.ProtectedOrInternal;
