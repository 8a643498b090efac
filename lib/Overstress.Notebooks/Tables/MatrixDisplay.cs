using MathNet.Numerics.LinearAlgebra;

namespace Overstress.Notebooks;

/// <summary>
/// A matrix as a table. The rows and columns of a covariance or an information matrix are named after their quantities,
/// and those of any other are numbered as C# indexes them.
/// </summary>
internal static class MatrixDisplay
{
    private const int MostShown = 12;

    public static Table Show(Matrix<double> matrix)
    {
        var columns = Enumerable.Range(0, Math.Min(matrix.ColumnCount, MostShown)).ToArray();
        var rows = Enumerable.Range(0, Math.Min(matrix.RowCount, MostShown));
        var quantities = (matrix as QuantityMatrix)?.Quantities;
        string[] headers = [quantities is null ? "Row" : "Quantity", .. columns.Select(Header)];
        var table = Table.Of($"A {matrix.RowCount} × {matrix.ColumnCount} matrix", headers, rows.Select(Cells));
        var isCut = Math.Max(matrix.RowCount, matrix.ColumnCount) > MostShown;
        return isCut ? table.Note($"At most {MostShown} rows and columns are shown.") : table;

        string Header(int column) => quantities?[column].Name ?? $"Column|{column}";

        object Label(int row) => quantities is null ? row : quantities[row].Name;

        object?[] Cells(int row) => [Label(row), .. columns.Select(column => (object)matrix[row, column])];
    }
}
