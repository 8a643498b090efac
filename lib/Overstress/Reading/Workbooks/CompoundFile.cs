using System.Buffers.Binary;
using System.Text;

namespace Overstress;

/// <summary>
/// The container of an .xls file: a small file system, whose streams are chains of sectors. Microsoft's [MS-CFB]
/// describes it.
/// </summary>
internal sealed class CompoundFile
{
    private const int SectorShiftAt = 30;
    private const int DirectoryStartAt = 48;
    private const int SmallTableStartAt = 60;
    private const int MoreTableListAt = 68;
    private const int TableListAt = 76;
    private const int HeaderBytes = 512;

    private const int EntryBytes = 128;
    private const int EntryNameBytes = 64;
    private const int EntryStartAt = 116;
    private const int EntryLengthAt = 120;

    /// <summary>A stream shorter than this is kept in small sectors, inside the stream of the first entry.</summary>
    private const int ShortestLargeStream = 4096;

    private const int SmallSectorBytes = 64;

    private readonly byte[] file;
    private readonly int sectorBytes;

    /// <summary>For each sector, the next of its chain. A negative number ends a chain.</summary>
    private readonly byte[] table;

    public CompoundFile(Stream stream)
    {
        file = new byte[stream.Length];
        stream.Position = 0;
        stream.ReadExactly(file);
        sectorBytes = 1 << file[SectorShiftAt];
        table = ReadTable();
    }

    /// <summary>The first stream that has one of the names; empty if there is none.</summary>
    public byte[] Find(params string[] names)
    {
        var entries = Chain(IntAt(file, DirectoryStartAt)).Chunk(EntryBytes).ToList();
        var entry = names.Select(name => entries.Find(each => IsCalled(each, name))).FirstOrDefault(e => e is not null);
        if (entry is null)
        {
            return [];
        }

        var start = IntAt(entry, EntryStartAt);
        if (IntAt(entry, EntryLengthAt) >= ShortestLargeStream)
        {
            return Chain(start);
        }

        var smallSectors = Chain(IntAt(entries[0], EntryStartAt));
        var smallTable = Chain(IntAt(file, SmallTableStartAt));
        return Follow(smallTable, start, smallSectors, SmallSectorBytes);
    }

    private static int IntAt(ReadOnlySpan<byte> bytes, int place) =>
        BinaryPrimitives.ReadInt32LittleEndian(bytes[place..]);

    private static bool IsCalled(byte[] entry, string name) =>
        Encoding
            .Unicode.GetString(entry, 0, EntryNameBytes)
            .StartsWith($"{name}\0", StringComparison.OrdinalIgnoreCase);

    private static byte[] Follow(byte[] nextOf, int start, ReadOnlySpan<byte> sectors, int size)
    {
        using var chain = new MemoryStream();
        for (var sector = start; sector >= 0; sector = IntAt(nextOf, sector * sizeof(int)))
        {
            var rest = sectors[(sector * size)..];
            chain.Write(rest[..Math.Min(size, rest.Length)]);
            RefuseLoop(chain, sectors.Length);
        }

        return chain.ToArray();
    }

    private static void RefuseLoop(MemoryStream gathered, int mostBytes)
    {
        if (gathered.Length > mostBytes)
        {
            throw new InvalidDataException("its sectors form a loop");
        }
    }

    private byte[] Chain(int start) => Follow(table, start, file.AsSpan(sectorBytes), sectorBytes);

    private ReadOnlySpan<byte> Sector(int number)
    {
        var rest = file.AsSpan((number + 1) * sectorBytes);
        return rest[..Math.Min(sectorBytes, rest.Length)];
    }

    /// <summary>
    /// The header lists the table's first sectors. Each further list ends with the place of the next.
    /// </summary>
    private byte[] ReadTable()
    {
        using var list = new MemoryStream();
        list.Write(file.AsSpan(TableListAt..HeaderBytes));
        var more = IntAt(file, MoreTableListAt);
        while (more >= 0)
        {
            list.Write(Sector(more)[..^sizeof(int)]);
            RefuseLoop(list, file.Length);
            more = IntAt(Sector(more), sectorBytes - sizeof(int));
        }

        using var whole = new MemoryStream();
        var sectors = list.ToArray().Chunk(sizeof(int)).Select(bytes => IntAt(bytes, 0));
        foreach (var sector in sectors.TakeWhile(sector => sector >= 0))
        {
            whole.Write(Sector(sector));
            RefuseLoop(whole, file.Length);
        }

        return whole.ToArray();
    }
}
