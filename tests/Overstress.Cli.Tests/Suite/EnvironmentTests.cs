using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Overstress.Cli.Pages;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Suite;

public sealed class EnvironmentTests
{
    private const string JupyterKernel = "Microsoft.dotnet-interactive";

    private static readonly JsonNode Settings = Json("environment.json");

    private static readonly Dictionary<string, string> Recorded = Settings["packages"]!
        .AsObject()
        .ToDictionary(package => package.Key, package => (string)package.Value!);

    [Fact]
    public void Every_recorded_version_is_the_real_pin()
    {
        var pins = XDocument
            .Load(Checkout.File("Directory.Packages.props"))
            .Descendants("PackageVersion")
            .ToDictionary(pin => (string)pin.Attribute("Include")!, pin => (string)pin.Attribute("Version")!);
        pins["katex"] = Katex.Version;

        Assert.All(Recorded.Where(package => package.Key != JupyterKernel), package =>
            Assert.Equal(pins.GetValueOrDefault(package.Key), package.Value)
        );
    }

    [Fact]
    public void Every_package_behind_the_outputs_is_recorded()
    {
        var used =
            from project in new[] { "Overstress", "Overstress.Notebooks" }
            from reference in XDocument
                .Load(Checkout.File("lib", project, project + ".csproj"))
                .Descendants("PackageReference")
            where (string?)reference.Attribute("PrivateAssets") != "all"
            select (string)reference.Attribute("Include")!;

        Assert.Empty(
            used.Concat(["Microsoft.DotNet.Interactive.CSharp", JupyterKernel, "katex"]).Except(Recorded.Keys)
        );
    }

    [Fact]
    public void The_recorded_SDK_is_one_that_global_json_accepts()
    {
        var (recorded, least) = (
            Version.Parse((string)Settings["sdk"]!),
            Version.Parse((string)Json("global.json")["sdk"]!["version"]!)
        );

        Assert.InRange(recorded, least, new Version(least.Major, least.Minor, int.MaxValue));
    }

    [Theory]
    [InlineData("katex.min.js")]
    [InlineData("katex.min.css")]
    public void The_integrity_hashes_are_those_of_the_pinned_KaTeX(string file)
    {
        var hash = Convert.ToBase64String(
            SHA384.HashData(File.ReadAllBytes(Path.Combine(OptionalTools.Katex(), "dist", file)))
        );

        Assert.Contains($"katex@{Recorded["katex"]}/dist/{file}\" integrity=\"sha384-{hash}\"", Katex.FromNetwork.Tags);
    }

    private static JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(Checkout.File(name)))!;
}
