using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Overstress.Notebooks;

namespace Overstress.Interactive;

/// <summary>What a notebook needs under Jupyter alone: styles, plotly.js, progress bars and interrupts.</summary>
internal static class JupyterPage
{
    /// <summary>The classic Notebook shows a folded hint as plain text, with no sign that it opens.</summary>
    private const string HintStyle = ".rendered_html summary { display: list-item; cursor: pointer; }";

    // A server names the connection file kernel-ID.json. nbconvert does not, and so stores no progress bar.
    private static readonly bool HasReader = Environment
        .GetCommandLineArgs()
        .Any(argument => Path.GetFileName(argument).StartsWith("kernel-", StringComparison.Ordinal));

    /// <summary>They become an output of the running cell, so charts need no network.</summary>
    public static void SendStylesAndScripts()
    {
        var plotly = Display.PlotlyJs.Replace("</script", "<\\/script", StringComparison.Ordinal);

        // Hiding `define` and `module` makes plotly.js a global even where the page has a module loader.
        var loadPlotly = $"if (!window.Plotly) (function (define, module, exports) {{\n{plotly}\n}}).call(window);";
        var html = $"<style>{Display.Css}{HintStyle}</style><script>{loadPlotly}\n{Display.ChartScript}</script>";
        html.DisplayAs(HtmlFormatter.MimeType);
    }

    /// <summary>
    /// Gives each later cell a progress bar, the interrupt button, plain errors, help, and a note if it is shortened.
    /// </summary>
    public static void WatchCells(CSharpKernel kernel)
    {
        var isFirstSetup = RunningCell.CatchInterrupts();
        if (isFirstSetup)
        {
            JupyterReplies.MendIn(kernel);
            NameHelp.AnswerIn(kernel);
            FailedCells.GuardIn(kernel);
            kernel.AddMiddleware(WatchIfCell);
            ShortenedResults.MarkIn(kernel);
        }
    }

    private static Task WatchIfCell(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation run
    )
    {
        if (command is not SubmitCode)
        {
            return run(command, context);
        }

        var showBar = HasReader ? BarDisplay(command, context) : null;
        return RunningCell.Watch(() => run(command, context), showBar);
    }

    /// <summary>Shows one cell's bar as a single output, which each later call replaces.</summary>
    private static Action<string, bool> BarDisplay(KernelCommand command, KernelInvocationContext context)
    {
        var outputId = Guid.NewGuid().ToString();
        return (html, replacesEarlier) =>
        {
            FormattedValue[] forms = [new FormattedValue(HtmlFormatter.MimeType, html)];
            if (replacesEarlier)
            {
                context.Publish(new DisplayedValueUpdated(html, outputId, command, forms));
            }
            else
            {
                context.Publish(new DisplayedValueProduced(html, command, forms, outputId));
            }
        };
    }
}
