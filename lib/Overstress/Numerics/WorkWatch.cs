namespace Overstress;

/// <summary>
/// Lets a host, such as a notebook's kernel, follow and stop long work that was started without a progress argument or a
/// token: studies, bootstraps and Markov chains. The host asks for the progress when it likes, so the work only counts.
/// </summary>
/// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
public sealed class WorkWatch(CancellationToken cancellation)
{
    private Stage? stage;

    /// <summary>The watch over all the work of this process, or null for none.</summary>
    public static WorkWatch? Current { get; set; }

    /// <summary>The outermost work that is running and the share of it that is done, or null between two pieces of work.</summary>
    public (string Name, double Share)? Progress =>
        Volatile.Read(ref stage) is { } running ? (running.Name, running.Share) : null;

    private CancellationToken Cancellation => cancellation;

    /// <summary>The caller's token if it can be cancelled, and otherwise the watch's.</summary>
    internal static CancellationToken Or(CancellationToken given) =>
        given.CanBeCanceled ? given : Current?.Cancellation ?? given;

    /// <summary>Starts counting steps. Null if nobody watches, or if this is part of work that is counted already.</summary>
    internal static Stage? Begin(string name, long steps) =>
        Current is { stage: null } watch
        && new Stage(watch, name, steps) is var begun
        && Interlocked.CompareExchange(ref watch.stage, begun, null) is null
            ? begun
            : null;

    internal sealed class Stage(WorkWatch watch, string name, long steps) : IDisposable
    {
        private long done;

        public string Name => name;

        public double Share => (double)Volatile.Read(ref done) / Math.Max(steps, 1);

        public void Step() => Interlocked.Increment(ref done);

        public void Dispose() => Volatile.Write(ref watch.stage, null);
    }
}
