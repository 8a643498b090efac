namespace Overstress;

/// <summary>What to tell the owner of a test in which nothing failed.</summary>
internal static class NoFailures
{
    /// <summary>The scale is the first parameter of a model, and the slopes of its links follow.</summary>
    private const int ScaleIndex = 0;

    /// <summary>Why there is no estimate, and how to get a bound.</summary>
    public static string Reason(LifeModel model)
    {
        const string Why = "No unit failed, so the likelihood keeps rising as life grows without bound.";
        const string ForAnEstimate = "For an estimate, test for longer or at a higher stress.";
        if (!model.Free.Contains(ScaleIndex))
        {
            return $"{Why} {ForAnEstimate}";
        }

        var bound = model.Dimension == 1 ? "The test still sets a lower limit on life." : WhatToHold(model);
        return $"{Why} {bound} {ForAnEstimate}";
    }

    /// <summary>Names the parameters, besides the scale, that must be known for an exact limit on life.</summary>
    public static string WhatToHold(LifeModel model)
    {
        var unknown = model.Free.Where(index => index != ScaleIndex).ToArray();
        var option = string.Join(',', unknown.Select(index => $"{NameToHold(model, index)}=VALUE"));
        var methods = option.Contains("eV=", StringComparison.Ordinal) ? "Fix and FixActivationEnergy" : "Fix";
        return $"For a lower limit on life, give what you know from earlier tests: --fix {option} (in C#, {methods}).";
    }

    /// <summary>The slope in the one temperature is better known as an activation energy.</summary>
    private static string NameToHold(LifeModel model, int index)
    {
        var links = model.Acceleration.Links;
        var isThermalSlope = index <= links.Count && links[index - 1].Unit is not null;
        var hasOneTemperature = links.Count(link => link.Unit is not null) == 1;
        return isThermalSlope && hasOneTemperature ? "eV" : model.ParameterAt(index).Name;
    }
}
