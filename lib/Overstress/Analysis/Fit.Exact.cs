namespace Overstress;

public sealed partial class Fit
{
    /// <summary>Whether <see cref="ExactInterval"/> applies: no unit failed, and only the scale is unknown.</summary>
    public bool HasExactInterval => ZeroFailureLimit.Objection(this) is null;

    /// <summary>
    /// What a test with no failures shows. The scale is at least that at which no failure has the chance of one tail,
    /// and has no upper limit. For a Weibull of known shape this is the chi-square limit on 2 degrees of freedom; it
    /// holds for any family, and under steps.
    /// </summary>
    /// <param name="quantity">One that only rises, or only falls, with the scale: a life, or a reliability.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="oneSided">
    /// Whether the tail is all of 1 − level, as is usual in a demonstration test. Otherwise it is half of that, as for
    /// the other kinds of interval.
    /// </param>
    /// <exception cref="InvalidInputException">Some unit failed, or more than the scale is unknown.</exception>
    public Interval ExactInterval(Quantity quantity, double level = 0.95, bool oneSided = false)
    {
        var halfTail = Interval.TailProbability(level);
        if (ZeroFailureLimit.Objection(this) is { } objection)
        {
            throw new InvalidInputException(objection);
        }

        return ZeroFailureLimit.Of(this, quantity, tail: oneSided ? 2 * halfTail : halfTail);
    }
}
