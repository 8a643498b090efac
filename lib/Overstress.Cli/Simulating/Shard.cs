using System.Globalization;

namespace Overstress.Cli.Simulating;

/// <summary>Which part of a study to run, counting from 1, and of how many.</summary>
internal sealed record Shard(int Number, int Count)
{
    private const int MostShards = 100_000;

    public static Shard Whole => new(Number: 1, Count: 1);

    /// <summary>Reads the value of <c>--shard</c>, such as 3/8.</summary>
    public static Shard Parse(string text)
    {
        var halves = text.Split('/');
        if (halves.Length != 2 || !TryRead(halves[0], out var number) || !TryRead(halves[1], out var count))
        {
            throw NotAPart(text);
        }

        if (number < 1 || number > count || count > MostShards)
        {
            throw NotAPart(text);
        }

        return new Shard(number, count);
    }

    private static bool TryRead(string text, out int number) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out number);

    private static InvalidInputException NotAPart(string text) =>
        new($"--shard: '{text}' is not a part. Write I/N with I from 1 to N, and N at most {MostShards}, as in 3/8.");
}
