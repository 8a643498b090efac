using Overstress.Cli.Documents;
using Overstress.Interactive;

namespace Overstress.Cli.Execution;

/// <summary>Gathers what one running cell shows, as the outputs that Jupyter would store.</summary>
internal sealed class CellOutputs : ICellListener
{
    private readonly List<Output> outputs = [];
    private readonly Dictionary<string, int> positionOfDisplay = [];
    private string? failure;

    /// <summary>The outputs in order. If the cell failed, the last is an error that gives the cause.</summary>
    public List<Output> ToList()
    {
        var all = new List<Output>(outputs);
        if (failure is not null)
        {
            all.Add(Output.Error(failure));
        }

        return all;
    }

    public void Printed(string streamName, string text)
    {
        var last = outputs.LastOrDefault();
        if (last is not null && last.StreamName == streamName)
        {
            last.Continue(text);
        }
        else
        {
            outputs.Add(Output.Stream(streamName, text));
        }
    }

    public void Displayed(string id, IEnumerable<(string MediaType, string Content)> forms)
    {
        positionOfDisplay[id] = outputs.Count;
        outputs.Add(Output.Display(forms));
    }

    // As in Jupyter, an update replaces the display that has its id, and shows nothing if there is none.
    public void Updated(string id, IEnumerable<(string MediaType, string Content)> forms)
    {
        if (positionOfDisplay.TryGetValue(id, out var position))
        {
            outputs[position] = Output.Display(forms);
        }
    }

    // One fault can fail several nested commands, and the first is its cause.
    public void Failed(string cause) => failure ??= cause;
}
