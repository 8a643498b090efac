using System.Text.RegularExpressions;

namespace Overstress.Interactive;

/// <summary>What a reader of Jupyter is shown of an exception.</summary>
internal static partial class ErrorText
{
    private const string Interrupted = "Stopped by the interrupt button.";

    private static readonly string[] Wrappers =
    [
        "System.AggregateException",
        "System.Reflection.TargetInvocationException",
    ];

    /// <summary>The library throws these on purpose, with a message for the reader.</summary>
    private static readonly string[] Refusals =
    [
        "System.ArgumentException",
        "System.ArgumentNullException",
        "System.ArgumentOutOfRangeException",
        "System.InvalidOperationException",
        "System.NotSupportedException",
        "System.Collections.Generic.KeyNotFoundException",
    ];

    /// <summary>
    /// The message alone for an error of the library's. Any other keeps its trace, since that may be all there is to
    /// go by.
    /// </summary>
    /// <param name="exception">An exception as its <see cref="Exception.ToString"/> gives it.</param>
    public static string Of(string exception)
    {
        var text = exception.ReplaceLineEndings("\n");
        var thrown = Head().Match(Unwrapped(text));
        if (!thrown.Success)
        {
            return text;
        }

        var type = thrown.Groups["type"].Value;
        if (type == typeof(OperationCanceledException).FullName)
        {
            return Interrupted;
        }

        var isRefusal = Refusals.Contains(type) && IsOurs(ThrowingFrame().Match(text).Groups["method"].Value);
        return IsOurs(type) || isRefusal ? thrown.Groups["message"].Value : text;
    }

    private static bool IsOurs(string name) => name.StartsWith("Overstress.", StringComparison.Ordinal);

    /// <summary>Work on several cores wraps what it throws, and so does the display of a lazy query.</summary>
    private static string Unwrapped(string text)
    {
        const string Arrow = "\n ---> ";
        while (Wrappers.Any(wrapper => text.StartsWith(wrapper, StringComparison.Ordinal)))
        {
            var inner = text.IndexOf(Arrow, StringComparison.Ordinal);
            if (inner < 0)
            {
                break;
            }

            text = text[(inner + Arrow.Length)..];
        }

        return text;
    }

    // The message ends where the trace or an inner exception begins.
    [GeneratedRegex(@"\A(?<type>[\w.]+Exception): (?<message>.*?)(\n   at |\n ---> |\z)", RegexOptions.Singleline)]
    private static partial Regex Head();

    // The first frame that is not one of .NET's own helpers for throwing, such as ThrowIfNegative.
    [GeneratedRegex(@"\n   at (?!System\.\w*(Exception|ThrowHelper)\.)(?<method>\S+)")]
    private static partial Regex ThrowingFrame();
}
