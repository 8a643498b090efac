using System.Buffers.Binary;

namespace Overstress;

/// <summary>
/// What ExcelDataReader does not tell of an .xls file: its error values, and the day from which it counts dates.
/// Microsoft's [MS-XLS] describes the records.
/// </summary>
internal sealed class XlsRecords
{
    private const int Formula = 0x06;
    private const int EndOfPart = 0x0A;
    private const int DateSystem = 0x22;
    private const int Encryption = 0x2F;
    private const int SheetEntry = 0x85;
    private const int TruthOrError = 0x205;
    private const int StartOfPart = 0x809;

    /// <summary>A record starts with its type and its length.</summary>
    private const int HeadBytes = 4;

    /// <summary>A cell's record starts with its row, its column and its style.</summary>
    private const int ValueAt = 6;

    private readonly Dictionary<(int Sheet, int Row, int Column), string> errors = [];

    /// <summary>Where each sheet starts, leaving out those that hold only a chart or a macro.</summary>
    private readonly List<int> sheetStarts = [];

    public XlsRecords(Stream stream)
    {
        var records = new CompoundFile(stream).Find("Workbook", "Book");
        ReadPart(records, start: 0, sheet: -1);
        for (var sheet = 0; sheet < sheetStarts.Count && !IsEncrypted; sheet++)
        {
            ReadPart(records, sheetStarts[sheet], sheet);
        }
    }

    public bool CountsFrom1904 { get; private set; }

    /// <summary>
    /// Excel encrypts a protected workbook even if it opens without a password. No errors are found then.
    /// </summary>
    public bool IsEncrypted { get; private set; }

    /// <summary>The error in a cell, such as "#REF!"; null if there is none. The row counts from 1.</summary>
    public string? ErrorAt(int sheet, int row, int column) => errors.GetValueOrDefault((sheet, row, column));

    private static int ShortAt(ReadOnlySpan<byte> bytes, int place) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes[place..]);

    private static string ErrorText(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    /// <summary>Reads the part that the sheets share, or one sheet. A chart on a sheet is a part inside it.</summary>
    private void ReadPart(byte[] records, int start, int sheet)
    {
        var depth = 0;
        var place = start;
        while (place + HeadBytes <= records.Length && !IsEncrypted)
        {
            var type = ShortAt(records, place);
            var body = records.AsSpan(place + HeadBytes, ShortAt(records, place + 2));
            place += HeadBytes + body.Length;
            depth += type == StartOfPart ? 1 : 0;
            depth -= type == EndOfPart ? 1 : 0;
            if (depth == 0)
            {
                return;
            }

            if (sheet < 0)
            {
                ReadShared(type, body);
            }
            else if (depth == 1)
            {
                ReadCell(type, body, sheet);
            }
        }
    }

    private void ReadShared(int type, ReadOnlySpan<byte> body)
    {
        const int SheetTypeAt = 5;
        IsEncrypted |= type == Encryption;
        CountsFrom1904 |= type == DateSystem && body[0] == 1;
        if (type == SheetEntry && body[SheetTypeAt] == 0)
        {
            sheetStarts.Add(BinaryPrimitives.ReadInt32LittleEndian(body));
        }
    }

    private void ReadCell(int type, ReadOnlySpan<byte> body, int sheet)
    {
        if (type is not (TruthOrError or Formula))
        {
            return;
        }

        // A formula's value is a double, unless its last two bytes are all ones. Its first then says what it is.
        byte? code = (type, body[ValueAt..].ToArray()) switch
        {
            (TruthOrError, [var typed, 1, ..]) => typed,
            (Formula, [2, _, var calculated, _, _, _, 0xFF, 0xFF, ..]) => calculated,
            _ => null,
        };
        if (code is not null)
        {
            errors[(sheet, ShortAt(body, 0) + 1, ShortAt(body, 2))] = ErrorText(code.Value);
        }
    }
}
