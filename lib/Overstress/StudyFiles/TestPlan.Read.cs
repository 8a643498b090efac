namespace Overstress;

public sealed partial class TestPlan
{
    private const int MostFileMebibytes = 16;

    /// <summary>
    /// Reads the field <c>plan</c> of a JSON file: a list of groups, written as in a study file. Other fields are
    /// ignored.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The file has a mistake; the message names the field and the remedy.
    /// </exception>
    public static TestPlan Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidInputException($"There is no plan file '{path}'. Check the path.");
        }

        if (new FileInfo(path).Length > MostFileMebibytes * 1024 * 1024)
        {
            throw new InvalidInputException(
                $"{path} is larger than the limit of {MostFileMebibytes} MiB. Check that it is the plan's file."
            );
        }

        using var document = JsonText.Parse(File.ReadAllText(path), path);
        var plan = new Field(document.RootElement, path, Path: "")["plan"];
        var groups = SchemeFields.GroupsWithUnits(plan).Select(ReadGroup);
        return plan.Blaming(() => new TestPlan(groups));
    }

    private static (Stress Stress, Scheme Scheme) ReadGroup(Field group)
    {
        var stress = group["stress"].IsPresent ? group["stress"].Stress : default;
        return (stress, SchemeFields.Read(group));
    }
}
