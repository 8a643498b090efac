namespace Overstress.Cli.Documents;

/// <summary>The two cell tags by which Jupyter's own runner, nbclient, lets an author steer a run.</summary>
internal static class ExecutionTags
{
    public static bool IsSkipped(Cell cell) => cell.Tags.Contains("skip-execution");

    public static bool HasFailed(Cell cell) => FailureOf(cell) is not null;

    /// <summary>The error that counts against a cell, or null. No tag excuses the loss of the kernel.</summary>
    public static Output? FailureOf(Cell cell)
    {
        var mayRaise = cell.Tags.Contains("raises-exception");
        return cell.Outputs.LastOrDefault(output => mayRaise ? output.IsLostKernel : output.IsError);
    }
}
