namespace Overstress.Notebooks;

/// <summary>How attributes and numbers go into Plotly.NET's objects.</summary>
internal static class PlotlyValues
{
    /// <summary>More than a screen can show, and few enough to keep a stored notebook small.</summary>
    public const int SignificantDigits = 6;

    /// <summary>
    /// Copies each property of an anonymous object that is not null. Plotly.NET's typed builders take dozens of F#
    /// options each; from C# its dynamic objects are the plain way in.
    /// </summary>
    public static void SetAll(this DynamicObj.DynamicObj target, object attributes)
    {
        foreach (var property in attributes.GetType().GetProperties())
        {
            var value = property.GetValue(attributes);
            if (value is not null)
            {
                target.SetProperty(property.Name, value);
            }
        }
    }

    /// <summary>A value that is not finite becomes null, which plotly.js draws as a gap.</summary>
    public static double? Rounded(double value) =>
        double.IsFinite(value) ? Digits.UnsignedZero(Digits.Round(value, SignificantDigits)) : null;

    public static double?[] Rounded(IEnumerable<double> values) => [.. values.Select(Rounded)];
}
