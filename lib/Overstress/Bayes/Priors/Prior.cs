namespace Overstress;

/// <summary>
/// Independent beliefs about a model: one, a few, or one for each free parameter. They may be about the parameters
/// themselves, a paper's own, or what an engineer knows, such as a B-life and an activation energy. What is left unsaid
/// takes the weak prior. The Jacobian is taken care of.
/// </summary>
public sealed partial class Prior
{
    private const string DefaultName = "prior";

    /// <summary>The centre of a prior is a possible model, so far more than one draw in this many is.</summary>
    private const int MostAttemptsAtADraw = 100;

    private readonly PriorMargin[] margins;
    private readonly bool allowsImproper;

    /// <summary>A study asks about the same model in every replication, so the last answer is kept.</summary>
    private CheckedModel? lastChecked;

    /// <summary>A prior from one belief for each quantity.</summary>
    /// <exception cref="InvalidInputException">
    /// A belief has impossible numbers, or a quantity is named twice.
    /// </exception>
    public Prior(params IEnumerable<(Quantity Quantity, Belief Belief)> beliefs)
        : this(MarginsOf(beliefs), DefaultName, allowsImproper: false) { }

    private Prior(PriorMargin[] margins, string name, bool allowsImproper)
    {
        this.margins = margins;
        this.allowsImproper = allowsImproper;
        Name = name;
        foreach (var (quantity, count) in margins.CountBy(margin => margin.Quantity.Name))
        {
            if (count > 1)
            {
                throw new InvalidInputException($"The prior has two beliefs about {quantity}. Keep one.");
            }
        }
    }

    /// <summary>The name shown in tables and charts.</summary>
    public string Name { get; }

    /// <summary>The beliefs, each with its quantity.</summary>
    public IReadOnlyList<PriorMargin> Margins => margins.AsReadOnly();

    /// <summary>Whether every belief is a probability distribution.</summary>
    public bool IsProper => Array.TrueForAll(margins, margin => margin.IsProper);

    /// <summary>
    /// A weak, proper prior on the data's own scale, so that the time unit does not matter. The log scale at the middle
    /// of the stresses is normal about the mean log time, with standard deviation 10. The change in log life across the
    /// tested stresses is normal about 0, also with 10. Each log shape is normal about 0, with 2.
    /// </summary>
    public static Prior Weak(LifeModel model, LifeTest test) =>
        new(WeakPrior.Margins(model, test), "weak", allowsImproper: false);

    /// <summary>The same prior under a name.</summary>
    public Prior Named(string name) => new(margins, name, allowsImproper);

    /// <summary>The same prior with another belief about one of its quantities.</summary>
    public Prior With(Quantity quantity, Belief belief)
    {
        var index = Array.FindIndex(margins, margin => margin.Quantity.Name == quantity.Name);
        if (index < 0)
        {
            var choices = string.Join(", ", margins.Select(margin => margin.Quantity));
            throw new InvalidInputException(
                $"The prior has no belief about {quantity} to replace. Choose one of: {choices}."
            );
        }

        // A bare name, such as "B10 (h)", refers to the quantity that has it.
        var subject = quantity.ParameterName == quantity.Name ? margins[index].Quantity : quantity;
        PriorMargin[] changed = [.. margins];
        changed[index] = PriorMargin.Stated(subject, belief);
        return new Prior(changed, Name, allowsImproper);
    }

    /// <summary>
    /// Lets a chain run under an improper prior, to watch it drift. Its result carries a warning and is no posterior.
    /// </summary>
    public Prior AllowingImproper() => new(margins, Name, allowsImproper: true);

