using System.Buffers.Binary;
using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>
/// Numbers at two bytes each: value = centre + scale × sinh(first + steps × step). The steps are fine near the median
/// and widen away from it, so a few far draws cost the others no digits.
/// </summary>
internal sealed record PackedColumn(double Centre, double Scale, double First, double Step, string Steps)
{
    /// <summary>Base 64 takes four characters for three bytes.</summary>
    public const double CharactersPerValue = sizeof(ushort) * 4.0 / 3;

    /// <summary>In units of the scale. An infinite value, such as the log of 0, is stored as this.</summary>
    private const double Furthest = 1e6;

    public static PackedColumn Of(IEnumerable<double> numbers)
    {
        double[] values = [.. numbers];
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        var centre = finite.Median();
        var spread = finite.InterquartileRange();
        var scale = spread > 0 ? spread : 1;

        var places = Array.ConvertAll(values, Place);
        var first = places.DefaultIfEmpty().Min();
        var span = places.DefaultIfEmpty().Max() - first;
        var step = span > 0 ? span / ushort.MaxValue : 1;

        var bytes = new byte[sizeof(ushort) * values.Length];
        foreach (var (index, place) in places.Index())
        {
            var steps = (ushort)Math.Round((place - first) / step);
            BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(sizeof(ushort) * index), steps);
        }

        return new PackedColumn(centre, scale, first, step, Convert.ToBase64String(bytes));

        double Place(double value) => Math.Asinh(Math.Clamp((value - centre) / scale, -Furthest, Furthest));
    }
}
