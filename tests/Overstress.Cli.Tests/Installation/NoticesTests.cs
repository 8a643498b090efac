using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Overstress.Cli.Tests.Installation;

/// <summary>Holds what the packages say of themselves to what is in them.</summary>
public sealed class NoticesTests
{
    private const string Notices = "THIRD-PARTY-NOTICES.md";

    [Fact]
    public void The_notices_list_exactly_the_bundled_packages_with_the_licences_that_they_declare()
    {
        var lines = File.ReadAllLines(Checkout.File("lib", "Overstress.Cli", Notices));
        var rows = lines.Where(line => line.StartsWith("| ", StringComparison.Ordinal)).Skip(1).ToList();
        var packages = BundledPackages();

        Assert.Empty(packages.Select(package => package.Row).Except(rows));
        Assert.Empty(rows.Except(packages.Select(package => package.Row)));
        foreach (var package in packages.Where(package => package.LicenceKind == "expression"))
        {
            Assert.Contains($"## {package.Licence}", lines);
        }
    }

    [Fact]
    public void The_packed_readme_has_no_link_that_needs_the_repository()
    {
        var readme = File.ReadAllText(Checkout.File("lib", "package-readme.md"));

        Assert.DoesNotMatch(@"\]\((?!https://)", readme);
    }

    /// <summary>The packed tool has the notices, and each licence or notice file of a bundled package.</summary>
    internal static void AssertPacked(string toolPackage)
    {
        using var archive = ZipFile.OpenRead(toolPackage);
        var packed = archive.Entries.Select(entry => entry.FullName).ToList();
        Assert.Contains(Notices, packed);
        foreach (var package in BundledPackages())
        {
            var files = new DirectoryInfo(package.Folder).GetFiles().Select(file => file.Name);
            foreach (var file in files.Where(name => Regex.IsMatch(name, "(?i)licen[cs]e|notice")))
            {
                Assert.Contains($"tools/net10.0/any/licences/{package.Id}/{file}", packed);
            }
        }
    }

    private static List<Package> BundledPackages()
    {
        var restored = ReadJson(Checkout.File("lib", "Overstress.Cli", "obj", "project.assets.json"));
        var caches = restored["packageFolders"]!.AsObject().Select(cache => cache.Key).ToList();
        var shipped = ReadJson(Path.Combine(AppContext.BaseDirectory, "Overstress.Cli.deps.json"));
        var packages = new List<Package>();
        foreach (var (nameAndVersion, assets) in shipped["targets"]![0]!.AsObject())
        {
            // Our own projects have no path in a cache, and some packages only name others.
            var path = (string?)shipped["libraries"]![nameAndVersion]!["path"];
            if (path is not null && (assets!["runtime"] ?? assets["runtimeTargets"] ?? assets["native"]) is not null)
            {
                var folder = caches.Select(cache => Path.Combine(cache, path)).First(Directory.Exists);
                packages.Add(new Package(nameAndVersion.Split('/')[0], folder));
            }
        }

        return packages;
    }

    private static JsonNode ReadJson(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    private sealed record Package(string Id, string Folder)
    {
        private readonly XDocument nuspec = XDocument.Load(Directory.GetFiles(Folder, "*.nuspec").Single());

        public string? LicenceKind => Field("license")?.Attribute("type")?.Value;

        public string Licence => (Field("license") ?? Field("licenseUrl"))!.Value;

        public string Row
        {
            get
            {
                var licence = LicenceKind == "file" ? $"`licences/{Id}/{Licence}`" : Licence;
                var holder = Field("copyright") ?? Field("authors");
                return $"| {Id} | {licence} | {holder!.Value} |";
            }
        }

        private XElement? Field(string name) => nuspec.Descendants().FirstOrDefault(tag => tag.Name.LocalName == name);
    }
}
