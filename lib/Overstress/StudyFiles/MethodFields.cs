namespace Overstress;

/// <summary>The methods of a study file.</summary>
internal sealed class MethodFields(Func<string, Quantity> named, LifeModel[] models)
{
    /// <summary>Methods that write the same prior get the same object, and so share their draws.</summary>
    private readonly Dictionary<string, Prior> priors = [];

    public StudyMethod Read(Field field)
    {
        var level = field["level"]
            .Or(given => given.Blaming(() => Interval.Tail(given.Number)) > 0 ? given.Number : 0, 0.95);
        var resamples = field["resamples"].Or(given => (int)given.WholeUpTo(2, 10_000_000), 1000);
        string[] resampling = ["resamples"];
        var (build, options) = field["method"]
            .Choice<(Func<StudyMethod>, string[])>(
                ("wald", (() => StudyMethod.Wald(level), [])),
                ("log-wald", (() => StudyMethod.LogWald(level), [])),
                ("profile", (() => StudyMethod.Profile(level), [])),
                ("percentile", (() => StudyMethod.Percentile(resamples, level), resampling)),
                (
                    "bootstrap-t",
                    (() => StudyMethod.BootstrapT(resamples, level, field["mirrored"].Flag), ["resamples", "mirrored"])
                ),
                ("normal-bootstrap", (() => StudyMethod.NormalBootstrap(resamples, level), resampling)),
                ("weighted-bootstrap", (() => StudyMethod.WeightedBootstrap(resamples, level), resampling)),
                (
                    "bayes",
                    (
                        () =>
                            StudyMethod.Bayes(
                                field["prior"].Or(ReadPrior, null),
                                field["loss"].Or(ReadLoss, null),
                                level,
                                field["sampler"].Or(ReadSampler, null)
                            ),
                        ["prior", "loss", "sampler"]
                    )
                )
            );
        field.Only(["method", "name", "level", "evenWithout", .. options]);

        var method = build();
        if (field["evenWithout"] is { IsPresent: true } parameter)
        {
            Array.ForEach(models, model => parameter.Blaming(() => model.IndexOf(parameter.Text)));
            method = method.EvenWithout(parameter.Text);
        }

        return field["name"].Or(name => method.Named(StudyFile.PlainText(name, name.Text)), method);
    }

    private static Loss? ReadLoss(Field field) =>
        field.Blaming(() =>
            field.IsText
                ? field.Choice<Loss?>(("median", null), ("squared-error", Loss.SquaredError))
                : field.Only("linex", "entropy").Members switch
                {
                    [("linex", var c)] => Loss.Linex(c.Number),
                    [("entropy", var c)] => Loss.Entropy(c.Number),
                    _ => throw field.Error(
                        "it must name one loss. Write \"median\", \"squared-error\", { \"linex\": 2 } or { \"entropy\": 0.5 }."
                    ),
                }
        );

    private static Sampler? ReadSampler(Field field) =>
        (
            field.Only("oneAtATime", "chains", "draws", "warmup", "thinning")["oneAtATime"].Flag
                ? Sampler.OneAtATime
                : Sampler.Default
        ) with
        {
            Chains = field["chains"].Or(chains => (int)chains.WholeUpTo(1, 20), Sampler.Default.Chains),
            Draws = field["draws"].Or(draws => (int)draws.WholeUpTo(8, 1_000_000), Sampler.Default.Draws),
            Warmup = field["warmup"].Or<int?>(warmup => (int)warmup.WholeUpTo(0, 10_000_000), null),
            Thinning = field["thinning"].Or<int?>(thinning => (int)thinning.WholeUpTo(1, 1_000_000), null),
        };

    private static Belief ReadBelief(Field field)
    {
        (string Name, Func<double, double, Belief> Make)[] kinds =
        [
            ("between", (low, high) => Belief.Between(low, high)),
            ("gamma", Belief.Gamma),
            ("lognormal", Belief.Lognormal),
            ("normal", Belief.Normal),
            ("uniform", Belief.Uniform),
            ("shiftedExponential", Belief.ShiftedExponential),
        ];
        field.Only([.. kinds.Select(kind => kind.Name), "above", "below"]);
        var belief =
            Array.FindAll(kinds, kind => field[kind.Name].IsPresent) is [var (name, make)]
            && field[name].Items is [var first, var second]
                ? make(first.Number, second.Number)
                : throw field.Error(
                    "it must have one distribution with its two numbers. Write, for example, { \"gamma\": [2, 1] }."
                );
        return field["above"].IsPresent || field["below"].IsPresent
            ? belief.Truncated(
                field["above"].Or(end => end.Number, double.NegativeInfinity),
                field["below"].Or(end => end.Number, double.PositiveInfinity)
            )
            : belief;
    }

    private Prior? ReadPrior(Field field) =>
        field.IsText
            ? field.Choice<Prior?>(("weak", null))
            : field.Blaming(() =>
            {
                var text = System.Text.Json.JsonSerializer.Serialize(field.Json);
                if (!priors.TryGetValue(text, out var prior))
                {
                    prior = priors[text] = new Prior(
                        field.Members.Select(member => (named(member.Name), ReadBelief(member.Value)))
                    ).Named($"prior {priors.Count + 1}");
                    prior.RefuseIfImproper();
                    Array.ForEach(models, model => prior.For(model));
                }

                return prior;
            });
}
