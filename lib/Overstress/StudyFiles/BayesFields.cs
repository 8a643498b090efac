using System.Text.Json;

namespace Overstress;

/// <summary>The prior, loss and sampler of a study file's Bayes methods. Null stands for the default of each.</summary>
internal sealed class BayesFields(QuantityFields quantities, IReadOnlyList<LifeModel> models)
{
    private static readonly OrderedDictionary<string, Func<double, double, Belief>> Distributions = new()
    {
        ["between"] = (low, high) => Belief.Between(low, high),
        ["gamma"] = Belief.Gamma,
        ["lognormal"] = Belief.Lognormal,
        ["normal"] = Belief.Normal,
        ["uniform"] = Belief.Uniform,
        ["shiftedExponential"] = Belief.ShiftedExponential,
    };

    /// <summary>Methods that write the same prior get the same object, and so share their draws.</summary>
    private readonly Dictionary<string, Prior> priorsByText = [];

    public StudyMethod Read(Field method, double level)
    {
        var prior = ReadPrior(method["prior"]);
        var loss = ReadLoss(method["loss"]);
        var sampler = ReadSampler(method["sampler"]);
        return StudyMethod.Bayes(prior, loss, level, sampler);
    }

    private static Loss? ReadLoss(Field field)
    {
        if (!field.IsPresent)
        {
            return null;
        }

        if (field.IsText)
        {
            return field.OneOf("median", "squared-error") == "median" ? null : Loss.SquaredError;
        }

        field.AllowOnly("linex", "entropy");
        if (field.Members.Count != 1)
        {
            throw field.Error(
                "it must name one loss. " + """Write "median", "squared-error", { "linex": 2 } or { "entropy": 0.5 }."""
            );
        }

        var (name, constant) = field.Members[0];
        return field.Blaming(() => name == "linex" ? Loss.Linex(constant.Number) : Loss.Entropy(constant.Number));
    }

    private static Sampler? ReadSampler(Field field)
    {
        if (!field.IsPresent)
        {
            return null;
        }

        field.AllowOnly("oneAtATime", "chains", "draws", "warmup", "thinning");
        var sampler = field["oneAtATime"].Flag ? Sampler.OneAtATime : Sampler.Default;
        return sampler with
        {
            Chains = CountIfGiven(field["chains"], least: 1, most: 20) ?? Sampler.Default.Chains,
            Draws = CountIfGiven(field["draws"], least: 8, most: 1_000_000) ?? Sampler.Default.Draws,
            Warmup = CountIfGiven(field["warmup"], least: 0, most: 10_000_000),
            Thinning = CountIfGiven(field["thinning"], least: 1, most: 1_000_000),
        };
    }

    private static int? CountIfGiven(Field field, int least, int most) =>
        field.IsPresent ? field.CountBetween(least, most) : null;

    private static Belief ReadBelief(Field field)
    {
        field.AllowOnly([.. Distributions.Keys, "above", "below"]);
        var given = Distributions.Keys.Where(name => field[name].IsPresent).ToList();
        if (given.Count != 1 || field[given[0]].Items.Count != 2)
        {
            throw field.Error(
                """it must have one distribution with its two numbers. Write, for example, { "gamma": [2, 1] }."""
            );
        }

        var distribution = Distributions[given[0]];
        var numbers = field[given[0]].Items;
        var belief = distribution(numbers[0].Number, numbers[1].Number);

        var above = field["above"];
        var below = field["below"];
        if (!above.IsPresent && !below.IsPresent)
        {
            return belief;
        }

        var lower = above.IsPresent ? above.Number : double.NegativeInfinity;
        var upper = below.IsPresent ? below.Number : double.PositiveInfinity;
        return belief.Truncated(lower, upper);
    }

    private Prior? ReadPrior(Field field)
    {
        if (!field.IsPresent)
        {
            return null;
        }

        if (field.IsText)
        {
            field.OneOf("weak");
            return null;
        }

        var text = JsonSerializer.Serialize(field.Json);
        if (!priorsByText.TryGetValue(text, out var prior))
        {
            prior = field.Blaming(() => NewPrior(field));
            priorsByText[text] = prior;
        }

        return prior;
    }

    private Prior NewPrior(Field field)
    {
        var beliefs = field.Members.Select(member => (quantities.Named(member.Name), ReadBelief(member.Value)));
        var prior = new Prior(beliefs).Named($"prior {priorsByText.Count + 1}");
        prior.RefuseIfImproper();
        foreach (var model in models)
        {
            // This refuses beliefs that do not determine the model's parameters.
            prior.For(model);
        }

        return prior;
    }
}
