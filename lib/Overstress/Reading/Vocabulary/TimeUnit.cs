namespace Overstress;

/// <summary>A unit in which lives are measured.</summary>
/// <param name="Name">As it follows a number: "h", "days", "thousands of cycles".</param>
/// <param name="Measure">The smallest unit of its kind. Only units of one kind can be converted exactly.</param>
/// <param name="Size">How many of those it is.</param>
internal sealed record TimeUnit(string Name, string Measure, double Size)
{
    public static readonly TimeUnit Seconds = OfClock("s", 1);
    public static readonly TimeUnit Minutes = OfClock("min", 60);
    public static readonly TimeUnit Hours = OfClock("h", 3600);
    public static readonly TimeUnit Days = OfClock("days", 86_400);

    public static TimeUnit OfClock(string name, double seconds) => new(name, "ms", 1000 * seconds);

    /// <summary>A unit that is counted, such as cycles.</summary>
    public static TimeUnit Counted(string name) => new(name, name, 1);

    public bool ConvertsTo(TimeUnit other) => Measure == other.Measure;

    public bool IsSameAs(TimeUnit other) => ConvertsTo(other) && Size == other.Size;

    /// <summary>A value in this unit, as a value in another of its kind.</summary>
    public double Convert(double value, TimeUnit other) => Size == other.Size ? value : value * Size / other.Size;

    public override string ToString() => Name;
}
