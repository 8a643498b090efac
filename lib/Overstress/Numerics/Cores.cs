using System.Runtime.ExceptionServices;

namespace Overstress;

/// <summary>Spreads independent work over all cores, unless it is already part of such work.</summary>
internal static class Cores
{
    [ThreadStatic]
    private static bool isWorker;

    /// <summary>
    /// Runs the body for 0 to count − 1 in any order. An exception comes out as it was thrown, not wrapped.
    /// </summary>
    public static void For(int count, Action<int> body, CancellationToken cancellation = default)
    {
        var lastTaken = -1;
        cancellation = WorkWatch.Or(cancellation);
        using var stage = isWorker ? null : WorkWatch.Begin("Computing", count);
        if (isWorker || count < 2)
        {
            TakeIndicesUntilDone();
            return;
        }

        try
        {
            var workers = Math.Min(count, Environment.ProcessorCount);
            Parallel.For(0, workers, _ => Alone(TakeIndicesUntilDone));
        }
        catch (AggregateException all)
        {
            ExceptionDispatchInfo.Throw(all.InnerExceptions[0]);
        }

        void TakeIndicesUntilDone()
        {
            try
            {
                var index = Interlocked.Increment(ref lastTaken);
                while (index < count)
                {
                    cancellation.ThrowIfCancellationRequested();
                    body(index);
                    stage?.Step();
                    index = Interlocked.Increment(ref lastTaken);
                }
            }
            finally
            {
                // After an exception, this leaves the other workers nothing more to take.
                Volatile.Write(ref lastTaken, count);
            }
        }
    }

    /// <summary>Keeps some work on the calling thread.</summary>
    public static void Alone(Action work)
    {
        var wasWorker = isWorker;
        isWorker = true;
        try
        {
            work();
        }
        finally
        {
            isWorker = wasWorker;
        }
    }
}
