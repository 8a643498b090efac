using System.Text.Json;

namespace Overstress.Cli.Fitting;

/// <summary>Writes the fields of <c>bayes</c>: the prior, any conflict, and the worst diagnostics.</summary>
internal static class PosteriorJson
{
    public static void Write(Utf8JsonWriter json, Posterior posterior)
    {
        var margins = posterior.Prior.Margins;
        json.WriteStrings("prior", margins.Select(margin => $"{margin}"));
        json.WriteObjects("beliefs", margins, margin => WriteBelief(json, margin));
        json.WriteObjectOrNull("conflict", posterior.Conflict, conflict => WriteConflict(json, conflict));
        json.WriteNumberOrNull("rHat", posterior.Parameters.Max(margin => margin.Diagnostics.RHat));
        json.WriteNumberOrNull("bulkEss", posterior.Parameters.Min(margin => margin.Diagnostics.BulkEss));
        json.WriteNumberOrNull("tailEss", posterior.Parameters.Min(margin => margin.Diagnostics.TailEss));
    }

    private static void WriteBelief(Utf8JsonWriter json, PriorMargin margin)
    {
        var range = margin.Range95 ?? new Interval(margin.Quantile(0.025), margin.Quantile(0.975));
        json.WriteString("name", margin.Key);
        json.WriteBoolean("stated", margin.IsStated);
        json.WritePair("range", range.Lower, range.Upper);
    }

    private static void WriteConflict(Utf8JsonWriter json, PriorConflict conflict)
    {
        json.WriteStrings("beliefs", conflict.Beliefs.Select(belief => belief.Key!));
        json.WriteNumberOrNull("statistic", conflict.Statistic);
        json.WriteNumber("degreesOfFreedom", conflict.DegreesOfFreedom);
        json.WriteNumberOrNull("pValue", conflict.PValue);
    }
}
