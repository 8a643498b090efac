using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>A life test read from a file as someone saved it, with an account of how it was understood.</summary>
public sealed class LifeFile
{
    private LifeFile(
        string name,
        LifeTest test,
        IReadOnlyList<ColumnReading> columns,
        IReadOnlyList<string> notes,
        IReadOnlyList<string> warnings
    )
    {
        Name = name;
        Test = test;
        Columns = columns;
        Notes = notes;
        Warnings = warnings;
    }

    /// <summary>The file's name, without its folder.</summary>
    public string Name { get; }

    /// <summary>The test.</summary>
    public LifeTest Test { get; }

    /// <summary>The columns that were used, and for what.</summary>
    public IReadOnlyList<ColumnReading> Columns { get; }

    /// <summary>How the file was read, and everything in it that was passed over.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>What was assumed that the user should check.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a CSV, TSV or Excel file. The content decides which, not the name.</summary>
    /// <exception cref="InvalidInputException">
    /// The file cannot be used; the message names the row, the column and the remedy.
    /// </exception>
    public static LifeFile Read(string path, ReadOptions? options = null)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new IOException("It is a folder.");
            }

            using var stream = File.OpenRead(path);
            return Read(stream, path, options ?? new ReadOptions());
        }
        catch (Exception error) when (IsAboutPath(error, path))
        {
            var isMissing = error is FileNotFoundException or DirectoryNotFoundException;
            var reason = isMissing ? "there is no such file." : error.Message;
            throw new InvalidInputException($"Cannot read '{path}': {reason} Check the path.", error);
        }
    }

    /// <summary>Reads a data frame by the same rules as a file.</summary>
    /// <exception cref="InvalidInputException">
    /// A value cannot be used; the message names the row, the column and the remedy.
    /// </exception>
    public static LifeFile From(DataFrame frame, ReadOptions? options = null) =>
        FromCells("the data frame", [new FrameTable(frame)], options ?? new ReadOptions());

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Test}. Columns: {string.Join("; ", Columns)}.";

    internal static LifeFile Read(Stream stream, string path, ReadOptions options)
    {
        var file = new TableFile(stream, path) { Sheet = options.Sheet, EncodingName = options.Encoding };
        return file.Read(tables => FromCells(path, tables, options));
    }

    /// <summary>From cells to the layout of the table, to the meaning of its columns, to observations.</summary>
    private static LifeFile FromCells(string source, IReadOnlyList<ITable> tables, ReadOptions options)
    {
        var header = HeaderSearch.Find(source, tables, options);

        var map = RoleChoice.Choose(header, options);
        var columns = ColumnReader.Read(map, options);
        new ColumnDoubts(columns).RefuseLikelyMisreading();
        var warnings = new ColumnWarnings(columns, options.Acceleration).Find();

        var (test, rowsWithoutEffect) = new ObservationReader(columns, options.Acceleration).Read();

        var name = UserText.Printable(Path.GetFileName(source));
        var notes = ReadingAccount.Notes(columns, rowsWithoutEffect);
        return new LifeFile(name, test, ReadingAccount.Columns(columns), notes, warnings);
    }

    private static bool IsAboutPath(Exception error, string path)
    {
        var isMalformedPath = error is ArgumentException && !File.Exists(path);
        return isMalformedPath || error is IOException or UnauthorizedAccessException;
    }
}
