using MathNet.Numerics.LinearAlgebra;

namespace Overstress.Notebooks;

/// <summary>A matrix, such as a covariance, as a table whose rows and columns are numbered as C# indexes them.</summary>
internal static class MatrixDisplay
{
    private const int MostShown = 12;

    public static Table Show(Matrix<double> matrix)
    {
        var columns = Enumerable.Range(0, Math.Min(matrix.ColumnCount, MostShown)).ToArray();
        var rows = Enumerable.Range(0, Math.Min(matrix.RowCount, MostShown));
        string[] headers = ["Row", .. columns.Select(column => $"Column|{column}")];
        var table = Table.Of($"A {matrix.RowCount} × {matrix.ColumnCount} matrix", headers, rows.Select(Cells));
        var isCut = Math.Max(matrix.RowCount, matrix.ColumnCount) > MostShown;
        return isCut ? table.Note($"At most {MostShown} rows and columns are shown.") : table;

        object?[] Cells(int row) => [row, .. columns.Select(column => (object)matrix[row, column])];
    }
}
