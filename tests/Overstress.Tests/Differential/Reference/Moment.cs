namespace Overstress.Tests.Differential;

/// <summary>
/// A time on test. Under a steep link, lives can end so soon after a start that a plain time would round to it, and no
/// longer tell which cause came first.
/// </summary>
/// <param name="Step">The step in force; 0 at constant stress.</param>
/// <param name="LogElapsed">The log of the time since that step began.</param>
internal readonly record struct Moment(int Step, double LogElapsed);
