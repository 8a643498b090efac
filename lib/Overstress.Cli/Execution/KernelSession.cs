using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Execution;

/// <summary>A fresh C# kernel. This is the only type that knows .NET Interactive, which is archived.</summary>
internal sealed class KernelSession : IDisposable
{
    private readonly CompositeKernel kernel;

    public KernelSession()
    {
        Formatter.ResetToDefault();
        kernel = new CompositeKernel { new CSharpKernel().UseKernelHelpers() }.UseImportMagicCommand();
        kernel.DefaultKernelName = "csharp";
    }

    /// <summary>Runs one cell. If it fails, the last output is an error that gives the cause.</summary>
    public List<Output> Execute(string code)
    {
        var outputs = new List<Output>();
        var displayed = new Dictionary<string, int>();
        string? failure = null;
        using (
            kernel.KernelEvents.Subscribe(happening =>
            {
                lock (outputs)
                {
                    switch (happening)
                    {
                        case CommandFailed failed:
                            failure ??= Cause(failed);
                            break;
                        case StandardOutputValueProduced or StandardErrorValueProduced:
                            AppendText(outputs, (DisplayEvent)happening);
                            break;
                        case DisplayEvent { FormattedValues.Count: > 0 } display:
                            Show(outputs, displayed, display);
                            break;
                    }
                }
            })
        )
        {
            kernel.SendAsync(new SubmitCode(code)).GetAwaiter().GetResult();
        }

        return failure is null ? outputs : [.. outputs, Output.Error(failure)];
    }

    public void Dispose() => kernel.Dispose();

    private static void AppendText(List<Output> outputs, DisplayEvent written)
    {
        var name = written is StandardErrorValueProduced ? "stderr" : "stdout";
        var text = string.Concat(written.FormattedValues.Select(value => value.Value)).ReplaceLineEndings("\n");
        if (outputs.LastOrDefault()?.StreamName == name)
        {
            outputs[^1].Continue(text);
        }
        else
        {
            outputs.Add(Output.Stream(name, text));
        }
    }

    // As in Jupyter, an update replaces the display that has its id, and shows nothing if there is none.
    private static void Show(List<Output> outputs, Dictionary<string, int> displayed, DisplayEvent display)
    {
        var output = Output.Display(
            display.FormattedValues.Select(value => (value.MimeType, value.Value.ReplaceLineEndings("\n")))
        );
        if (display is not DisplayedValueUpdated)
        {
            displayed[display.ValueId ?? ""] = outputs.Count;
            outputs.Add(output);
        }
        else if (displayed.TryGetValue(display.ValueId, out var index))
        {
            outputs[index] = output;
        }
    }

    private static string Cause(CommandFailed failed) =>
        failed.Exception switch
        {
            null or CodeSubmissionCompilationErrorException => $"does not compile: {failed.Message.Trim()}",
            var thrown =>
                $"threw {Describe(thrown is AggregateException many ? many.Flatten().InnerExceptions[0] : thrown)}",
        };

    private static string Describe(Exception thrown) =>
        $"{thrown.GetType().Name}: {thrown.Message}"
        + (thrown.InnerException is { } inner ? $" ({Describe(inner)})" : "");
}
