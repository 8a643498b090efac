using Microsoft.AspNetCore.Html;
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
        Formatter.SetPreferredMimeTypesFor(typeof(IHtmlContent), HtmlFormatter.MimeType);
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

    // The kernel also calls this for a value inside a list or a tuple, which has no HTML.
    private static void WriteText(object value, TextWriter writer)
    {
        var last = lastShown;
        lastShown = null;
        var layout = ReferenceEquals(last?.Value, value) ? last!.Value.Layout : Display.All(value);
        writer.Write(layout.ToString());
    }
}
