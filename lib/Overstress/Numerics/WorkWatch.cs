namespace Overstress;

/// <summary>
/// Lets a host, such as a notebook's kernel, follow and stop long work that was started without a progress argument or
/// a token: studies, bootstraps and Markov chains. The host asks for the progress when it likes, so the work only
/// counts.
/// </summary>
/// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
public sealed class WorkWatch(CancellationToken cancellation)
{
    private Stage? stage;

    /// <summary>The watch over all the work of this process, or null for none.</summary>
    public static WorkWatch? Current { get; set; }

    /// <summary>
    /// The outermost work that is running and the share of it that is done, or null between two pieces of work.
    /// </summary>
    public (string Name, double Share)? Progress
    {
        get
        {
            var running = Volatile.Read(ref stage);
            return running is null ? null : (running.Name, running.Share);
        }
    }

    private CancellationToken Cancellation => cancellation;

    /// <summary>The caller's token if it can be cancelled, and otherwise the watch's.</summary>
    internal static CancellationToken Or(CancellationToken given)
    {
        if (given.CanBeCanceled)
        {
            return given;
        }

        return Current?.Cancellation ?? given;
    }

    /// <summary>
    /// Starts counting steps. Null if nobody watches, or if this is part of work that is counted already.
    /// </summary>
    internal static Stage? Begin(string name, long steps)
    {
        var watch = Current;
        if (watch is null || watch.stage is not null)
        {
            return null;
        }

        // Another thread may have begun since the check above. Only the first one counts.
        var begun = new Stage(watch, name, steps);
        var earlier = Interlocked.CompareExchange(ref watch.stage, begun, comparand: null);
        return earlier is null ? begun : null;
    }

    /// <summary>One piece of work, whose steps any thread may count. Disposing of it frees the watch.</summary>
    internal sealed class Stage(WorkWatch watch, string name, long steps) : IDisposable
    {
        private long stepsDone;

        public string Name => name;

        public double Share => (double)Volatile.Read(ref stepsDone) / Math.Max(steps, 1);

        public void Step() => Interlocked.Increment(ref stepsDone);

        public void Dispose() => Volatile.Write(ref watch.stage, null);
    }
}
