using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Tests.Running;

public sealed class UsageTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public UsageTests()
    {
        sandbox.Add("4-weibull", "1");
        sandbox.Add("4-weibull-exponential", "1");
        sandbox.Add("5-power", "1");
    }

    [Theory]
    [InlineData("5", "5-power")]
    [InlineData("EXPON", "4-weibull-exponential")]
    [InlineData("4-weibull", "4-weibull")]
    [InlineData("notebooks/5-power.ipynb", "5-power")]
    public void A_path_or_a_unique_part_names_a_notebook(string argument, string name) =>
        Assert.Equal(
            sandbox.PathOf($"notebooks/{name}.ipynb"),
            Assert.Single(Workspace.Select([argument, argument], sandbox.Root))
        );

    [Theory]
    [InlineData("gamma", "No notebook is called 'gamma'.*5-power")]
    [InlineData("weibull", "several names: 4-weibull")]
    [InlineData("--check --update", "one of the two")]
    [InlineData("--profile slow", "slow")]
    [InlineData("--chek", "no option --chek")]
    [InlineData("--katex notebooks", "npm install katex")]
    [InlineData("--out notebooks", "would overwrite .*4-weibull")]
    [InlineData("--out environment.json", "environment.json is a file. Give --out a folder")]
    [InlineData("--out environment.json/site/", "environment.json is a file. Give --out a folder")]
    public async Task A_mistake_gets_exit_code_2_before_anything_runs(string arguments, string message)
    {
        var run = (await sandbox.Run(arguments.Split(' '))).Expect(2);

        Assert.Matches(message, run.Error);
        Assert.Equal("", run.Output);
    }

    [Fact]
    public async Task Someone_elses_index_page_is_not_overwritten()
    {
        sandbox.Write("site/index.html", "mine");

        (await sandbox.Run("--out", "site")).Expect(2);

        Assert.Equal("mine", sandbox.Read("site/index.html"));
    }

    [Theory]
    [InlineData("{", "not valid JSON")]
    [InlineData("""{ "tolerances": { "relative": "small" } }""", "tolerances.relative")]
    public void A_bad_setting_is_named(string settings, string message)
    {
        sandbox.Write("environment.json", settings);

        Assert.Contains(
            message,
            Assert.Throws<InvalidInputException>(() => new Workspace(sandbox.Root).Tolerances).Message
        );
    }

    [Theory]
    [InlineData("run --help", 0)]
    [InlineData("walk", 2)]
    [InlineData("", 2)]
    public void Help_goes_to_the_output_and_mistakes_to_the_error_stream(string arguments, int exitCode)
    {
        using StringWriter output = new(),
            error = new();

        Assert.Equal(
            exitCode,
            CommandLine.Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), output, error)
        );
        Assert.Contains("overstress", $"{(exitCode == 0 ? output : error)}");
        Assert.Equal("", $"{(exitCode == 0 ? error : output)}");
    }

    public void Dispose() => sandbox.Dispose();
}
