using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Exporting;

/// <summary>Compiles LaTeX with the packages that the manual names, and no others.</summary>
internal static class Manuscript
{
    /// <summary>The text on the pages. It fails if anything is missing from them, or sticks out of them.</summary>
    public static async Task<string> Compile(Sandbox box, string body)
    {
        box.Write(
            "paper.tex",
            $$"""
            \documentclass{article}
            \usepackage{booktabs,graphicx}
            \begin{document}
            {{body}}
            \end{document}
            """
        );
        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"];
        (await Finished.Run(new(OptionalTools.Pdflatex(), arguments), box.Root)).Expect(0);

        string[] faults = ["Overfull", "Float too large", "Missing character"];
        var log = box.Read("paper.log").Split('\n');
        Assert.DoesNotContain(log, line => faults.Any(line.Contains));
        return await Poppler(box, "pdftotext", "-layout", "paper.pdf", "-");
    }

    public static async Task<string> Poppler(Sandbox box, string program, params string[] arguments) =>
        (await Finished.Run(new(OptionalTools.Poppler(program), arguments), box.Root)).Expect(0).Output;
}
