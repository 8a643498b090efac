using System.Text;

namespace Overstress;

/// <summary>A file that holds a table, as text or as a workbook. The content decides which, not the name.</summary>
/// <param name="stream">The file's bytes. It may be a pipe.</param>
/// <param name="path">What messages call the file.</param>
internal sealed class TableFile(Stream stream, string path)
{
    /// <summary>Enough of a file to tell its kind and its encoding.</summary>
    private const int BytesToInspect = 4096;

    private const int PipeChunkBytes = 1 << 16;

    /// <summary>The sheet that the user chose, if any.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding that the user named, if any.</summary>
    public string? EncodingName { get; init; }

    /// <summary>Opens a file even while another program, such as Excel, holds it for writing.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Calls <paramref name="read"/> with the tables that the file could be, and returns its result.</summary>
    /// <remarks>
    /// Cells are fetched only as they are read, so a wrong encoding or a damaged workbook shows during that call.
    /// </remarks>
    public T Read<T>(Func<IReadOnlyList<ITable>, T> read)
    {
        var file = stream.CanSeek ? stream : CopyToMemory(stream);
        if (file.Length > TableLimits.MostFileBytes)
        {
            throw new InvalidInputException(
                $"{path} is larger than the limit of 2 GiB. Give rows that are alike one row with a count."
            );
        }

        var start = FirstBytes(file);
        if (WorkbookFile.StartsLikeOne(start))
        {
            return WorkbookFile.Read(file, path, Sheet, read);
        }

        var encoding = EncodingName is null ? TextEncodings.Detect(start) : TextEncodings.Named(EncodingName);
        try
        {
            return read(TextFile.Tables(file, path, encoding));
        }
        catch (DecoderFallbackException) when (EncodingName is null)
        {
            return read(TextFile.Tables(file, path, TextEncodings.Windows));
        }
    }

    private static ReadOnlySpan<byte> FirstBytes(Stream file)
    {
        var buffer = new byte[BytesToInspect];
        var length = file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        return buffer.AsSpan(0, length);
    }

    /// <summary>A table is read more than once, which a pipe does not allow.</summary>
    private static MemoryStream CopyToMemory(Stream pipe)
    {
        var copy = new MemoryStream();
        var chunk = new byte[PipeChunkBytes];
        var length = pipe.Read(chunk);
        while (length > 0)
        {
            if (copy.Length >= TableLimits.MostPipedBytes)
            {
                throw new IOException("A pipe may carry at most 512 MiB; save the data as a file.");
            }

            copy.Write(chunk, 0, length);
            length = pipe.Read(chunk);
        }

        copy.Position = 0;
        return copy;
    }
}
