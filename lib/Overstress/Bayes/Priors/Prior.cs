namespace Overstress;

/// <summary>
/// Independent beliefs about as many quantities as a model has free parameters. They may be the parameters themselves, a
/// paper's own, or what an engineer knows, such as a B-life and an activation energy. The Jacobian is taken care of.
/// </summary>
public sealed class Prior
{
    /// <summary>The standard deviation of the weak prior on a log life: a factor of 22,000.</summary>
    private const double WeakLife = 10;

    private const double WeakShape = 2;

    private readonly PriorMargin[] margins;
    private Tuple<LifeModel, Parameterisation>? lastBound;

    /// <summary>A prior from one belief for each quantity.</summary>
    /// <exception cref="InvalidInputException">A belief has impossible numbers, or a quantity is named twice.</exception>
    public Prior(params IEnumerable<(Quantity Quantity, Belief Belief)> beliefs)
        : this([.. beliefs.Select(pair => new PriorMargin(pair.Quantity, pair.Belief))], "prior", false) { }

    private Prior(PriorMargin[] margins, string name, bool allowsImproper)
    {
        (this.margins, Name, AllowsImproper) = (margins, name, allowsImproper);
        if (
            margins.CountBy(margin => margin.Quantity.Name).FirstOrDefault(count => count.Value > 1).Key is { } repeated
        )
        {
            throw new InvalidInputException($"The prior has two beliefs about {repeated}. Keep one.");
        }
    }

    /// <summary>The name shown in tables and charts.</summary>
    public string Name { get; }

    /// <summary>The beliefs, each with its quantity.</summary>
    public IReadOnlyList<PriorMargin> Margins => margins.AsReadOnly();

    /// <summary>Whether every belief is a probability distribution.</summary>
    public bool IsProper => Array.TrueForAll(margins, margin => margin.IsProper);

    internal bool AllowsImproper { get; }

    /// <summary>
    /// A weak, proper prior on the data's own scale, so that the time unit does not matter. The log scale at the middle of the
    /// stresses is normal about the mean log time, with standard deviation 10. The change in log life across the tested
    /// stresses is normal about 0, also with 10. Each log shape is normal about 0, with 2.
    /// </summary>
    public static Prior Weak(LifeModel model, LifeTest test) => new Prior(WeakBeliefs(model, test)).Named("weak");

    /// <summary>The same prior under a name.</summary>
    public Prior Named(string name) => new(margins, name, AllowsImproper);

    /// <summary>The same prior with another belief about one of its quantities.</summary>
    public Prior With(Quantity quantity, Belief belief) =>
        Array.FindIndex(margins, margin => margin.Quantity.Name == quantity.Name) is >= 0 and var index
            ? new([.. margins[..index], new(quantity, belief), .. margins[(index + 1)..]], Name, AllowsImproper)
            : throw new InvalidInputException(
                $"The prior has no belief about {quantity} to replace. Choose one of: {string.Join(", ", margins.Select(margin => margin.Quantity))}."
            );

    /// <summary>Lets a chain run under an improper prior, to watch it drift. Its result carries a warning and is no posterior.</summary>
    public Prior AllowingImproper() => new(margins, Name, true);

    /// <summary>Independent draws of the model from the prior, to see what lifetimes it implies before any data.</summary>
    public IReadOnlyList<ModelPoint> Draw(LifeModel model, int count, long seed)
    {
        var (quantities, random, centre) = (For(model), new SeededRandom(seed, -2), Centre(model));
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => new ModelPoint(
                    model,
                    quantities.Solve(
                        Array.ConvertAll(margins, margin => margin.QuantileAt(random.NextDouble())),
                        centre
                    )
                        ?? throw quantities.Mismatch(
                            $"The prior '{Name}' allows values of {quantities.Names} that no model has together."
                        )
                )),
        ];
    }

    /// <inheritdoc/>
    public override string ToString() => string.Join("; ", margins.AsEnumerable());

    /// <summary>The prior's quantities in a model, checked to determine its parameters.</summary>
    internal Parameterisation For(LifeModel model)
    {
        if (lastBound is { } last && last.Item1 == model)
        {
            return last.Item2;
        }

        try
        {
            var quantities = new Parameterisation(model, Array.ConvertAll(margins, margin => margin.Quantity));
            if (Centre(quantities, model) is not { } centre || !quantities.AreIndependent(centre))
            {
                throw quantities.Mismatch($"{quantities.Names} do not determine the parameters.");
            }

            return (lastBound = Tuple.Create(model, quantities)).Item2;
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"The prior '{Name}' does not fit the model. {error.Message}", error);
        }
    }

    /// <summary>The unconstrained parameters at which every quantity is at its prior median.</summary>
    internal double[] Centre(LifeModel model) => Centre(For(model), model)!;

    internal void RefuseIfImproper()
    {
        if (!AllowsImproper && margins.Where(margin => !margin.IsProper).ToArray() is [_, ..] improper)
        {
            throw new InvalidInputException(
                $"The prior is improper: {string.Join("; ", improper.AsEnumerable())}. Where a likelihood levels off along a ridge, as in families with a limiting model, "
                    + "the posterior is then improper too, and a chain drifts while it reports plausible numbers. Use a proper prior: Prior.Weak(model, test), "
                    + "or Belief.Between(low, high) with wide ends. To watch the chain drift, add AllowingImproper()."
            );
        }
    }

    private static IEnumerable<(Quantity, Belief)> WeakBeliefs(LifeModel model, LifeTest test)
    {
        if (model.Risks.Length > 0)
        {
            return model.Risks.SelectMany(risk =>
                WeakBeliefs(risk.Model, test).Select(pair => (pair.Item1.OfCause(risk.Name), pair.Item2))
            );
        }

        var (acceleration, logTime) = (model.Acceleration, test.MeanLogTime);
        var stresses = acceleration.Steps?.Stresses ?? test.Stresses;
        var tested = acceleration
            .Links.Select(
                (link, j) =>
                    stresses
                        .Select(stress => link.Transform(j == 0 ? stress.First : stress.Second))
                        .DefaultIfEmpty()
                        .ToArray()
            )
            .ToArray();
        return model.Free.Select(index =>
            index switch
            {
                0 => (Quantity.MiddleScale(stresses), Belief.Lognormal(logTime, WeakLife)),
                _ when index >= model.FirstShape => (model.ParameterAt(index).Name, Belief.Lognormal(0, WeakShape)),
                _ when tested.Length == 0 => (model.ParameterAt(index).Name, Belief.Lognormal(0, WeakLife)),
                _ => ((Quantity)model.ParameterAt(index).Name, Belief.Normal(0, WeakLife / Span(index - 1))),
            }
        );

        // With one level only, the way to use stress stands in for the tested range.
        double Span(int j) =>
            new[]
            {
                tested[j].Max() - tested[j].Min(),
                Math.Abs(
                    tested[j][0]
                        - acceleration.Links[j].Transform(j == 0 ? acceleration.Use.First : acceleration.Use.Second)
                ),
                1,
            }.First(span => span > 0);
    }

    private double[]? Centre(Parameterisation quantities, LifeModel model) =>
        quantities.Solve(
            [
                .. margins.Select(
                    (margin, i) => margin.IsProper ? margin.Centre : quantities.Functions[i].At(model.HeldValues)
                ),
            ],
            model.HeldValues
        );
}
