using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace Overstress.Interactive;

/// <summary>Mends the errors and the completions that the kernel sends to Jupyter.</summary>
internal static class JupyterReplies
{
    /// <summary>Call it once for a kernel.</summary>
    public static void MendIn(Kernel kernel) => kernel.AddMiddleware(Handle);

    private static Task Handle(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        var request = JupyterRequest.Current;
        if (command is SubmitCode)
        {
            request?.EditReplies(ShortenError);
        }
        else if (command is RequestCompletions)
        {
            request?.EditReplies(reply => NarrowCompletions(reply, request));
        }

        return next(command, context);
    }

    // The first entry of a traceback is the exception with its whole trace, which the others repeat.
    private static void ShortenError(object reply)
    {
        if (JupyterRequest.Read(reply, "Traceback") is not IReadOnlyList<string> { Count: > 0 } traceback)
        {
            return;
        }

        var text = ErrorText.Of(traceback[0]);
        JupyterRequest.Write(reply, "Traceback", new List<string> { text });
        JupyterRequest.Write(reply, "EValue", text);
    }

    private static void NarrowCompletions(object reply, JupyterRequest request)
    {
        if (JupyterRequest.Read(reply, "Matches") is not IReadOnlyList<string> offered)
        {
            return;
        }

        var cursor = Math.Clamp(request.Cursor, 0, request.Code.Length);
        var completions = Completions.Of(request.Code[..cursor], offered);
        JupyterRequest.Write(reply, "Matches", completions.Matches);
        JupyterRequest.Write(reply, "CursorStart", completions.Start);
        JupyterRequest.Write(reply, "CursorEnd", cursor);
    }
}