    /// <summary>
    /// Independent draws of the model from the prior, to see what lifetimes it implies before any data. Where it leaves
    /// something unsaid, draw from <see cref="CompletedFor"/>.
    /// </summary>
    public IReadOnlyList<ModelPoint> Draw(LifeModel model, int count, long seed)
    {
        RequireCount(count);
        var prior = In(model);
        if (prior != this)
        {
            return prior.Draw(model, count, seed);
        }

        var quantities = For(model);
        var centre = Centre(model);
        var random = new SeededRandom(seed, RandomStreams.PriorDraws);
        return [.. Enumerable.Range(0, count).Select(_ => DrawOne())];

        ModelPoint DrawOne()
        {
            // Independent beliefs can put B10 above B50. The posterior rules such values out, and so does this.
            for (var attempt = 0; attempt < MostAttemptsAtADraw; attempt++)
            {
                var values = Array.ConvertAll(margins, margin => margin.UnconstrainedQuantile(random.NextDouble()));
                if (quantities.Solve(values, centre) is { } parameters)
                {
                    return new ModelPoint(model, parameters);
                }
            }

            throw quantities.Mismatch(
                $"The prior '{Name}' allows values of {quantities.Names} that no model has together."
            );
        }
    }

    /// <inheritdoc/>
    public override string ToString() => string.Join("; ", margins.AsEnumerable());

    /// <summary>The prior's quantities in a model, checked to determine its parameters.</summary>
    internal Parameterisation For(LifeModel model)
    {
        // Read once, as another thread may replace it.
        var last = lastChecked;
        if (last is not null && last.Model == model)
        {
            return last.Quantities;
        }

        var quantities = Fitting(() => CheckedQuantities(model));
        lastChecked = new CheckedModel(model, quantities);
        return quantities;
    }

    /// <summary>Refuses a negative number of draws.</summary>
    internal static void RequireCount(int count)
    {
        if (count < 0)
        {
            throw new InvalidInputException(Invariant($"The count is {count}. Give a count of 0 or more."));
        }
    }

    /// <summary>The unconstrained parameters at which every quantity is at its prior median.</summary>
    internal double[] Centre(LifeModel model) => FindCentre(For(model), model)!;

    internal void RefuseIfImproper()
    {
        if (allowsImproper || IsProper)
        {
            return;
        }

        var improper = string.Join("; ", margins.Where(margin => !margin.IsProper));
        throw new InvalidInputException(
            $"The prior is improper: {improper}. "
                + "Where a likelihood levels off along a ridge, as in families with a limiting model, "
                + "the posterior is then improper too, and a chain drifts while it reports plausible numbers. "
                + "Use a proper prior: Prior.Weak(model, test), or Belief.Between(low, high) with wide ends. "
                + "To watch the chain drift, add AllowingImproper()."
        );
    }

    private static PriorMargin[] MarginsOf(IEnumerable<(Quantity Quantity, Belief Belief)> beliefs) =>
        [.. beliefs.Select(pair => PriorMargin.Stated(pair.Quantity, pair.Belief))];

    /// <summary>Takes a step that needs the prior to suit a model, and names the prior if it does not.</summary>
    private T Fitting<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidInputException error)
        {
            var subject = Name == DefaultName ? "The prior" : $"The prior '{Name}'";
            throw new InvalidInputException($"{subject} does not fit the model. {error.Message}", error);
        }
    }

    private Parameterisation CheckedQuantities(LifeModel model)
    {
        var quantities = new Parameterisation(model, Array.ConvertAll(margins, margin => margin.Quantity));
        var centre = FindCentre(quantities, model);
        if (centre is not null && quantities.AreIndependent(centre))
        {
            return quantities;
        }

        if (quantities.AreIndependent(model.HeldValues))
        {
            throw new InvalidInputException(
                $"No model has {quantities.Names} all at the middle of their ranges. "
                    + "Check that the beliefs agree with each other and with any held value: B10 lies below B50."
            );
        }

        throw quantities.Mismatch($"{quantities.Names} do not determine the parameters.");
    }

    private double[]? FindCentre(Parameterisation quantities, LifeModel model)
    {
        // An improper belief has no median, so its quantity keeps the value that the search starts from.
        var start = model.HeldValues;
        var targets = new double[margins.Length];
        for (var i = 0; i < margins.Length; i++)
        {
            var margin = margins[i];
            targets[i] = margin.IsProper ? margin.UnconstrainedQuantile(0.5) : quantities.Functions[i].At(start);
        }

        return quantities.Solve(targets, start);
    }

    private sealed record CheckedModel(LifeModel Model, Parameterisation Quantities);
}
