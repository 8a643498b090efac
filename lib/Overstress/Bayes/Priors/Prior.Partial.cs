namespace Overstress;

// A prior that leaves some parameters unsaid, and its text.
public sealed partial class Prior
{
    /// <summary>The beliefs that someone holds, without those of the weak prior.</summary>
    public IReadOnlyList<PriorMargin> Stated => Array.FindAll(margins, margin => margin.IsStated);

    /// <summary>
    /// Reads beliefs such as <c>B10=1e4..1e8,eV=0.6..0.9</c>, each range 95% sure. A name is that of a parameter, a
    /// B-life (<c>B10</c> in use, <c>B10@120</c> at a stress), a reliability (<c>R(1000)</c>), an acceleration factor
    /// (<c>AF@120</c>) or <c>eV</c>. With competing causes it ends in its cause, as <c>B10[wear]</c>.
    /// </summary>
    /// <exception cref="InvalidInputException">The model lacks a name, or a range is impossible.</exception>
    public static Prior Parse(string text, LifeModel model, LifeTest test) => new(PriorText.Beliefs(text, model, test));

    /// <summary>
    /// This prior, with a weak belief for each parameter that it leaves unsaid. A belief stands in for the first
    /// parameter that it bears on and that is not yet spoken for, in the order scale, slopes, shapes. So B10 stands in
    /// for the scale, and B10 with B50 for the scale and the shape. A posterior does this by itself.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// A belief is about something that the model lacks or holds fixed, or that follows from the other beliefs.
    /// </exception>
    public Prior CompletedFor(LifeModel model, LifeTest test)
    {
        var prior = In(model);
        if (prior.IsCompleteFor(model))
        {
            return prior;
        }

        var unsaid = Fitting(() => UnsaidBeliefs.Of(prior.margins, model, test));
        var completed = unsaid.Length == 0 ? prior : WithMargins([.. prior.margins, .. unsaid]);
        completed.For(model);
        return completed;
    }

    /// <summary>A prior of the same name, with these beliefs.</summary>
    internal Prior WithMargins(IEnumerable<PriorMargin> others) => new([.. others], Name, allowsImproper);

    /// <summary>A whole prior is judged at its own centre, where a reader's own quantities make sense.</summary>
    private bool IsCompleteFor(LifeModel model)
    {
        if (margins.Length != model.Dimension)
        {
            return false;
        }

        try
        {
            For(model);
            return true;
        }
        catch (InvalidInputException)
        {
            // The search for what is unsaid finds the belief at fault, and names it.
            return false;
        }
    }

    /// <summary>The prior with each name looked up in a model. That is nearly always this same object.</summary>
    private Prior In(LifeModel model)
    {
        var found = Fitting(() => Array.ConvertAll(margins, margin => margin.In(model)));
        return found.SequenceEqual(margins) ? this : WithMargins(found);
    }
}
