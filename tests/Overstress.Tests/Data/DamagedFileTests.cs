using System.Text;
using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class DamagedFileTests
{
    /// <summary>The bytes that are most likely to change how a file is read.</summary>
    private static ReadOnlySpan<byte> TellingBytes => "\",;\t\n\r+-.0123456789e#<>= \0"u8;

    [Fact]
    public void Any_bytes_give_a_result_or_a_clear_error()
    {
        var random = new SeededRandom(1);
        var originals = Originals();
        var filesRead = 0;
        for (var trial = 0; trial < 6000; trial++)
        {
            var bytes = Damage(originals[trial % originals.Length], random);
            var options = trial % 3 == 0 ? new ReadOptions() : Thermal;
            var error = Record.Exception(() => Assert.NotEmpty(Read(bytes, options).Test.Observations));
            if (error is null)
            {
                filesRead++;
                continue;
            }

            var isClear = error is InvalidInputException && error.Message.Contains(Name, StringComparison.Ordinal);
            Assert.True(isClear, $"{Convert.ToHexString(bytes)}: {error}");
        }

        // The damage is neither always fatal nor always harmless.
        Assert.InRange(filesRead, 50, 5000);
    }

    private static byte[][] Originals()
    {
        var everyRole =
            "Title\ntime,status,count,stress,removed,cause,lower,upper,note\nh,,,°C,,,,,\n"
            + "910.5,1,1,80,2,a,,,\"x\"\n2000+,0,3,80,0,,,,y\n9,1,2,120,0,a+b,3,9,z\n";
        var european = "\uFEFFsep=;\r\nhours;failed;temp\r\n1,5;T;80\r\n1.234;F;90\r\n";
        object?[][] sheet =
        [
            ["time", "stress"],
            [1.0, 80.0],
            ["2+", 90.0],
        ];
        var zeros = new byte[40];
        return [Encoding.UTF8.GetBytes(everyRole), Encoding.Unicode.GetBytes(european), TestWorkbook.Of(sheet), zeros];
    }

    /// <summary>In one to five places, replaces up to two bytes by up to two others.</summary>
    private static byte[] Damage(byte[] original, SeededRandom random)
    {
        var bytes = original.ToList();
        var edits = 1 + random.Next(5);
        for (var edit = 0; edit < edits; edit++)
        {
            var place = random.Next(bytes.Count);
            var mostRemoved = Math.Min(2, bytes.Count - place);
            bytes.RemoveRange(place, count: random.Next(mostRemoved + 1));

            var inserted = random.Next(3);
            for (var i = 0; i < inserted; i++)
            {
                bytes.Insert(place + i, RandomByte(random));
            }
        }

        return [.. bytes];
    }

    private static byte RandomByte(SeededRandom random)
    {
        var isTelling = random.Next(3) > 0;
        return isTelling ? TellingBytes[random.Next(TellingBytes.Length)] : (byte)random.Next(256);
    }
}
