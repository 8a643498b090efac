using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Overstress;

/// <summary>
/// A square matrix that knows which quantity each row and column stands for, so that a display can name them. What is
/// computed from it is an ordinary matrix.
/// </summary>
internal sealed class QuantityMatrix(Matrix<double> values, IEnumerable<Quantity> quantities)
    : DenseMatrix(values.RowCount, values.ColumnCount, values.ToColumnMajorArray())
{
    public IReadOnlyList<Quantity> Quantities { get; } = [.. quantities];
}
