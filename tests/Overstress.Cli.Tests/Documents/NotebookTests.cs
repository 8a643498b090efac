using System.Text.Json.Nodes;
using CsCheck;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Documents;

public sealed class NotebookTests
{
    [Theory]
    [InlineData("", "JSON is invalid")]
    [InlineData("[]", "not a JSON object")]
    [InlineData("""{ "nbformat": 3, "worksheets": [] }""", "nbformat 4")]
    [InlineData("""{ "nbformat": 4, "metadata": {} }""", "no list of cells")]
    [InlineData(
        """{ "nbformat": 4, "metadata": { "kernelspec": { "language": "python" } }, "cells": [] }""",
        "python, not C#"
    )]
    [InlineData("""{ "nbformat": 4, "metadata": {}, "cells": [null] }""", "cell 1 is not")]
    [InlineData(
        """{ "nbformat": 4, "metadata": {}, "cells": [{ "cell_type": "code", "metadata": {}, "source": [1] }] }""",
        "cell 1 has no source"
    )]
    [InlineData(
        """
            {
              "nbformat": 4, "metadata": {},
              "cells": [{ "cell_type": "code", "metadata": {}, "source": "", "outputs": [{}] }]
            }
            """,
        "invalid outputs"
    )]
    public void A_broken_notebook_is_refused_with_its_name_and_fault(string json, string fault)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("odd.ipynb", json);

        Assert.Matches(
            $"odd.ipynb.*{fault}",
            Assert.Throws<InvalidInputException>(() => Notebook.Read(sandbox.PathOf("odd.ipynb"))).Message
        );
    }

    [Fact]
    public void Any_text_survives_being_written_and_read() =>
        Gen.String[Gen.Char["ab\"\\\n\r\t\0\u001f<é\u2028"], 0, 30]
            .Sample(
                text => text == JupyterJson.Text(JsonNode.Parse(JupyterJson.Write(JupyterJson.Lines(text)))),
                seed: "0000000000001",
                threads: 1
            );
}
