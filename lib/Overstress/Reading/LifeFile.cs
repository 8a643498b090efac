using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>A life test read from a file as someone saved it, with an account of how it was understood.</summary>
public sealed partial class LifeFile
{
    private LifeFile(
        Header header,
        LifeTest test,
        IReadOnlyList<ColumnReading> columns,
        IEnumerable<string> notes,
        IEnumerable<string> warnings
    )
    {
        Name = UserText.Printable(Path.GetFileName(header.Source));
        Test = test;
        Columns = columns;
        Notes = [.. notes, .. header.Table.Notes];
        Warnings = [.. warnings, .. header.Table.Warnings];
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
                throw new IOException("It is a folder. Check the path.");
            }

            using var stream = TableFile.OpenShared(path);
            return Read(stream, path, options ?? new ReadOptions());
        }
        catch (Exception error) when (IsAboutPath(error, path))
        {
            var isMissing = error is FileNotFoundException or DirectoryNotFoundException;
            var reason = isMissing ? "there is no such file. Check the path." : error.Message;
            throw new InvalidInputException($"Cannot read '{path}': {reason}", error);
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
        if (options.Layout is not null && !Enum.IsDefined(options.Layout.Value))
        {
            throw new InvalidInputException($"There is no layout {options.Layout}. Give a FileLayout, or null.");
        }

        var wideSearch = new WideSearch(source, tables, options);
        if (options.Layout == FileLayout.Wide)
        {
            return ReadWide(wideSearch.Require(), options);
        }

        Header? header = null;
        WideHeader? wide;
        try
        {
            header = HeaderSearch.Find(source, tables, options);
            wide = wideSearch.InPlaceOf(header);
            if (wide is null)
            {
                return ReadRowsOrBlocks(header, options);
            }
        }
        catch (InvalidInputException error)
        {
            // A wide table has no column of times, and a title above it can pass for a header.
            wide = wideSearch.Recognise();
            if (wide is null && header is null && WideOffer(wideSearch, options) is { } offer)
            {
                throw new InvalidInputException($"{error.Message}\n  {offer}", error);
            }

            if (wide is null)
            {
                throw;
            }
        }

        return ReadWide(wide, options);
    }

    /// <summary>Headings among the rows always end in an error, so no other table is searched for them.</summary>
    private static LifeFile ReadRowsOrBlocks(Header header, ReadOptions options)
    {
        try
        {
            return ReadRows(header, options);
        }
        catch (InvalidInputException)
        {
            if (BlockHeadings.InColumns(header) is not { } withStresses)
            {
                throw;
            }

            return ReadRows(withStresses, options);
        }
    }

    /// <summary>A table with a column of times: its rows are units, or count the failures among them.</summary>
    private static LifeFile ReadRows(Header header, ReadOptions options)
    {
        var tallySearch = new TallySearch(header, options);
        if (tallySearch.Read() is var (table, reading))
        {
            return FromTallies(table, reading, options);
        }

        return ReadUnits(header, options, tallySearch.Doubt ?? WideSearch.DoubtAbout(header, options));
    }

    private static LifeFile ReadUnits(Header header, ReadOptions options, string? doubtOfLayout)
    {
        var map = RoleChoice.Choose(header, options);
        var columns = ColumnReader.Read(map, options);
        new ColumnDoubts(columns).RefuseLikelyMisreading();
        var warnings = new ColumnWarnings(columns, options.Acceleration).Find();

        var (test, rowsWithoutEffect) = new ObservationReader(columns, options.Acceleration).Read();

        if (doubtOfLayout is not null)
        {
            warnings.Insert(0, doubtOfLayout);
        }

        var notes = ReadingAccount.Notes(columns, rowsWithoutEffect);
        return new LifeFile(header, test, ReadingAccount.Columns(columns), notes, warnings);
    }

    private static bool IsAboutPath(Exception error, string path)
    {
        var isMalformedPath = error is ArgumentException && !File.Exists(path);
        return isMalformedPath || error is IOException or UnauthorizedAccessException;
    }
}
