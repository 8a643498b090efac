namespace Overstress.Notebooks;

// A table as text for other programs.
public sealed partial class Table
{
    /// <summary>The same table under another caption.</summary>
    public Table Caption(string text) => new(text, columns, note);

    /// <summary>
    /// The table as it is shown, for a LaTeX document that loads the packages <c>booktabs</c> and <c>graphicx</c>.
    /// All text is escaped, and it compiles under pdflatex.
    /// </summary>
    /// <param name="label">For <c>\ref</c>. By default the caption "Bias and MSE" gives <c>tab:bias-and-mse</c>.</param>
    public string ToLatex(string? label = null) => LatexTable.Write(Layout, label);

    /// <summary>
    /// The unrounded values, with a column for each limit and each Monte Carlo error. Text that a spreadsheet would
    /// take for a formula gets an apostrophe before it.
    /// </summary>
    public string ToCsv() => CsvTable.Write(Layout);
}
