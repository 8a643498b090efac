using System.Text.Json;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>An nbformat 4 notebook, kept as JSON so that metadata we know nothing of survives.</summary>
internal sealed class Notebook
{
    private const int MetadataVersion = 1;
    private const string CodeField = "code";
    private readonly JsonObject json;

    /// <summary>The profile of a run by this process, which needs no finding out.</summary>
    private string? runProfile;

    private Notebook(string path, JsonObject json)
    {
        FilePath = Path.GetFullPath(path);
        this.json = json;
        Cells = [.. json["cells"]!.AsArray().Select((cell, index) => new Cell(index + 1, cell!.AsObject()))];
    }

    public string FilePath { get; }

    public string Folder => Path.GetDirectoryName(FilePath)!;

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public IReadOnlyList<Cell> Cells { get; }

    public IReadOnlyList<Cell> CodeCells => [.. Cells.Where(cell => cell.IsCode)];

    /// <summary>The code cells that a whole run executes: those neither blank nor tagged to be skipped.</summary>
    public IReadOnlyList<Cell> CellsWithCode =>
        [.. CodeCells.Where(cell => !string.IsNullOrWhiteSpace(cell.Source) && !ExecutionTags.IsSkipped(cell))];

    /// <summary>
    /// The profile that the outputs came from, or null if there are none or it is not known. Setting it also records
    /// that they are this version's, and of the code as it stands.
    /// </summary>
    public string? Profile
    {
        get => runProfile ?? OutputProfile.Of(this, (string?)Metadata["overstress"]?["profile"]);
        set
        {
            runProfile = value;
            Metadata["overstress"] = new JsonObject
            {
                ["profile"] = value,
                ["version"] = MetadataVersion,
                [ProgramVersion.Field] = ProgramVersion.Current,
            };
            RecordCode(CellsWithCode.Select(cell => cell.Fingerprint));
        }
    }

    /// <summary>The fingerprints of the code that the runner executed. The first release recorded none.</summary>
    public IReadOnlyList<string>? RecordedCode =>
        Metadata["overstress"]?[CodeField]?.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The version of the program that produced the outputs.</summary>
    public string StoredBy => ProgramVersion.RecordedIn(Metadata["overstress"]);

    /// <summary>The cell at which the run stopped, or null.</summary>
    public Cell? FailedCell => Cells.FirstOrDefault(ExecutionTags.HasFailed);

    private JsonNode Metadata => json["metadata"]!;

    public static Notebook Read(string path)
    {
        var json = ParseJson(path);
        var fault = NotebookFormat.Fault(json);
        if (fault is not null)
        {
            throw Broken(path, fault);
        }

        return new Notebook(path, json!.AsObject());
    }

    /// <summary>Null for a file that is absent or broken.</summary>
    public static Notebook? ReadOrNull(string path)
    {
        try
        {
            return File.Exists(path) ? Read(path) : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    public Notebook Copy() => At(FilePath);

    /// <summary>A copy that stands for a file elsewhere.</summary>
    public Notebook At(string path) => new(path, json.DeepClone().AsObject()) { runProfile = runProfile };

    /// <summary>A copy without some cells. Those that were run are numbered again, so that no gap shows.</summary>
    public Notebook Without(Func<Cell, bool> dropped)
    {
        var rest = json.DeepClone().AsObject();
        rest["cells"] = new JsonArray([.. Cells.Where(cell => !dropped(cell)).Select(cell => cell.Json.DeepClone())]);
        var copy = new Notebook(FilePath, rest);
        var executedCells = copy.CodeCells.Where(cell => cell.Json["execution_count"] is not null);
        foreach (var (index, cell) in executedCells.Index())
        {
            cell.Json["execution_count"] = index + 1;
        }

        var recorded = RecordedCode;
        var cellsWithCode = CellsWithCode;
        if (recorded?.Count == cellsWithCode.Count)
        {
            copy.RecordCode(recorded.Where((_, index) => !dropped(cellsWithCode[index])));
        }

        return copy;
    }

    public string ToJson() => JupyterJson.Write(json) + "\n";

    private static JsonNode? ParseJson(string path)
    {
        try
        {
            return StrictJson.Parse(File.ReadAllText(path));
        }
        catch (StrictJson.HalfCharacterException problem)
        {
            throw new InvalidInputException(
                $"{path} cannot be read: line {problem.LineNumber + 1} has half of a character, as when an emoji is "
                    + @"cut in two. In a text editor, delete the code there that lies between \ud800 and \udfff."
            );
        }
        catch (JsonException problem)
        {
            throw Broken(path, $"its JSON is invalid at line {problem.LineNumber + 1}");
        }
    }

    private static InvalidInputException Broken(string path, string fault) =>
        new($"{path} is not a notebook that can be run: {fault}. Restore it, or save it again from Jupyter.");

    private void RecordCode(IEnumerable<string> fingerprints) =>
        Metadata["overstress"]![CodeField] = string.Join(' ', fingerprints);
}
