namespace Overstress.Cli.Teaching;

/// <summary>The files of a new workspace that are written for it, and not copied.</summary>
internal static class WorkspaceTexts
{
    public const string GitAttributes = """
        # A shell script fails with Windows line ends, and Jupyter saves a notebook without them.
        *.sh text eol=lf
        *.ipynb text eol=lf

        """;

    /// <summary>Stands in for the teacher's page, so that the manual's links to it still lead somewhere.</summary>
    public const string TeachingPageForStudents = """
        # Working the exercises

        Each notebook has a few exercises, with hints that open when you click them. Every exercise has a cell for
        your answer, and you may add more cells below it.

        - **A computation** has a cell such as `double? answer2 = null;`. Put a number or a formula in place of `null`.
          Run that cell and then the next, which shows the value that it got and says whether it is right.
        - **A derivation or an investigation** has a cell that says *Your answer*, or some code to start from.
          Double-click a cell of text to write in it. A formula goes between dollar signs, in LaTeX.

        ## Grading

        Hand in the notebook's `.ipynb` file. It will be run again from the top, and the outputs that you saved are
        ignored. So first restart the kernel and run all the cells, to see what your teacher will see.
        Leave the cells with `Exercise.Check` as they are.

        """;

    public static string Readme(bool forStudents)
    {
        const string Notebooks =
            "The notebooks, their set-up, and the stored outputs that `overstress run --check` compares with";
        const string Introduction =
            "Notebooks on accelerated life testing under progressive censoring. They are yours to edit.";
        var exercises = forStudents ? "exercises" : "exercises and their solutions";
        return $"""
            # An Overstress workspace

            {Introduction} In this folder:

            ```sh
            overstress pages                 # writes pages to read from the stored outputs: open out/index.html
            overstress run --profile paper   # executes every notebook at full size, and writes the same pages
            overstress kernel install        # once, to let Jupyter run C#
            jupyter lab notebooks            # to edit and run them; or: jupyter notebook notebooks
            ```

            Take the notebooks in the order of their numbers. Each has {exercises}.
            For a computation, put your answer in place of `null` in its cell, and run that cell and the next,
            which says whether it is right. For a derivation, double-click *Your answer* and write there.
            To skip the wait for the simulation studies, change `Profile.Use("paper")` near the top to `"quick"`.

            | Path | Holds |
            |---|---|
            | `notebooks/` | {Notebooks} |
            | `data/` | Data and printed tables, with their sources |
            | `docs/` | The manual |
            | `environment.json` | The seed, the sizes of simulations, and the limits on time and parallel runs |
            | `{Overstress.Notebooks.Exercise.KeyFile}` | What the checks compare your answers with |

            """;
    }
}
