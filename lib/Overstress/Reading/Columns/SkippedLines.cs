namespace Overstress;

/// <summary>How many lines of each kind held no data.</summary>
internal readonly record struct SkippedLines(int EmptyRows, int Comments, int RuledLines);
