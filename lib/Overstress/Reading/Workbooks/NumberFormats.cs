using System.Text;

namespace Overstress;

/// <summary>What a number format makes of a stored number.</summary>
internal enum ShownAs
{
    Number,
    Percentage,

    /// <summary>A number with + after it or &gt; before it, as the time of a survivor is written.</summary>
    MoreThan,

    /// <summary>A number with &lt; before it.</summary>
    LessThan,

    /// <summary>A time that runs on past a day, such as [h]:mm.</summary>
    Elapsed,

    /// <summary>A time with no year, such as h:mm. People use it for a time of day and for an elapsed time.</summary>
    Clock,

    Date,
}

/// <summary>Understands Excel's number formats.</summary>
internal static class NumberFormats
{
    /// <summary>The formats that a workbook gives by number alone. Those from 27 to 36 and 50 up are Asian.</summary>
    public static ShownAs OfBuiltIn(int id) =>
        id switch
        {
            9 or 10 => ShownAs.Percentage,
            46 => ShownAs.Elapsed,
            (>= 18 and <= 21) or 32 or 33 or 45 or 47 => ShownAs.Clock,
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => ShownAs.Date,
            _ => ShownAs.Number,
        };

    public static ShownAs OfCode(string code)
    {
        var symbols = Symbols(code.ToLowerInvariant());
        if (symbols.Contains('[', StringComparison.Ordinal))
        {
            return ShownAs.Elapsed;
        }

        if (symbols.Contains('%', StringComparison.Ordinal))
        {
            return ShownAs.Percentage;
        }

        // The zeros of ss.00 are fractions of a second, and no sign of a plain number.
        var beforeFraction = symbols.Split("s.0")[0];
        if (beforeFraction.AsSpan().ContainsAny("0#?@") || symbols.StartsWith("standard", StringComparison.Ordinal))
        {
            return OfNumberCode(code);
        }

        if (symbols.AsSpan().ContainsAny('h', 's') && !symbols.Contains('y', StringComparison.Ordinal))
        {
            return ShownAs.Clock;
        }

        return symbols.AsSpan().ContainsAny("ymd") ? ShownAs.Date : ShownAs.Number;
    }

    /// <summary>A format such as 0"+" lets a survivor's time stay a number.</summary>
    private static ShownAs OfNumberCode(string code)
    {
        var shown = string.Concat(code.Split(';')[0].Where(character => character is not ('"' or '\\' or ' ')));
        return shown switch
        {
            ['[', '<' or '>' or '=', ..] or [.., '_' or '*', _] => ShownAs.Number,
            ['>' or '≥', ..] or [.., '+'] => ShownAs.MoreThan,
            ['<', ..] => ShownAs.LessThan,
            _ => ShownAs.Number,
        };
    }

    /// <summary>The format of positive numbers, without its literal text, colours and conditions.</summary>
    private static string Symbols(string code)
    {
        var symbols = new StringBuilder();
        for (var i = 0; i < code.Length && code[i] != ';'; i++)
        {
            if (code[i] is '\\' or '_' or '*')
            {
                i++;
            }
            else if (code[i] == '"')
            {
                i = NextOrEnd(code, '"', after: i);
            }
            else if (code[i] == '[' && !IsElapsedPart(code, i))
            {
                i = NextOrEnd(code, ']', after: i);
            }
            else
            {
                symbols.Append(code[i]);
            }
        }

        return symbols.ToString();
    }

    private static bool IsElapsedPart(string code, int bracket) =>
        code[(bracket + 1)..NextOrEnd(code, ']', after: bracket)] is "h" or "hh" or "m" or "mm" or "s" or "ss";

    private static int NextOrEnd(string code, char wanted, int after)
    {
        var next = code.IndexOf(wanted, after + 1);
        return next < 0 ? code.Length : next;
    }
}
