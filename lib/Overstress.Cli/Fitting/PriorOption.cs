namespace Overstress.Cli.Fitting;

/// <summary>The option <c>--prior</c>: a list such as <c>B10=1e4..1e8,eV=0.6..0.9</c>.</summary>
/// <param name="text">The option as it was typed; null if it is absent.</param>
/// <param name="test">The data.</param>
internal sealed class PriorOption(string? text, LifeTest test)
{
    /// <summary>Refuses a mistaken prior before the slow work, for every family that was asked for.</summary>
    /// <param name="models">The model of each family, for one cause or for any.</param>
    /// <param name="cause">The one cause to fit; null if any failure counts.</param>
    /// <param name="fitsSystem">Whether several causes are each fitted.</param>
    public void Check(LifeModel[] models, string? cause, bool fitsSystem)
    {
        foreach (var entry in Entries())
        {
            RequireItsCauseIsFitted(entry, cause, fitsSystem);
            if (fitsSystem && entry.Cause is null && entry.IsAboutLife)
            {
                throw Mistake(
                    $"With --by-cause, '{entry.Name}' must say which cause it is about. "
                        + $"Write it as {entry.Name}[{test.Causes[0]}], with one of: {string.Join(", ", test.Causes)}."
                );
            }

            if (models.Length > 1 && models.Any(model => model.Family.ShapeNames.Contains(entry.Name)))
            {
                throw Mistake("A shape means something else in each family. State it for one family at a time.");
            }
        }

        foreach (var model in models)
        {
            Parse(Entries().Where(entry => entry.Cause is null).Select(entry => entry.Text), model, completes: false);
        }
    }

    /// <summary>The beliefs that name no cause, for a fit in which any failure counts.</summary>
    public Prior? OfPooled(Fit fit) =>
        Parse(Entries().Where(entry => entry.Cause is null).Select(entry => entry.Text), fit.Model);

    /// <summary>Every belief. One that names no cause is held of each, as a value of <c>--fix</c> is.</summary>
    public Prior? OfSystem(Fit joint) =>
        Parse(test.Causes.SelectMany(cause => EntriesOf(cause).Select(entry => entry.TextFor(cause))), joint.Model);

    /// <summary>The beliefs about one cause.</summary>
    public Prior? OfCause(Fit fit, string cause) => Parse(EntriesOf(cause).Select(entry => entry.Text), fit.Model);

    /// <summary>The same, and where the causes cannot be fitted apart, the beliefs about the others too.</summary>
    public Prior? OfCauseInSystem(Fit joint, string cause)
    {
        var fit = joint.Cause(cause);
        var own = OfCause(fit, cause);
        var others = test.Causes.Where(other => other != cause);
        var texts = others.SelectMany(other => EntriesOf(other).Select(entry => entry.TextFor(other)));
        if (!fit.IsFittedJointly || Parse(texts, joint.Model) is not { } ofOthers)
        {
            return own;
        }

        IEnumerable<PriorMargin> margins = [.. own?.Margins ?? [], .. ofOthers.Margins];
        return new Prior(margins.Select(margin => (margin.Quantity, margin.Belief)));
    }

    private static InvalidInputException Mistake(string message) => new($"--prior: {message}");

    private static void RequireItsCauseIsFitted(PriorEntry entry, string? cause, bool fitsSystem)
    {
        if (entry.Cause is not null && entry.Cause != cause && !fitsSystem)
        {
            throw Mistake(
                $"'{entry.Name}[{entry.Cause}]' is about one cause, which needs --by-cause or --cause {entry.Cause}."
            );
        }
    }

    private Prior? Parse(IEnumerable<string> entries, LifeModel model, bool completes = true)
    {
        var list = entries.ToArray();
        if (list.Length == 0)
        {
            return null;
        }

        return GivenOptions.Blaming("--prior", () =>
        {
            var prior = Prior.Parse(string.Join(',', list), model, test);

            // Completed here, a belief that does not suit the model is refused under the name of the option.
            if (completes)
            {
                prior.CompletedFor(model, test);
            }

            return prior;
        });
    }

    /// <summary>A cause's own belief replaces one of the same name that is held of every cause.</summary>
    private IEnumerable<PriorEntry> EntriesOf(string cause)
    {
        var own = Entries().Where(entry => entry.Cause == cause).ToArray();
        var common = Entries().Where(entry => entry.Cause is null && !own.Any(entry.HasNameOf));
        return common.Concat(own);
    }

    private PriorEntry[] Entries() => text is null ? [] : PriorEntry.Split(text, test.Causes);
}
