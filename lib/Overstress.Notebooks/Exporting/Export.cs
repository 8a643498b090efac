using System.Text;

namespace Overstress.Notebooks;

/// <summary>Saves tables and charts as files for a manuscript.</summary>
public static class Export
{
    private const string Endings = "Save a table as .tex or .csv, and a chart as .svg or .pdf.";

    /// <summary>
    /// Saves a table as <c>.tex</c> or <c>.csv</c>, or a chart as <c>.svg</c> or <c>.pdf</c>, by the ending of the
    /// path. A chart needs Chromium, Chrome or Edge. The folder is made if it is not there.
    /// </summary>
    /// <param name="display">A table or a chart, or anything that shows exactly one of the kind to be saved.</param>
    /// <param name="path">The file. One that an earlier call wrote is replaced, unless it was edited since.</param>
    /// <param name="overwrite">Whether to replace any other file too.</param>
    /// <exception cref="InvalidInputException">The ending does not suit the display, or the file is not ours.</exception>
    /// <exception cref="IOException">There is no browser, or the file cannot be written.</exception>
    public static void Save(this IDisplay display, string path, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(display);
        ArgumentNullException.ThrowIfNull(path);
        if (Directory.Exists(path))
        {
            throw new InvalidInputException($"{path} is a folder. Give the name of a file.");
        }

        if (!overwrite && SavedFile.IsUsersWork(path))
        {
            throw new InvalidInputException(
                $"{path} was not written by Save, or was changed since, so it may hold your work. "
                    + "Choose another name, or pass overwrite: true."
            );
        }

        SavedFile.Write(path, Content(display, path));
    }

    /// <summary>The tables that a display shows, in order: <c>analysis.Show().Tables()[0]</c>.</summary>
    public static IReadOnlyList<Table> Tables(this IDisplay display) => [.. Parts(display).OfType<Table>()];

    /// <summary>The charts that a display shows, in order. A set of panels counts as one.</summary>
    public static IReadOnlyList<IDisplay> Charts(this IDisplay display) => [.. Parts(display).Where(IsChart)];

    private static bool IsChart(IDisplay part) =>
        part is Chart or ChartPanels { Charts.Length: > 0 } or PlainPlotlyChart;

    private static IEnumerable<IDisplay> Parts(IDisplay display) =>
        display switch
        {
            Stacked stacked => stacked.Items.SelectMany(Parts),
            Audit audit => [audit.ToTable()],
            PrintedTable printed => [printed.AsTable()],
            _ => [display],
        };

    private static byte[] Content(IDisplay display, string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".tex" => Encoding.UTF8.GetBytes(OnlyTable(display, path).ToLatex()),
            ".csv" => Encoding.UTF8.GetBytes(CsvTable.ByteOrderMark + OnlyTable(display, path).ToCsv()),
            ".svg" => ChartImage.Svg(OnlyChart(display, path)),
            ".pdf" => ChartImage.Pdf(OnlyChart(display, path)),
            _ => throw new InvalidInputException($"{path} has no ending that can be saved. {Endings}"),
        };

    private static Table OnlyTable(IDisplay display, string path) => Only(display.Tables(), "table", "Tables", path);

    private static IDisplay OnlyChart(IDisplay display, string path) => Only(display.Charts(), "chart", "Charts", path);

    private static T Only<T>(IReadOnlyList<T> found, string kind, string method, string path) =>
        found.Count switch
        {
            1 => found[0],
            0 => throw new InvalidInputException($"There is no {kind} to save as {path}. {Endings}"),
            _ => throw new InvalidInputException(
                $"There are {found.Count} {kind}s, and {path} can hold one. Choose it, as in .{method}()[0].Save(...)."
            ),
        };
}
