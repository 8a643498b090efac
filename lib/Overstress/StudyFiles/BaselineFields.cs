namespace Overstress;

/// <summary>The baselines of a study file, with which its rows are compared.</summary>
internal static class BaselineFields
{
    /// <summary>None if the field is absent.</summary>
    public static List<Baseline> Read(Field baselines, Study study)
    {
        if (!baselines.IsPresent)
        {
            return [];
        }

        if (!study.CommonRandomNumbers)
        {
            throw baselines.Error(
                "paired comparisons need the same random numbers in every setting. Add \"commonRandomNumbers\": true."
            );
        }

        return baselines.Items.ConvertAll(item => ReadOne(item, study));
    }

    private static Baseline ReadOne(Field field, Study study)
    {
        field.AllowOnly("labels", "method");
        var labels = field["labels"].Members.Select(label => (label.Name, ReadValue(label.Value)));
        var method = field["method"];
        var baseline = new Baseline(labels) { Method = method.IsPresent ? method.Text : null };

        // Pairing the cells refuses a baseline that the study does not have.
        field.Blaming(() => baseline.CellsIn(study));
        return baseline;
    }

    private static object ReadValue(Field value)
    {
        if (!value.IsText)
        {
            return value.Number;
        }

        value.RequirePlain(value.Text);
        return value.Text;
    }
}
