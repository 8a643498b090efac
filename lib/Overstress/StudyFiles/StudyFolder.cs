namespace Overstress;

/// <summary>
/// A folder in which a study is run in parts, perhaps on many machines, and then joined. A part keeps every
/// replication's answers, so the joined result is the same, to the last bit, however the work was split.
/// </summary>
/// <param name="path">The folder.</param>
public sealed class StudyFolder(string path)
{
    /// <summary>Whether any part has been begun here.</summary>
    public bool HasParts => PartPaths().Length > 0;

    /// <summary>
    /// Given a warning before <see cref="Run"/> adds to a part that holds another release's work. The part itself keeps
    /// that fact, so <see cref="Merge"/> warns of it too.
    /// </summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Runs one part, saving each block of replications as it is done. Run again, by this release or a later one, it
    /// goes on from the last sound block.
    /// </summary>
    /// <param name="file">The study.</param>
    /// <param name="shard">Which part, from 1.</param>
    /// <param name="shards">Of how many.</param>
    /// <param name="progress">Told the share of this part that is done, starting with what was already saved.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">The folder holds other work, which is left as it is.</exception>
    /// <exception cref="IOException">The part cannot be written, or another process is writing it.</exception>
    public void Run(
        StudyFile file,
        int shard = 1,
        int shards = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        if (shard < 1 || shard > shards)
        {
            throw new InvalidInputException($"There is no part {shard} of {shards}. Count the parts from 1.");
        }

        RefuseAnotherSplit(shards);
        Directory.CreateDirectory(path);
        using var part = PartWriter.Open(Path.Combine(path, PartLayout.FileName(shard, shards)), file, shard, shards);

        var blocks = new PartLayout(file.Study).Blocks(shard, shards).ToList();
        var warning = MixtureWarnings.OnResuming(part.AlreadySaved);
        if (warning is not null && part.AlreadySaved.Count < blocks.Count)
        {
            OnWarning?.Invoke(warning);
        }

        for (var next = part.AlreadySaved.Count; next < blocks.Count; next++)
        {
            progress?.Report((double)next / blocks.Count);
            var block = blocks[next];
            var answers = file.Study.Replicate(block.Cell, block.First, block.Count, finishedOne: null, cancellation);
            part.Append(block, answers);
        }

        part.FlushToDisk();
        progress?.Report(1);
    }

    /// <summary>
    /// Joins the parts, one cell at a time. The warning is null unless they were computed by different releases or with
    /// different vector widths, and then has a line for each of the two.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// A part is missing, repeated, unfinished, damaged, foreign or in a newer format; the message names each.
    /// </exception>
    public (StudyResult Result, string? Warning) Merge()
    {
        var (study, blocks) = PartsToMerge.Check(path, PartPaths());
        var blocksByCell = blocks.OrderBy(saved => saved.Block.Index).GroupBy(saved => saved.Block.Cell);
        var rows = new List<Performance>();
        foreach (var cell in blocksByCell)
        {
            var answers = cell.SelectMany(saved => saved.ReadAnswers()).ToArray();
            rows.AddRange(study.Summarise(cell.Key, answers));
        }

        return (new StudyResult(study, [.. rows]), MixtureWarnings.OnMerging(blocks));
    }

    private string[] PartPaths() =>
        Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.part").Order(StringComparer.Ordinal)] : [];

    private void RefuseAnotherSplit(int shards)
    {
        var other = PartPaths().FirstOrDefault(part => !part.EndsWith($"-of-{shards}.part", StringComparison.Ordinal));
        if (other is not null)
        {
            var asked = shards == 1 ? "a run in one piece" : $"a split into {shards} parts";
            throw new InvalidInputException(
                $"{other} is not of {asked}. "
                    + "Give the split that its name shows, as in --shard 2/3 for 2-of-3.part, or use another folder."
            );
        }
    }
}
