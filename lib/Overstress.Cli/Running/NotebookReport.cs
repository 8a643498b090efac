namespace Overstress.Cli.Running;

/// <summary>What a run has to say of one notebook. It is held until those before it have had their say.</summary>
/// <param name="ExitCode">What the run would end with, had it no other notebook.</param>
/// <param name="Problems">Whole lines for standard error, or nothing.</param>
/// <param name="Summary">The line for standard output; null if the notebook could not be run or stored.</param>
internal sealed record NotebookReport(int ExitCode, string Problems, string? Summary)
{
    public void WriteTo(TextWriter output, TextWriter error)
    {
        error.Write(Problems);
        if (Summary is not null)
        {
            output.WriteLine(Summary);
        }
    }
}
