using Microsoft.DotNet.Interactive.Formatting;
using Overstress.Notebooks;

namespace Overstress.Interactive;

/// <summary>Shows the library's values as HTML, with plain text beside it for viewers that show no HTML.</summary>
internal static class ValueFormats
{
    /// <summary>Laying a value out can be slow, so its text reuses the layout that its HTML has just made.</summary>
    [ThreadStatic]
    private static (object Value, IDisplay Layout)? lastShown;

    public static void Register()
    {
        // Other values show as plain text: the kernel's own HTML repeats a style sheet in every output.
        Formatter.DefaultMimeType = PlainTextFormatter.MimeType;
        foreach (var type in Display.Types)
        {
            Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
            Formatter.Register(type, WriteHtml, HtmlFormatter.MimeType);
            Formatter.Register(type, WriteText, PlainTextFormatter.MimeType);
        }
    }

    private static void WriteHtml(object value, TextWriter writer)
    {
        var layout = Display.All(value);
        lastShown = (value, layout);
        writer.Write(layout.ToHtml());
    }

    private static bool WriteText(object value, FormatContext context)
    {
        var last = lastShown;
        lastShown = null;

        // Inside a list or a tuple a whole table has no room, and the kernel's own form stays.
        if (context.Depth > 1)
        {
            return false;
        }

        var layout = ReferenceEquals(last?.Value, value) ? last!.Value.Layout : Display.All(value);
        context.Writer.Write(layout.ToString());
        return true;
    }
}
