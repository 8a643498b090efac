using System.Security.Cryptography;

namespace Overstress;

/// <summary>The end of every record in a part: the start of the SHA-256 of the rest, which shows damage.</summary>
internal static class RecordCheck
{
    public const int Size = 8;

    public static void Write(Span<byte> record) => Of(record).CopyTo(record[^Size..]);

    public static bool Holds(ReadOnlySpan<byte> record) => Of(record).SequenceEqual(record[^Size..]);

    private static ReadOnlySpan<byte> Of(ReadOnlySpan<byte> record) => SHA256.HashData(record[..^Size]).AsSpan(..Size);
}
