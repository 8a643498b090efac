using System.Text.Json;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>A seed gives the samples that it gave in the release.</summary>
public sealed class SeedTests
{
    /// <summary>Far above the rounding of a few logarithms, and far below any change in the random numbers.</summary>
    private const double DrawnTolerance = 1e-10;

    private static readonly Dictionary<string, double[]> Released = JsonSerializer.Deserialize<
        Dictionary<string, double[]>
    >(ReleasedFiles.Text("samples.json"))!;

    public static TheoryData<string> Samples => [.. Released.Keys.Where(name => !IsStudyFile(name))];

    public static TheoryData<string> StudyFiles => [.. Released.Keys.Where(IsStudyFile)];

    [Theory, MemberData(nameof(Samples))]
    public void A_seed_gives_the_released_sample(string name)
    {
        if (SeededSamples.Fitted().TryGetValue(name, out var fitted))
        {
            AssertReleased(name, fitted(), ReleasedFiles.FittedTolerance);
            return;
        }

        // The generator itself is whole-number arithmetic, the same on every processor.
        var isStream = name.StartsWith("stream", StringComparison.Ordinal);
        AssertReleased(name, SeededSamples.Drawn()[name](), isStream ? 0 : DrawnTolerance);
    }

    [Theory, MemberData(nameof(StudyFiles))]
    public void A_study_file_opens_whole_and_simulates_the_released_tests(string name)
    {
        using var files = new ReleasedFiles(name);

        // True values are solved for by a search.
        AssertReleased(name, SeededSamples.OfStudy(files.PathOf(name)), ReleasedFiles.FittedTolerance);
    }

    [Theory, MemberData(nameof(StudyFiles))]
    public void A_study_file_runs(string name)
    {
        using var files = new ReleasedFiles(name);
        var study = StudyFile.Read(files.PathOf(name)).Study;
        var shortened = new Study(study.Cells.Take(1), study.Quantities, study.Methods, replications: 2, study.Seed);

        var rows = shortened.Run().Rows;

        Assert.Equal(study.Methods.Count * study.Quantities.Count, rows.Count);
        Assert.Contains(rows, row => row.Used > 0);
    }

    private static bool IsStudyFile(string name) => Path.GetExtension(name) == ".json";

    private static void AssertReleased(string name, double[] today, double tolerance)
    {
        Assert.Equal(Released[name].Length, today.Length);
        foreach (var (index, released) in Released[name].Index())
        {
            Near.Relative(released, today[index], tolerance, $"{name}[{index}]");
        }
    }
}
