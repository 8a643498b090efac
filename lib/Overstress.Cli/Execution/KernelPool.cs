namespace Overstress.Cli.Execution;

/// <summary>
/// Several kernel processes, so that one notebook's simulation has the cores that another leaves idle as it compiles.
/// </summary>
internal static class KernelPool
{
    /// <summary>Room for one kernel, with its compiler and the answers of a large study.</summary>
    private const long BytesPerKernel = 2L << 30;

    /// <summary>How many kernels to run: those wanted, as far as each has a core and memory of its own.</summary>
    public static int Size(int wanted, int processors, long bytesOfMemory)
    {
        var room = Math.Min(processors, bytesOfMemory / BytesPerKernel);
        return (int)Math.Clamp(room, 1, wanted);
    }

    /// <summary>
    /// Starts the jobs in order, each on a free kernel, and gives each back as it ends. Its kernel takes no other job
    /// until the caller asks for the next. A caller that stops early ends all the kernels.
    /// </summary>
    /// <returns>The index of each job, and its ended task, which holds its result or its exception.</returns>
    public static IEnumerable<(int Index, Task<T> Ended)> Run<T>(int size, int jobs, Func<int, KernelProcess, T> work)
    {
        using var stop = new CancellationTokenSource();
        List<Job<T>> running = [];
        List<KernelProcess> kernels = [];
        var next = 0;
        try
        {
            while (next < Math.Min(size, jobs))
            {
                var kernel = new KernelProcess { Cancellation = stop.Token };
                kernels.Add(kernel);
                StartNext(kernel);
            }

            while (running.Count > 0)
            {
                var ended = running[Task.WaitAny([.. running.Select(job => job.Task)])];
                running.Remove(ended);
                yield return (ended.Index, ended.Task);

                if (next < jobs)
                {
                    StartNext(ended.Kernel);
                }
                else
                {
                    ended.Kernel.Dispose();
                }
            }
        }
        finally
        {
            stop.Cancel();

            // WaitAny, unlike Wait, does not throw what the job threw.
            running.ForEach(job => Task.WaitAny(job.Task));
            kernels.ForEach(kernel => kernel.Dispose());
        }

        void StartNext(KernelProcess kernel)
        {
            var index = next++;
            var task = Task.Factory.StartNew(() => work(index, kernel), TaskCreationOptions.LongRunning);
            running.Add(new Job<T>(index, kernel, task));
        }
    }

    private sealed record Job<T>(int Index, KernelProcess Kernel, Task<T> Task);
}
