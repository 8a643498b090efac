namespace Overstress;

/// <summary>
/// A limit on the work of a search. Work is counted, not timed, so that a problem has the same answer on any machine.
/// One unit is about as much as one multiplication and addition in a plain loop.
/// </summary>
internal sealed class Effort(double limit)
{
    private readonly CancellationToken cancellation = WorkWatch.Or(CancellationToken.None);
    private double spent;

    public bool IsSpent => spent > limit;

    public double Left => limit - spent;

    public void Spend(double work)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += work;
    }
}
