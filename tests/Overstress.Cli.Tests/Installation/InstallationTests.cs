using System.CommandLine.Parsing;
using System.IO.Compression;
using System.Reflection;
using System.Text.RegularExpressions;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Installation;

/// <summary>
/// Executes the code blocks of docs/installing.md in a temporary folder, with nothing installed for the user.
/// </summary>
public sealed class InstallationTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("overstress install ").FullName;
    private readonly Dictionary<string, string> variables = new()
    {
        ["MSBUILDDISABLENODEREUSE"] = "1",
        ["OVERSTRESS_LIBRARY"] = "",
        ["OVERSTRESS_PROFILE"] = "",
    };

    [Fact]
    public async Task A_package_built_here_installs_runs_and_serves_a_program()
    {
        OptionalTools.LongTests();
        var (configuration, packages) = (
            typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration,
            Path.Combine(root, "Overstress", "packages")
        );
        (
            await Finished.Run(
                new("dotnet", ["pack", "--no-build", "-c", configuration, "-o", packages]),
                Checkout.Root,
                variables
            )
        ).Expect(0);

        await InstallAndUse();
    }

    [Fact]
    public async Task So_does_one_built_from_a_clone_of_the_last_commit()
    {
        OptionalTools.LongTests();
        await Follow("Build the packages");

        await InstallAndUse();
    }

    public void Dispose()
    {
        // Git's objects are read-only, which stops their deletion on Windows.
        Array.ForEach(Directory.GetFiles(root, "*", SearchOption.AllDirectories), file =>
            new FileInfo(file).IsReadOnly = false
        );
        Directory.Delete(root, recursive: true);
    }

    private static string Block(string heading, string language)
    {
        var section = File.ReadAllText(Checkout.File("docs", "installing.md"))
            .ReplaceLineEndings("\n")
            .Split("\n## ")
            .Single(part => part.StartsWith(heading + "\n", StringComparison.Ordinal));
        return Assert.Single(Regex.Matches(section, $"(?s)```{language}\n(.*?)```")).Groups[1].Value;
    }

    private async Task InstallAndUse()
    {
        var packages = Directory
            .GetFiles(Path.Combine(root, "Overstress", "packages"))
            .ToDictionary(file => Regex.Replace(Path.GetFileName(file), @"\.\d.*", ""));
        Assert.Equal(
            ["Overstress", "Overstress.Cli", "Overstress.Notebooks"],
            packages.Keys.Order(StringComparer.Ordinal)
        );
        foreach (var (name, file) in packages)
        {
            using var package = await ZipFile.OpenReadAsync(file);
            Assert.Superset(
                new HashSet<string> { "README.md", "LICENSE" },
                package.Entries.Select(entry => entry.FullName).ToHashSet()
            );
            Assert.Contains(package.Entries, entry =>
                entry.Name == (name == "Overstress.Cli" ? "Overstress" : name) + ".xml"
            );
        }

        NoticesTests.AssertPacked(packages["Overstress.Cli"]);

        // Our packages are unpacked into a private folder.
        // The user's serves the rest, unless it holds a stale one of ours.
        var shared = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        variables["NUGET_PACKAGES"] = Path.Combine(root, "nuget");
        variables["NUGET_FALLBACK_PACKAGES"] =
            Directory.Exists(shared) && Directory.GetDirectories(shared, "overstress*") is [] ? shared : "";
        variables["JUPYTER_DATA_DIR"] = Path.Combine(root, "jupyter");

        await Follow("Install the tool");
        var said = await Follow("Make a workspace");
        Assert.Contains("agrees with the stored outputs", said);
        Assert.Contains("B10", said);
        Assert.True(File.Exists(Path.Combine(root, "my course", "out", "index.html")));

        Directory.CreateDirectory(Path.Combine(root, "life"));
        await File.WriteAllTextAsync(Path.Combine(root, "life", "life.csproj"), Block("Use the library", "xml"));
        await File.WriteAllTextAsync(Path.Combine(root, "life", "Program.cs"), Block("Use the library", "csharp"));
        var life = LifeTest.Read(Checkout.File("data", "power-generalized-weibull", "transformers-as-listed.csv"));
        Assert.Contains(
            Family.Weibull.With(Acceleration.InversePower(14.4)).Fit(life).Life(10).ToString(),
            await Follow("Use the library")
        );
        Assert.True(Directory.Exists(Path.Combine(root, "nuget", "overstress")));

        OptionalTools.Nbconvert();
        await Follow("Edit in Jupyter");
        var executed = Notebook.Read(Path.Combine(root, "my course", "notebooks", "tried.ipynb"));
        Assert.Null(executed.FailedCell);
        Assert.Contains(executed.CodeCells.Skip(1).SelectMany(cell => cell.Outputs), output =>
            output.Html?.Contains("os-chart", StringComparison.Ordinal) is true
        );
    }

    // Without a shell, so that it means the same on every system. Only the address and the tool's folder are put in.
    private async Task<string> Follow(string heading)
    {
        var (folder, tools, said) = (root, Path.Combine(root, "tools"), "");
        foreach (var line in Block(heading, "sh").Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] words =
            [
                .. CommandLineParser
                    .SplitCommandLine(line)
                    .SelectMany(word =>
                        word switch
                        {
                            "URL" => [new Uri(Checkout.Root).AbsoluteUri],
                            "--global" => ["--tool-path", tools],
                            "overstress" =>
                            [
                                Path.Combine(tools, OperatingSystem.IsWindows() ? "overstress.exe" : "overstress"),
                            ],
                            _ => new[] { word },
                        }
                    ),
            ];
            if (words is ["cd", var inner])
            {
                folder = Path.Combine(folder, inner);
            }
            else
            {
                said += (await Finished.Run(new(words[0], words[1..]), folder, variables)).Expect(0).Output;
            }
        }

        return said;
    }
}
