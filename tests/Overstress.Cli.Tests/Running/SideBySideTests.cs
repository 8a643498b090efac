using Overstress.Cli.Execution;
using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Tests.Running;

public sealed class SideBySideTests
{
    private const long Gigabyte = 1L << 30;

    [Theory]
    [InlineData(4, 16, 64, 4)]
    [InlineData(4, 2, 64, 2)]
    [InlineData(4, 16, 7, 3)]
    [InlineData(4, 16, 1, 1)]
    [InlineData(1, 16, 64, 1)]
    public void Each_kernel_has_a_core_and_memory_of_its_own(int wanted, int processors, int gigabytes, int size) =>
        Assert.Equal(size, KernelPool.Size(wanted, processors, gigabytes * Gigabyte));

    [Fact]
    public void A_job_that_ends_is_given_back_while_an_earlier_one_still_runs()
    {
        using var release = new ManualResetEventSlim();
        List<int> order = [];
        HashSet<KernelProcess> kernels = [];
        KernelProcess Work(int index, KernelProcess kernel)
        {
            if (index == 0)
            {
                release.Wait(TimeSpan.FromMinutes(1));
            }

            return kernel;
        }

        foreach (var (index, ended) in KernelPool.Run(size: 2, jobs: 4, Work))
        {
            order.Add(index);
            kernels.Add(ResultOf(ended));
            if (index == 3)
            {
                release.Set();
            }
        }

        Assert.Equal([1, 2, 3, 0], order);
        Assert.Equal(2, kernels.Count);
    }

    [Fact]
    public void A_caller_that_stops_early_cancels_the_running_jobs_and_starts_no_more()
    {
        var wasCancelled = new bool?[3];
        bool? Work(int index, KernelProcess kernel) =>
            wasCancelled[index] = index > 0 && kernel.Cancellation.WaitHandle.WaitOne(TimeSpan.FromMinutes(1));

        var first = KernelPool.Run(size: 2, jobs: 3, Work).First();

        Assert.Equal(0, first.Index);
        Assert.Equal([false, true, null], wasCancelled);
    }

    [Fact]
    public async Task A_later_page_is_written_first_but_the_messages_keep_their_order()
    {
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        var hasRoom = KernelPool.Size(wanted: 2, Environment.ProcessorCount, memory) == 2;
        Assert.SkipUnless(hasRoom, "Needs a machine with room for two kernels.");
        using var sandbox = new Sandbox();
        sandbox.Add(
            "1-waits",
            """while (!System.IO.File.Exists("../out/2-hurries.html")) { System.Threading.Thread.Sleep(50); }"""
        );
        sandbox.Add("2-hurries", "throw new Exception();");

        var run = (await sandbox.Run()).Expect(1);

        Assert.Matches(@"^1-waits: ran in .*\s+2-hurries: failed at cell 1\s+Open ", run.Output);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("1.5")]
    [InlineData("\"all\"")]
    public void A_bad_number_of_notebooks_is_named(string number)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("environment.json", $$"""{ "notebooksAtOnce": {{number}} }""");

        var problem = Assert.Throws<InvalidInputException>(() => new Workspace(sandbox.Root).NotebooksAtOnce);

        Assert.Contains("set notebooksAtOnce to a whole number", problem.Message);
    }

    private static T ResultOf<T>(Task<T> ended) => ended.Result;
}
