using System.CommandLine;

namespace Overstress.Cli.Fitting;

/// <summary>The options on a command line. A mistake in the value of one is reported under its name.</summary>
internal sealed class GivenOptions(ParseResult parsed)
{
    /// <summary>Makes something, and puts the name of the option before any complaint about the input.</summary>
    public static T Blaming<T>(string option, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{option}: {error.Message}", error);
        }
    }

    public bool Has(string flag) => parsed.GetValue<bool>(flag);

    /// <summary>The value as it was typed; null if the option is absent.</summary>
    public string? Text(string option) => parsed.GetValue<string>(option);

    public T Value<T>(string option, Func<string, T> parse, T whenAbsent)
    {
        var text = Text(option);
        if (text is null)
        {
            return whenAbsent;
        }

        return Blaming(option, () => parse(text.Trim()));
    }

    /// <summary>The values of a list with commas between them; null if the option is absent.</summary>
    public T[]? Values<T>(string option, Func<string, T> parse)
    {
        return Value<T[]?>(option, ParseEach, whenAbsent: null);

        T[] ParseEach(string list) => [.. list.Split(',', StringSplitOptions.TrimEntries).Select(parse)];
    }
}
