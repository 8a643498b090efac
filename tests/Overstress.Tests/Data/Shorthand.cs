using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Overstress.Tests;

/// <summary>Writes files, options and observations on one line each, so that a table of cases can be read.</summary>
internal static partial class Shorthand
{
    /// <summary>Reads a file whose rows are parted by " / ", under options as on the command line.</summary>
    public static LifeFile Read(string rows, string options = "") => TestFile.Read(Lines(rows), Options(options));

    public static string Refusal(string rows, string options = "") => TestFile.Refusal(Lines(rows), Options(options));

    /// <summary>"5" failed at 5, "9+" survived 9, "2..4" failed between; "x3" is a count and "@80" a stress.</summary>
    public static string Units(LifeFile file) => string.Join(' ', file.Test.Observations.Select(Write));

    private static string Lines(string rows) => rows.Replace(" / ", "\n", StringComparison.Ordinal);

    private static string Write(Observation row)
    {
        var life = row.IsInterval ? Invariant($"{row.Lower:G8}..{row.Upper:G8}") : Invariant($"{row.Time:G8}");
        var mark = row.IsFailure ? "" : "+";
        var count = row.Count == 1 ? "" : Invariant($"x{row.Count}");
        var stress = row.Stress == default ? "" : Invariant($"@{row.Stress.First}");
        var second = row.Stress.Second == 0 ? "" : Invariant($",{row.Stress.Second}");
        return life + mark + count + stress + second;
    }

    private static ReadOptions Options(string line)
    {
        var given = Option()
            .Matches(line)
            .ToDictionary(match => match.Groups["name"].Value, match => match.Groups["value"].Value);
        return new ReadOptions
        {
            Time = given.GetValueOrDefault("time"),
            Status = given.GetValueOrDefault("status"),
            Censored = given.GetValueOrDefault("censored"),
            Count = given.GetValueOrDefault("count"),
            Removed = given.GetValueOrDefault("removed"),
            Stress = given.GetValueOrDefault("stress"),
            Stress2 = given.GetValueOrDefault("stress2"),
            Mode = given.GetValueOrDefault("mode"),
            Lower = given.GetValueOrDefault("lower"),
            Upper = given.GetValueOrDefault("upper"),
            Failed = given.GetValueOrDefault("failed")?.Split(',') ?? [],
            DecimalMark = given.TryGetValue("decimal-mark", out var mark)
                ? Enum.Parse<DecimalMark>(mark, ignoreCase: true)
                : null,
            Acceleration = Model(given.GetValueOrDefault("link")),
        };
    }

    private static Acceleration? Model(string? link) =>
        link switch
        {
            "none" => Acceleration.None,
            "arrhenius" => Acceleration.Arrhenius(50),
            "power" => Acceleration.InversePower(5),
            "arrhenius,power" => Acceleration.By(Link.Arrhenius(), Link.InversePower, use: new Stress(50, 5)),
            _ => null,
        };

    [GeneratedRegex("""--(?<name>[a-z2-]+) (?:'(?<value>[^']*)'|"(?<value>[^"]*)"|(?<value>\S+))""")]
    private static partial Regex Option();
}
