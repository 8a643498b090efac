namespace Overstress;

/// <summary>The cells of a study file: for each, a true model, a plan and the labels of its results.</summary>
internal sealed class CellFields(Field root, QuantityFields quantities)
{
    public List<StudyCell> ReadAll() => [.. root["cells"].Items.Select((cell, index) => Read(cell, number: index + 1))];

    private static Stress ReadStress(Field stress, LifeModel model)
    {
        // One sample has no stress, and steps set their own.
        var isNeeded = model.Acceleration.Steps is null && model.Acceleration.Parameters.Length > 0;
        return isNeeded || stress.IsPresent ? stress.Stress : default;
    }

    private static List<(string Name, object Value)> ReadLabels(Field field, int cellNumber)
    {
        var labels = new List<(string Name, object Value)>();
        foreach (var (name, value) in field.Members)
        {
            value.RequirePlain(name);
            if (value.IsText)
            {
                value.RequirePlain(value.Text);
                labels.Add((name, value.Text));
            }
            else
            {
                labels.Add((name, value.Number));
            }
        }

        if (labels.Count == 0)
        {
            labels.Add(("cell", cellNumber));
        }

        return labels;
    }

    private StudyCell Read(Field cell, int number)
    {
        cell.AllowOnly("labels", "model", "truth", "plan");
        var model = new ModelFields(own: cell["model"], shared: root["model"]).Read();
        quantities.RequireDefinedFor(model);
        var truth = ReadTruth(own: cell["truth"], shared: root["truth"], model);

        var plan = cell["plan"];
        var groups = SchemeFields
            .GroupsWithUnits(plan)
            .Select(group => (ReadStress(group["stress"], model), SchemeFields.Read(group)));
        var labels = ReadLabels(cell["labels"], number);
        return plan.Blaming(() => new StudyCell(truth, new TestPlan(groups), labels));
    }

    private ModelPoint ReadTruth(Field own, Field shared, LifeModel model)
    {
        var given = own.Members.UnionBy(shared.Members, member => member.Name).ToList();
        foreach (var (name, value) in given)
        {
            value.Blaming(() => quantities.Named(name).For(model));
        }

        var values = given.Select(member => (quantities.Named(member.Name), member.Value.Number));
        return own.Or(shared).Blaming(() => model.At(values));
    }
}
