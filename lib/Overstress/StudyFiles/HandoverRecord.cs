using System.Buffers.Binary;
using System.Text;

namespace Overstress;

/// <summary>
/// Says that the blocks after it were computed by another release than those before. It is −1 in place of a block's
/// index (8 bytes), the length of the release's name (2), that name in UTF-8, and a <see cref="RecordCheck"/>.
/// </summary>
/// <remarks>
/// It stands among the blocks, so that it goes wherever the part is copied, and no saved byte has to be rewritten.
/// </remarks>
internal static class HandoverRecord
{
    private const long Mark = -1;
    private const int LengthAt = sizeof(long);
    private const int NameAt = LengthAt + sizeof(ushort);

    public static byte[] Encode(string release)
    {
        var name = Encoding.UTF8.GetBytes(release);
        var record = new byte[NameAt + name.Length + RecordCheck.Size];
        BinaryPrimitives.WriteInt64LittleEndian(record, Mark);
        BinaryPrimitives.WriteUInt16LittleEndian(record.AsSpan(LengthAt), (ushort)name.Length);
        name.CopyTo(record, NameAt);
        RecordCheck.Write(record);
        return record;
    }

    /// <summary>The release that takes over here. If no sound record says so, null, and the stream stays put.</summary>
    public static string? Read(Stream part)
    {
        var start = part.Position;
        var release = ReadRelease(part);
        if (release is null)
        {
            part.Position = start;
        }

        return release;
    }

    private static string? ReadRelease(Stream part)
    {
        var record = new byte[NameAt];
        if (!TryFill(part, record) || BinaryPrimitives.ReadInt64LittleEndian(record) != Mark)
        {
            return null;
        }

        var nameLength = BinaryPrimitives.ReadUInt16LittleEndian(record.AsSpan(LengthAt));
        Array.Resize(ref record, NameAt + nameLength + RecordCheck.Size);
        if (!TryFill(part, record.AsSpan(NameAt)) || !RecordCheck.Holds(record))
        {
            return null;
        }

        return Encoding.UTF8.GetString(record, NameAt, nameLength);
    }

    private static bool TryFill(Stream part, Span<byte> buffer) =>
        part.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) == buffer.Length;
}
