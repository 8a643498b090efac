namespace Overstress;

/// <summary>
/// Chooses the beliefs of the weak prior that complete a partial one. A belief is added only if it says something new:
/// if its gradient in the parameters is independent of those before it. The quantities then determine the parameters,
/// and the prior is the product of their beliefs. So each stated belief is exactly that quantity's marginal prior,
/// which it would not be if it merely multiplied the whole weak prior.
/// </summary>
internal sealed class UnsaidBeliefs
{
    /// <summary>A gradient is new if this share of it is left. Numerical slopes are good to about 1e-10.</summary>
    private const double LeastNewShare = 1e-6;

    /// <summary>
    /// Gradients are taken this many standard deviations from the weak prior's centre. At the centre itself every
    /// slope is 0 and every shape 1, where different quantities can coincide.
    /// </summary>
    private const double OffCentre = 0.05;

    private readonly LifeModel model;
    private readonly PriorMargin[] weak;
    private readonly double[] point;

    /// <summary>Orthonormal vectors that span the gradients so far.</summary>
    private readonly List<double[]> basis = [];

    private UnsaidBeliefs(LifeModel model, LifeTest test)
    {
        this.model = model;
        weak = WeakPrior.Margins(model, test);
        var quantities = new Parameterisation(model, Array.ConvertAll(weak, margin => margin.Quantity));
        var values = Array.ConvertAll(weak, margin => margin.UnconstrainedQuantile(0.5) + OffCentre * margin.Spread);
        point = quantities.Solve(values, model.HeldValues)!;
    }

    /// <summary>The weak beliefs to add, in the order of the parameters.</summary>
    /// <exception cref="InvalidInputException">A given belief says nothing new.</exception>
    public static PriorMargin[] Of(PriorMargin[] given, LifeModel model, LifeTest test)
    {
        var unsaid = new UnsaidBeliefs(model, test);
        foreach (var (index, margin) in given.Index())
        {
            unsaid.AddGiven(margin.Quantity, earlier: given[..index], isPartial: given.Length < model.Dimension);
        }

        // Shapes are offered first and the scale last, so that a belief stands in for the scale if it can.
        List<PriorMargin> added = [];
        foreach (var margin in Enumerable.Reverse(unsaid.weak))
        {
            if (unsaid.TryAdd(unsaid.Gradient(margin.Quantity)))
            {
                added.Insert(0, margin);
            }
        }

        return [.. added];
    }

    private void AddGiven(Quantity quantity, PriorMargin[] earlier, bool isPartial)
    {
        var gradient = Gradient(quantity);
        if (Array.TrueForAll(gradient, slope => slope == 0))
        {
            throw new InvalidInputException(
                $"{quantity} cannot vary in the model ({model}), so a belief about it has no effect. "
                    + "Leave out either the belief or the value that holds it."
            );
        }

        if (isPartial)
        {
            RequireOneCause(quantity);
        }

        if (!TryAdd(gradient))
        {
            var others = string.Join(", ", earlier.Select(margin => margin.Quantity));
            throw new InvalidInputException(
                $"{quantity} follows from {others}, so the beliefs cannot be independent. Leave one of them out."
            );
        }
    }

    /// <summary>A belief about the system would stand in for one cause, and treat the others unlike it.</summary>
    private void RequireOneCause(Quantity quantity)
    {
        if (model.HasCompetingCauses && model.CauseIndexOf(quantity) < 0)
        {
            throw new InvalidInputException(
                $"A belief about {quantity} of the whole system does not say which cause it bears on. "
                    + $"State it with OfCause, for one of: {string.Join(", ", model.Causes)}."
            );
        }
    }

    /// <summary>Each parameter is measured in its weak standard deviations, so that units do not matter.</summary>
    private double[] Gradient(Quantity quantity)
    {
        var function = quantity.For(model);
        return [.. model.Free.Select((parameter, j) => function.Slope(point, parameter) * weak[j].Spread)];
    }

    /// <summary>One step of Gram-Schmidt; false if the gradient adds nothing to the basis.</summary>
    private bool TryAdd(double[] gradient)
    {
        double[] rest = [.. gradient];
        foreach (var direction in basis)
        {
            Vectors.AddMultiple(rest, direction, -Vectors.Dot(rest, direction), rest);
        }

        var length = Math.Sqrt(Vectors.Dot(rest, rest));
        var isNew = length > LeastNewShare * Math.Sqrt(Vectors.Dot(gradient, gradient));
        if (isNew)
        {
            basis.Add(Array.ConvertAll(rest, part => part / length));
        }

        return isNew;
    }
}
