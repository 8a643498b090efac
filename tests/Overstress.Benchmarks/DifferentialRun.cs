using System.Diagnostics;
using System.Globalization;
using Overstress.Tests.Differential;
using static System.FormattableString;

namespace Overstress.Benchmarks;

/// <summary>
/// <c>differential FIRST LAST</c> prints the disagreements in a range of the differential test's cases; three or more
/// numbers are a list. <c>differential NUMBER</c> prints one case in full. <c>--no-profiles</c>, <c>--steps</c> and
/// <c>--constant</c> do less. <c>--large</c> takes the cases that <c>slowest</c> names.
/// </summary>
internal static class DifferentialRun
{
    private static readonly string[] Flags = ["--no-profiles", "--steps", "--constant", "--large"];
    private static readonly TimeSpan Slow = TimeSpan.FromSeconds(2);

    public static void Print(string[] arguments)
    {
        var words = arguments.Where(argument => !Flags.Contains(argument)).ToArray();
        if (words.Length == 0 || !words.All(word => ushort.TryParse(word, out _)))
        {
            Console.Error.WriteLine(
                $"Give a case's number, a first and a last, or a longer list, and any of {string.Join(", ", Flags)}."
            );
            Environment.ExitCode = 2;
            return;
        }

        var numbers = Array.ConvertAll(words, word => int.Parse(word, CultureInfo.InvariantCulture));
        var withProfiles = !arguments.Contains("--no-profiles");
        var large = arguments.Contains("--large");
        if (numbers.Length == 1)
        {
            PrintCase(RandomCase.Numbered(numbers[0], large), withProfiles);
            return;
        }

        var isRange = numbers.Length == 2;
        var chosen = isRange ? Enumerable.Range(numbers[0], Math.Max(0, numbers[1] - numbers[0] + 1)) : numbers;
        var cases = chosen
            .Select(number => RandomCase.Numbered(number, large))
            .Where(drawn => !arguments.Contains(drawn.Model.Design.HasSteps ? "--constant" : "--steps"));
        PrintRange(cases, withProfiles);
    }

    private static void PrintRange(IEnumerable<RandomCase> cases, bool withProfiles)
    {
        List<string> tally = [];
        var libraryTime = TimeSpan.Zero;
        var referenceTime = TimeSpan.Zero;
        foreach (var randomCase in cases)
        {
            tally.Add("Cases");
            var clock = Stopwatch.StartNew();
            var answer = Ask(randomCase, withProfiles);
            libraryTime += Lap(clock, randomCase, "library");
            if (answer is null)
            {
                tally.Add("Exceptions");
                continue;
            }

            tally.Add($"Status {answer.Status}");
            foreach (var disagreement in new FitComparison(randomCase, answer).Run())
            {
                Console.WriteLine($"{randomCase.Number} | {randomCase.Description} | {disagreement}");
                tally.Add($"{disagreement.Evidence} {disagreement.Kind}");
            }

            referenceTime += Lap(clock, randomCase, "reference");
        }

        foreach (var (kind, count) in tally.Order().CountBy(kind => kind))
        {
            Console.WriteLine($"{count, 6} {kind}");
        }

        Console.WriteLine(Invariant($"Library {libraryTime.TotalSeconds:F1} s"));
        Console.WriteLine(Invariant($"Reference {referenceTime.TotalSeconds:F1} s"));
    }

    /// <summary>The time since the last lap. A slow one is named on the error stream.</summary>
    private static TimeSpan Lap(Stopwatch clock, RandomCase randomCase, string who)
    {
        var elapsed = clock.Elapsed;
        clock.Restart();
        if (elapsed > Slow)
        {
            Console.Error.WriteLine(Invariant($"Case {randomCase.Number} took the {who} {elapsed.TotalSeconds:F1} s"));
        }

        return elapsed;
    }

    /// <summary>Null if the library throws, which must not end a long run.</summary>
    private static LibraryAnswer? Ask(RandomCase randomCase, bool withProfiles)
    {
        try
        {
            return LibraryAnswer.To(randomCase, withProfiles);
        }
        catch (Exception exception)
        {
            Console.WriteLine($"{randomCase.Number} | {randomCase.Description} | Exception: {exception.Message}");
            return null;
        }
    }

    private static void PrintCase(RandomCase randomCase, bool withProfiles)
    {
        PrintInput(randomCase);
        var fit = randomCase.LibraryModel().Fit(randomCase.LibraryTest());
        Console.WriteLine($"\nLibrary: {fit}\nRises as: {fit.RisesAs}\nLimit: {fit.Limit}");
        var answer = LibraryAnswer.To(randomCase, withProfiles);
        Console.WriteLine(Invariant($"{answer.Status}, supremum {answer.Supremum:F6}"));
        foreach (var (target, estimate, limits, _) in answer.Quantities)
        {
            Console.WriteLine(Invariant($"{target.Quantity}: {estimate:G7}, limits {limits}"));
        }

        var comparison = new FitComparison(randomCase, answer);
        var disagreements = comparison.Run();
        Console.WriteLine("\nThe reference's summits:");
        foreach (
            var summit in comparison.Search.Summits.DistinctBy(summit => Math.Round(summit.LogLikelihood, 3)).Take(5)
        )
        {
            PrintPoint(randomCase, summit.Point);
        }

        foreach (var disagreement in disagreements)
        {
            Console.WriteLine($"\n{disagreement}");
            if (disagreement.Point is not null)
            {
                PrintPoint(randomCase, disagreement.Point);
            }
        }
    }

    private static void PrintInput(RandomCase randomCase)
    {
        var design = randomCase.Model.Design;
        Console.WriteLine($"{randomCase.Number} | {randomCase.Description}\nlower,upper,count,stress,stress2,cause");
        foreach (var row in randomCase.LibraryTest().Observations)
        {
            var upper = row.IsFailure ? Invariant($"{row.Upper}") : "";
            Console.WriteLine(
                Invariant($"{row.Lower},{upper},{row.Count},{row.Stress.First},{row.Stress.Second},{row.Cause}")
            );
        }

        Console.WriteLine($"\nModel: {randomCase.LibraryModel()}; use {design.Acceleration.Use}");
        foreach (var (start, level) in design.StepStarts.Zip(design.Levels))
        {
            Console.WriteLine(Invariant($"From {start}: {level.Stress}"));
        }

        Console.WriteLine($"Truth: {randomCase.Model.Describe(randomCase.Truth)}");
    }

    /// <summary>
    /// Prints a point with both log-likelihoods, which tells a fault of a search from one of a formula.
    /// </summary>
    private static void PrintPoint(RandomCase randomCase, double[] point)
    {
        var model = randomCase.Model;
        var ours = new ReferenceLikelihood(model, randomCase.Rows).Verified(point);
        var values = model.Free.Select(i =>
            (Quantity.Parameter(model.Parameters[i].Name), model.Parameters[i].Natural(point[i]))
        );
        string theirs;
        try
        {
            theirs = Invariant($"{randomCase.LibraryModel().At(values).LogLikelihood(randomCase.LibraryTest()):F6}");
        }
        catch (InvalidInputException)
        {
            theirs = "out of range";
        }

        Console.WriteLine(Invariant($"  {ours:F6} (library {theirs}) at {model.Describe(point)}"));
    }
}
