using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Overstress.Interactive;

/// <summary>A fresh C# kernel, in which the runner executes one notebook.</summary>
internal sealed class KernelSession : IDisposable
{
    private readonly CompositeKernel kernel;
    private readonly Lock oneEventAtATime = new();

    public KernelSession()
    {
        // Formatters are static, and would otherwise pass from one notebook to the next.
        Formatter.ResetToDefault();
        var csharp = new CSharpKernel().UseKernelHelpers();
        NameHelp.AnswerIn(csharp);
        ShortenedResults.MarkIn(csharp);
        kernel = new CompositeKernel { csharp };
        kernel.UseImportMagicCommand();
        kernel.DefaultKernelName = "csharp";
    }

    /// <summary>Runs one cell to its end.</summary>
    public void Execute(string code, ICellListener listener)
    {
        var runnable = JupyterOnlyLines.WithoutHarmless(code);
        using var subscription = kernel.KernelEvents.Subscribe(kernelEvent =>
        {
            lock (oneEventAtATime)
            {
                Report(kernelEvent, runnable, listener);
            }
        });
        kernel.SendAsync(new SubmitCode(runnable)).GetAwaiter().GetResult();
    }

    public void Dispose() => kernel.Dispose();

    private static void Report(KernelEvent kernelEvent, string code, ICellListener listener)
    {
        switch (kernelEvent)
        {
            case CommandFailed failed:
                listener.Failed(Cause(failed, code));
                break;
            case StandardOutputValueProduced printed:
                listener.Printed("stdout", Text(printed));
                break;
            case StandardErrorValueProduced printed:
                listener.Printed("stderr", Text(printed));
                break;
            case DisplayEvent display when display.FormattedValues is null || display.FormattedValues.Count == 0:
                break;
            case DisplayedValueUpdated update:
                listener.Updated(update.ValueId, Forms(update));
                break;
            case DisplayEvent display:
                listener.Displayed(display.ValueId ?? "", Forms(display));
                break;
        }
    }

    private static string Text(DisplayEvent printed) =>
        string.Concat(printed.FormattedValues.Select(form => form.Value)).ReplaceLineEndings("\n");

    private static IEnumerable<(string MediaType, string Content)> Forms(DisplayEvent display) =>
        display.FormattedValues.Select(form => (form.MimeType, form.Value.ReplaceLineEndings("\n")));

    private static string Cause(CommandFailed failed, string code)
    {
        var thrown = failed.Exception;
        if (thrown is null or CodeSubmissionCompilationErrorException)
        {
            var explanation = JupyterOnlyLines.Explanation(code, failed.Message);
            return $"does not compile: {explanation ?? failed.Message.Trim()}";
        }

        if (thrown is AggregateException several)
        {
            thrown = several.Flatten().InnerExceptions[0];
        }

        return $"threw {Describe(thrown)}";
    }

    private static string Describe(Exception thrown)
    {
        var description = $"{thrown.GetType().Name}: {thrown.Message}";
        return thrown.InnerException is null ? description : $"{description} ({Describe(thrown.InnerException)})";
    }
}
