using System.Text;
using Microsoft.Data.Analysis;

namespace Overstress;

/// <summary>A life test read from a file as someone saved it, with an account of how it was understood.</summary>
public sealed class LifeFile
{
    /// <summary>The most rows that a table may have.</summary>
    internal const int MostRows = 10_000_000;

    private const long MostBytes = 2L << 30;

    internal LifeFile(
        string name,
        LifeTest test,
        IReadOnlyList<ColumnReading> columns,
        IReadOnlyList<string> notes,
        IReadOnlyList<string> warnings
    ) => (Name, Test, Columns, Notes, Warnings) = (name, test, columns, notes, warnings);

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
    /// <exception cref="InvalidInputException">The file cannot be used; the message names the row, the column and the remedy.</exception>
    public static LifeFile Read(string path, ReadOptions? options = null)
    {
        try
        {
            using var stream = Directory.Exists(path) ? throw new IOException("It is a folder.") : File.OpenRead(path);
            return Read(stream, path, options ?? new());
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException
                || (error is ArgumentException && !File.Exists(path))
            )
        {
            throw new InvalidInputException(
                $"Cannot read '{path}': {(error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : error.Message)} Check the path.",
                error
            );
        }
    }

    /// <summary>Reads a data frame by the same rules as a file.</summary>
    /// <exception cref="InvalidInputException">A value cannot be used; the message names the row, the column and the remedy.</exception>
    public static LifeFile From(DataFrame frame, ReadOptions? options = null) =>
        TableReader.Read("the data frame", [new FrameTable(frame)], options ?? new());

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Test}. Columns: {string.Join("; ", Columns)}.";

    internal static LifeFile Read(Stream stream, string path, ReadOptions options)
    {
        stream = stream.CanSeek ? stream : Buffered(stream);
        if (stream.Length > MostBytes)
        {
            throw new InvalidInputException(
                $"{path} is larger than the limit of 2 GiB. Give rows that are alike one row with a count."
            );
        }

        var start = new byte[4096];
        Array.Resize(ref start, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        if (start is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return WorkbookTable.Read(stream, path, options);
        }

        try
        {
            return TableReader.Read(
                path,
                TextTable.Candidates(stream, path, TextEncodings.Detect(start, options.Encoding)),
                options
            );
        }
        catch (DecoderFallbackException) when (options.Encoding is null)
        {
            return TableReader.Read(path, TextTable.Candidates(stream, path, TextEncodings.Windows), options);
        }
    }

    private static MemoryStream Buffered(Stream pipe)
    {
        var (copy, chunk) = (new MemoryStream(), new byte[1 << 16]);
        for (int read; (read = pipe.Read(chunk)) > 0; )
        {
            copy.Write(
                chunk,
                0,
                copy.Length < MostBytes / 4
                    ? read
                    : throw new IOException("A pipe may carry at most 512 MiB; save the data as a file.")
            );
        }

        copy.Position = 0;
        return copy;
    }
}

/// <summary>How one column was understood.</summary>
/// <param name="Role">What it was used as: time, status, censored, count, stress, stress2, removed, mode, lower or upper.</param>
/// <param name="Header">Its header as written, with the unit from a units row.</param>
/// <param name="Meaning">For a status, what each of its values was taken to mean; otherwise null.</param>
public sealed record ColumnReading(string Role, string Header, string? Meaning)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Role} from '{Header}'{(Meaning is null ? "" : $" ({Meaning})")}";
}
