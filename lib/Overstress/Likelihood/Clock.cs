namespace Overstress;

/// <summary>
/// What a quadrature runs over: the log of the time since an origin, which is the clock's reading. The origin is
/// usually the start of the test. After a steep step up in stress, failures can crowd closer to the change than doubles
/// can tell times apart, and then the origin is the change.
/// </summary>
/// <param name="LogOrigin">The log of the time at which the clock starts.</param>
internal readonly record struct Clock(double LogOrigin)
{
    /// <summary>Its reading is the log time.</summary>
    public static Clock OfTest => new(double.NegativeInfinity);

    public bool IsOfTest => double.IsNegativeInfinity(LogOrigin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LogTimes(Lanes readings) => IsOfTest ? readings : LogSum.Of(new Lanes(LogOrigin), readings);

    /// <summary>NaN before the origin.</summary>
    public double ReadingAt(double logTime) => IsOfTest ? logTime : LogSum.Difference(logTime, LogOrigin);
}
