using System.Runtime.ExceptionServices;

namespace Overstress;

/// <summary>Spreads independent work over all cores, unless it is already part of such work.</summary>
internal static class Cores
{
    [ThreadStatic]
    private static bool isWorker;

    /// <summary>Runs the body for 0 to count − 1 in any order. An exception comes out as it was thrown, not wrapped.</summary>
    public static void For(int count, Action<int> body, CancellationToken cancellation = default)
    {
        var next = -1;
        cancellation = WorkWatch.Or(cancellation);
        using var stage = isWorker ? null : WorkWatch.Begin("Computing", count);
        if (isWorker || count < 2)
        {
            Work();
            return;
        }

        try
        {
            Parallel.For(0, Math.Min(count, Environment.ProcessorCount), _ => Alone(Work));
        }
        catch (AggregateException all)
        {
            ExceptionDispatchInfo.Throw(all.InnerExceptions[0]);
        }

        void Work()
        {
            try
            {
                for (int index; (index = Interlocked.Increment(ref next)) < count; )
                {
                    cancellation.ThrowIfCancellationRequested();
                    body(index);
                    stage?.Step();
                }
            }
            finally
            {
                Volatile.Write(ref next, count);
            }
        }
    }

    /// <summary>Keeps some work on the calling thread.</summary>
    public static void Alone(Action work)
    {
        (var before, isWorker) = (isWorker, true);
        try
        {
            work();
        }
        finally
        {
            isWorker = before;
        }
    }
}
