using System.Diagnostics;
using Overstress.Tests.Differential;
using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>Times a fit and its default analysis on random tests of 6 to 200 units, a third of them in steps.</summary>
internal static class Slowest
{
    public const int DefaultCount = 1000;
    private const int Named = 10;

    /// <summary>Small cases, two of each family, that run first so that the timed ones need no compiling.</summary>
    private const int WarmUpCases = 22;

    /// <summary>Enough runs for the plain analysis to be compiled at full optimisation.</summary>
    private const int PlainRuns = 101;

    public static void Print(int count, int first = 0)
    {
        for (var number = 0; number < WarmUpCases; number++)
        {
            Seconds(RandomCase.Numbered(number));
            Seconds(RandomCase.Numbered(first + number));
        }

        var timings = Enumerable
            .Range(first, count)
            .Select(number => RandomCase.Numbered(number, large: true))
            .Select(drawn => new Timing(drawn, Seconds(drawn)))
            .OrderByDescending(timing => timing.Seconds)
            .ToArray();
        var plainCase = PlainWeibull();
        var plain = Enumerable.Range(0, PlainRuns).Select(_ => Seconds(plainCase)).Order().ElementAt(PlainRuns / 2);

        Console.WriteLine("| Test | Seconds | Ratio to plain |\n|---|---|---|");
        PrintRow($"Plain: {plainCase.Description}", plain);
        PrintRow($"Median of {count}", timings[count / 2].Seconds);
        foreach (var timing in timings.Take(Named))
        {
            PrintRow($"Case {timing.Case.Number}: {timing.Case.Description}", timing.Seconds);
        }

        void PrintRow(string name, double seconds) =>
            Console.WriteLine(Invariant($"| {name} | {seconds:F4} | {seconds / plain:F1} |"));
    }

    /// <summary>The first case with a Weibull life, an Arrhenius link, constant stress and 50 exact failures.</summary>
    private static RandomCase PlainWeibull() =>
        Enumerable
            .Range(0, int.MaxValue)
            .Select(number => RandomCase.Numbered(number, large: true))
            .Where(drawn => drawn.Families == "weibull" && drawn.Recording == Recording.Exact)
            .Where(drawn => drawn.Model.Design.Name == "arrhenius" && !drawn.Model.Design.HasSteps)
            .First(drawn => drawn.Model.Held is null && drawn.Rows.Count(row => row.IsFailure) >= 50);

    private static double Seconds(RandomCase drawn)
    {
        var model = drawn.LibraryModel();
        var test = drawn.LibraryTest();
        var start = Stopwatch.GetTimestamp();
        try
        {
            _ = new Analysis(model.Fit(test));
        }
        catch (InvalidInputException refusal)
        {
            Console.Error.WriteLine($"Case {drawn.Number} was refused: {refusal.Message}");
        }

        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private sealed record Timing(RandomCase Case, double Seconds);
}
