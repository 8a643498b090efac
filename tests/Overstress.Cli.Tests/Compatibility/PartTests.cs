using System.Globalization;
using System.Text;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>The release's parts merge and resume, and a mixture of releases is never silent.</summary>
public sealed class PartTests : IDisposable
{
    private static readonly string Today = ReleasedFiles.Run("--version").Output.Trim();

    private readonly ReleasedFiles files = new("parts/", "studies/");

    private string Folder => files.PathOf("parts/whole");

    private string Study => files.PathOf("studies/parts.json");

    private string SecondPart => Path.Combine(Folder, "2-of-3.part");

    public void Dispose() => files.Dispose();

    [Fact]
    public void Parts_that_are_all_the_releases_merge_to_its_results_without_a_warning()
    {
        Assert.Equal("", Merge().Expect(0).Error);
        AssertReleasedResults();
    }

    [Fact]
    public void Running_a_finished_part_again_leaves_it_as_it_is()
    {
        var before = File.ReadAllBytes(SecondPart);

        Assert.DoesNotContain("warning", RunSecondPart().Expect(0).Error);
        Assert.Equal(before, File.ReadAllBytes(SecondPart));
    }

    [Fact]
    public void A_part_of_today_merges_among_the_releases_with_a_warning()
    {
        File.Delete(SecondPart);
        RunSecondPart().Expect(0);

        var error = Merge().Expect(0).Error;

        Assert.StartsWith("warning: ", error);
        Assert.Contains($"({ReleasedFiles.Release}: 1-of-3.part, 3-of-3.part; {Today}: 2-of-3.part)", error);
        AssertReleasedResults();
    }

    [Fact]
    public void A_torn_part_resumes_with_a_warning_and_a_later_merge_still_knows()
    {
        TearSecondPart();

        var resumed = RunSecondPart().Expect(0).Error;
        var merged = Merge().Expect(0).Error;

        Assert.Contains("40% already saved", resumed);
        Assert.Contains($"warning: 2-of-3.part holds work of version {ReleasedFiles.Release}", resumed);
        Assert.Contains(
            $"{ReleasedFiles.Release}: 1-of-3.part, 2-of-3.part, 3-of-3.part; {Today}: 2-of-3.part",
            merged
        );
        AssertReleasedResults();
    }

    [Fact]
    public void The_library_gives_both_warnings()
    {
        TearSecondPart();
        var warnings = new List<string>();

        new StudyFolder(Folder) { OnWarning = warnings.Add }.Run(StudyFile.Read(Study), shard: 2, shards: 3);

        Assert.Contains(ReleasedFiles.Release, Assert.Single(warnings));
        Assert.Contains("different releases", new StudyFolder(Folder).Merge().Warning);
    }

    [Fact]
    public void A_part_torn_again_at_any_byte_of_the_handover_resumes_to_the_same_bytes()
    {
        TearSecondPart();
        RunSecondPart().Expect(0);
        var finished = File.ReadAllBytes(SecondPart);
        var nameAt = finished.AsSpan().LastIndexOf(Encoding.UTF8.GetBytes(Today));

        // Ten bytes of the handover precede the name and eight follow. Then come today's blocks.
        var lengths = Enumerable.Range(nameAt - 10, 10 + Today.Length + 8 + 2).Append(finished.Length - 1);
        foreach (var length in lengths)
        {
            File.WriteAllBytes(SecondPart, finished[..length]);
            RunSecondPart().Expect(0);
            Assert.Equal(finished, File.ReadAllBytes(SecondPart));
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(40)]
    [InlineData(300)]
    [InlineData(2000)]
    public void A_part_torn_before_its_first_block_ended_holds_no_work_of_the_release(int length)
    {
        File.WriteAllBytes(SecondPart, File.ReadAllBytes(SecondPart)[..length]);

        Assert.DoesNotContain("warning", RunSecondPart().Expect(0).Error);
        Assert.Contains($"1-of-3.part, 3-of-3.part; {Today}: 2-of-3.part", Merge().Expect(0).Error);
    }

    [Fact]
    public void Two_commits_of_one_version_count_as_mixed()
    {
        ReplaceInSecondPart("92d92cd", "0000000");

        Assert.Contains("different releases (0.1.0+0000000", Merge().Expect(0).Error);
    }

    [Theory]
    [InlineData("{\"format\":2,")]
    [InlineData("{\"format\":10,\"shards\":[\"a field of another type\"],")]
    public void A_newer_format_is_refused_and_left_as_it_is(string opening)
    {
        ReplaceInSecondPart("{\"format\":1,", opening);
        var before = File.ReadAllBytes(SecondPart);

        Assert.All([RunSecondPart(), Merge()], refused =>
        {
            Assert.Matches(@"2-of-3.part was made by version \S+ in format \d+", refused.Expect(2).Error);
            Assert.Contains("with the version that made it", refused.Error);
        });
        Assert.Equal(before, File.ReadAllBytes(SecondPart));
        Assert.False(File.Exists(Path.Combine(Folder, "results.csv")));
    }

    [Fact]
    public void A_part_of_another_study_is_still_refused()
    {
        TearSecondPart();
        File.WriteAllText(Study, File.ReadAllText(Study).Replace("\"k\": 2", "\"k\": 3"));

        Assert.Contains("is of another study", RunSecondPart().Expect(2).Error);
    }

    private static List<Dictionary<string, string>> ReadResults(string path)
    {
        var lines = File.ReadAllLines(path).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(row => lines[0].Zip(row).ToDictionary())];
    }

    private Finished RunSecondPart() => ReleasedFiles.Run("simulate", Study, "--out", Folder, "--shard", "2/3");

    private Finished Merge() => ReleasedFiles.Run("merge", Folder);

    private void TearSecondPart() => File.Copy(files.PathOf("parts/torn/2-of-3.part"), SecondPart, overwrite: true);

    // Latin-1 takes every byte to a character and back.
    private void ReplaceInSecondPart(string text, string replacement)
    {
        var content = Encoding.Latin1.GetString(File.ReadAllBytes(SecondPart));
        Assert.Contains(text, content, StringComparison.Ordinal);
        File.WriteAllBytes(SecondPart, Encoding.Latin1.GetBytes(content.Replace(text, replacement)));
    }

    private void AssertReleasedResults()
    {
        var released = ReadResults(files.PathOf("parts/results.csv"));
        var today = ReadResults(Path.Combine(Folder, "results.csv"));
        Assert.Equal(released.Count, today.Count);
        foreach (var (releasedRow, row) in released.Zip(today))
        {
            foreach (var (column, text) in releasedRow)
            {
                if (double.TryParse(text, CultureInfo.InvariantCulture, out var number))
                {
                    ReleasedFiles.AssertSameFitted(
                        number,
                        double.Parse(row[column], CultureInfo.InvariantCulture),
                        column
                    );
                }
                else
                {
                    Assert.Equal(text, row[column]);
                }
            }
        }
    }
}
