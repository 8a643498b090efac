namespace Overstress.Notebooks;

/// <summary>Labels a time or a life with a problem's unit of time.</summary>
internal static class TimeLabel
{
    /// <summary>"Time (days)"; with no unit, the label alone.</summary>
    public static string Of(string label, string? unit) => string.IsNullOrEmpty(unit) ? label : $"{label} ({unit})";
}
