using System.Buffers.Binary;

namespace Overstress;

/// <summary>
/// How a block is stored: its index (8 bytes), the vector width (1), then for each answer three doubles and a status
/// (25), and a <see cref="RecordCheck"/>. Numbers are little-endian.
/// </summary>
internal static class BlockRecord
{
    private const int VectorWidthAt = sizeof(long);
    private const int AnswersAt = VectorWidthAt + 1;

    // Places within one answer, which starts with its estimate.
    private const int LowerAt = sizeof(double);
    private const int UpperAt = 2 * sizeof(double);
    private const int StatusAt = 3 * sizeof(double);
    private const int AnswerSize = StatusAt + 1;

    public static int Size(int answers) => AnswersAt + answers * AnswerSize + RecordCheck.Size;

    public static int VectorWidth(byte[] record) => record[VectorWidthAt];

    public static bool IsSound(byte[] record, Block block) =>
        BinaryPrimitives.ReadInt64LittleEndian(record) == block.Index && RecordCheck.Holds(record);

    public static byte[] Encode(Block block, Answer[] answers)
    {
        var record = new byte[Size(answers.Length)];
        BinaryPrimitives.WriteInt64LittleEndian(record, block.Index);
        record[VectorWidthAt] = (byte)Lanes.Count;
        foreach (var (index, answer) in answers.Index())
        {
            var place = record.AsSpan(AnswersAt + index * AnswerSize);
            BinaryPrimitives.WriteDoubleLittleEndian(place, answer.Estimate);
            BinaryPrimitives.WriteDoubleLittleEndian(place[LowerAt..], answer.Lower);
            BinaryPrimitives.WriteDoubleLittleEndian(place[UpperAt..], answer.Upper);
            place[StatusAt] = (byte)answer.Status;
        }

        RecordCheck.Write(record);
        return record;
    }

    public static IEnumerable<Answer> Decode(byte[] record)
    {
        for (var offset = AnswersAt; offset < record.Length - RecordCheck.Size; offset += AnswerSize)
        {
            yield return DecodeAnswer(record.AsSpan(offset));
        }
    }

    private static Answer DecodeAnswer(ReadOnlySpan<byte> place)
    {
        var estimate = BinaryPrimitives.ReadDoubleLittleEndian(place);
        var lower = BinaryPrimitives.ReadDoubleLittleEndian(place[LowerAt..]);
        var upper = BinaryPrimitives.ReadDoubleLittleEndian(place[UpperAt..]);
        return new Answer(estimate, lower, upper, (FitStatus)place[StatusAt]);
    }
}
