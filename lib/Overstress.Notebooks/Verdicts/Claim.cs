namespace Overstress.Notebooks;

/// <summary>Judges one case of a claim. Noise decides nothing, either way.</summary>
public static class Claim
{
    /// <summary>The standard errors that noise exceeds, on either side, once in a hundred times.</summary>
    private const double DecisiveErrors = 2.5758293035489;

    /// <summary>Starts a claim about these methods of a study, or with none named about all of them.</summary>
    public static StudyClaim About(StudyResult result, params StudyMethod[] methods)
    {
        IEnumerable<StudyMethod> chosen = methods.Length == 0 ? result.Study.Methods : methods;
        var rows =
            from method in chosen
            from quantity in result.Study.Quantities
            from setting in result.Study.Cells
            select result[setting, method, quantity];
        return new StudyClaim(result, rows, measures: []);
    }

    /// <summary>A case that was computed exactly.</summary>
    public static Support That(bool isTrue) => isTrue ? Support.For : Support.Against;

    /// <summary>That a simulated figure, such as a paired difference or ratio, lies above a bound.</summary>
    public static Support Above(Simulated figure, double bound)
    {
        var margin = figure.Value - bound;
        var isDecisive = Math.Abs(margin) > DecisiveErrors * figure.Error;
        return isDecisive ? That(margin > 0) : Support.Undecided;
    }

    /// <summary>That a simulated figure lies below a bound.</summary>
    public static Support Below(Simulated figure, double bound) => Above(figure with { Value = -figure.Value }, -bound);

    /// <summary>That a simulated figure lies between two bounds.</summary>
    public static Support Between(Simulated figure, double lower, double upper) =>
        All(Above(figure, lower), Below(figure, upper));

    /// <summary>
    /// That one figure is less than another from an independent simulation. With common random numbers, pass the
    /// paired difference to <see cref="Below"/> instead.
    /// </summary>
    public static Support Less(Simulated figure, Simulated other)
    {
        var difference = new Simulated(figure.Value - other.Value, double.Hypot(figure.Error, other.Error));
        return Below(difference, 0);
    }

    /// <summary>That every part is true, as when one scheme must beat each of its rivals.</summary>
    public static Support All(params IEnumerable<Support> parts)
    {
        Support[] each = [.. parts];
        if (each.Contains(Support.Against))
        {
            return Support.Against;
        }

        return each.Length == 0 || each.Contains(Support.Undecided) ? Support.Undecided : Support.For;
    }
}
