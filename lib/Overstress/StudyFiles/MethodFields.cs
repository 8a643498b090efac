namespace Overstress;

/// <summary>The methods of a study file.</summary>
internal sealed class MethodFields(BayesFields bayes, IReadOnlyList<LifeModel> models)
{
    private const double DefaultLevel = 0.95;
    public const int DefaultResamples = 1000;

    private static readonly string[] SharedOptions = ["method", "name", "level", "evenWithout"];

    /// <summary>Each method, with the options that are its own.</summary>
    private static readonly OrderedDictionary<string, string[]> OwnOptions = new()
    {
        ["wald"] = ["estimator"],
        ["log-wald"] = ["estimator"],
        ["profile"] = ["estimator"],
        ["percentile"] = ["resamples", "estimator"],
        ["bootstrap-t"] = ["resamples", "mirrored", "estimator"],
        ["normal-bootstrap"] = ["resamples", "estimator"],
        ["weighted-bootstrap"] = ["resamples", "estimator"],
        ["spacings"] = [],
        ["bayes"] = ["prior", "loss", "sampler"],
    };

    public StudyMethod Read(Field field)
    {
        var level = ReadLevel(field["level"]);
        var resamples = ReadResamples(field["resamples"]);
        var kind = field["method"].OneOf([.. OwnOptions.Keys]);
        field.AllowOnly([.. SharedOptions, .. OwnOptions[kind]]);

        var method = kind switch
        {
            "wald" => StudyMethod.Wald(level),
            "log-wald" => StudyMethod.LogWald(level),
            "profile" => StudyMethod.Profile(level),
            "percentile" => StudyMethod.Percentile(resamples, level),
            "bootstrap-t" => StudyMethod.BootstrapT(resamples, level, field["mirrored"].Flag),
            "normal-bootstrap" => StudyMethod.NormalBootstrap(resamples, level),
            "weighted-bootstrap" => StudyMethod.WeightedBootstrap(resamples, level),
            "spacings" => StudyMethod.Spacings(level),
            _ => bayes.Read(field, level),
        };

        var estimator = field["estimator"];
        if (estimator.IsPresent && estimator.OneOf("likelihood", "spacings") == "spacings")
        {
            method = method.BySpacings();
        }

        var parameter = field["evenWithout"];
        if (parameter.IsPresent)
        {
            RequireInEveryModel(parameter);
            method = method.EvenWithout(parameter.Text);
        }

        var name = field["name"];
        if (name.IsPresent)
        {
            name.RequirePlain(name.Text);
            method = method.Named(name.Text);
        }

        return method;
    }

    private static double ReadLevel(Field level)
    {
        if (!level.IsPresent)
        {
            return DefaultLevel;
        }

        // Asking for the tail refuses a level that is not between 0 and 1.
        level.Blaming(() => Interval.TailProbability(level.Number));
        return level.Number;
    }

    private static int ReadResamples(Field resamples) =>
        resamples.IsPresent ? resamples.CountBetween(least: 2, most: 10_000_000) : DefaultResamples;

    private void RequireInEveryModel(Field parameter)
    {
        foreach (var model in models)
        {
            parameter.Blaming(() => model.IndexOf(parameter.Text));
        }
    }
}
