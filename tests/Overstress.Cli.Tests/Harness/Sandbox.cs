using System.Text.Json.Nodes;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Tests.Harness;

/// <summary>A temporary workspace outside the checkout, with a space in its path.</summary>
internal sealed class Sandbox : IDisposable
{
    public const string Setup = "#!import setup.csx";

    /// <summary>Starts the source of a markdown cell. Any other cell is code.</summary>
    public const string Markdown = "md:";

    public Sandbox()
    {
        Write("environment.json", File.ReadAllText(Checkout.File("environment.json")));
        Write("notebooks/setup.csx", File.ReadAllText(Checkout.File("notebooks", "setup.csx")));
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("overstress test ").FullName;

    public string PathOf(string name) => Path.GetFullPath(name, Root);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text) => WholeFile.Write(PathOf(name), text);

    public void Replace(string name, string text, string replacement)
    {
        Assert.Contains(text, Read(name));
        Write(name, Read(name).Replace(text, replacement, StringComparison.Ordinal));
    }

    public Notebook Add(string name, params string[] cells)
    {
        Write(
            $"notebooks/{name}.ipynb",
            JupyterJson.Write(
                new JsonObject
                {
                    ["nbformat"] = 4,
                    ["nbformat_minor"] = 5,
                    ["metadata"] = JsonNode.Parse(
                        """
                        {
                          "kernelspec": { "name": ".net-csharp", "display_name": ".NET (C#)", "language": "C#" },
                          "course": { "week": 3 }
                        }
                        """
                    ),
                    ["cells"] = new JsonArray([.. cells.Select(CellJson)]),
                }
            ) + "\n"
        );
        return Notebook.Read(PathOf($"notebooks/{name}.ipynb"));
    }

    /// <summary>A notebook with every kind of output, which reads <c>data/lives.csv</c>.</summary>
    public void AddSample()
    {
        Write("data/lives.csv", "1.25\n2.5\n4.75\n");
        Add(
            "sample",
            Markdown + "# Lives of $n$ units\n\n<!-- verdicts -->\n\nMore prose, in ünicode: 𝛾 and\u00a0\"quotes\".",
            Setup,
            Markdown
                + "## Model\n$$\\ell(\\theta) = \\sum_{i=1}^k \\sum_{j=1}^{m_i} "
                + "\\left[\\log h(t_{ij}) + (R_{ij}+1) \\log S(t_{ij})\\right] + \\log a + \\log b \\tag{3.4}$$",
            """
            var lives = File.ReadAllLines("../data/lives.csv").Select(double.Parse).ToArray();
            Console.Write($"mean {lives.Average():F3} ");
            Console.WriteLine("</pre><script>console.error('injected')</script>");
            display("longest");
            lives.Max()
            """,
            """Table.Of("Lives", lives.Select(t => new { Life = t, Logarithm = Log(t), Square = t * t, """
                + """Exponential = Exp(t), Reciprocal = 1 / t, Hyperbolic = Tanh(t) }))""",
            """Chart.Of("Lives", "Rank", "Life (h)").Line("Observed", [1, 2, 3], lives)""",
            """
            var isLong = lives[0] > 1 && Profile.Current.Replications(1000) > 0;
            display(Verdict.Of("Table 1", isLong, $"The shortest life is {lives[0]}.").FromSimulation());
            """,
            """
            using Microsoft.DotNet.Interactive;
            using Microsoft.DotNet.Interactive.Events;
            var context = KernelInvocationContext.Current;
            context.Publish(
                new DisplayedValueProduced("begun", context.Command, [new("text/plain", "begun")], "progress"));
            context.Publish(
                new DisplayedValueUpdated("done", "progress", context.Command, [new("text/plain", "done")]));
            """
        );
    }

    public Task<Finished> Run(params string[] args) => Finished.Overstress(Root, ["run", .. args]);

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static JsonObject CellJson(string source, int index)
    {
        var cell = new JsonObject
        {
            ["id"] = $"c{index}",
            ["metadata"] = new JsonObject { ["tags"] = new JsonArray("kept") },
        };
        var isProse = source.StartsWith(Markdown, StringComparison.Ordinal);
        (cell["cell_type"], cell["source"]) = (
            isProse ? "markdown" : "code",
            JupyterJson.Lines(isProse ? source[Markdown.Length..] : source)
        );
        if (!isProse)
        {
            new Cell(index + 1, cell).SetOutputs(null, []);
        }

        return cell;
    }
}
