namespace Overstress;

/// <summary>A run of characters between spaces, or in quotation marks, and where it shows on its line.</summary>
/// <param name="Text">The characters, without the quotation marks.</param>
/// <param name="Start">The position of the first character.</param>
/// <param name="End">The position after the last.</param>
/// <param name="IsQuoted">Whether it stood in quotation marks.</param>
internal readonly record struct Word(string Text, int Start, int End, bool IsQuoted = false)
{
    /// <summary>Any of these shows that a text may have words.</summary>
    public const string UsualBlanks = " \t│\u00A0";

    private const int TabStop = 8;
    private const char NoBreakSpace = '\u00A0';
    private const char EndOfFile = '\u001A';

    public bool IsNumber => NumberText.LooksLikeOne(Text);

    public bool StartsLikeNumber => LineKinds.StartsLikeNumber(Text);

    public bool OpensBracket => !IsQuoted && Text[0] is '(' or '[';

    public static List<Word> Split(string line)
    {
        var words = new List<Word>();
        var position = 0;
        var i = 0;
        while (i < line.Length)
        {
            if (IsBlank(line, i))
            {
                position = line[i] == '\t' ? NextTabStop(position, TabStop) : position + 1;
                i++;
                continue;
            }

            var closingQuote = ClosingQuote(line, i);
            var isQuoted = closingQuote >= 0;
            var end = isQuoted ? closingQuote + 1 : EndOfWord(line, i);
            var text = isQuoted ? Unescape(line[(i + 1)..closingQuote]) : line[i..end];
            words.Add(new Word(text, position, position + end - i, isQuoted));
            position += end - i;
            i = end;
        }

        return words;
    }

    public static int NextTabStop(int position, int stop) => (position / stop + 1) * stop;

    /// <summary>Joins each word to the one before it, where the two belong together.</summary>
    public static List<Word> JoinWhere(List<Word> words, Func<Word, Word, bool> belongTogether)
    {
        var joined = new List<Word>();
        foreach (var word in words)
        {
            if (joined.Count > 0 && !joined[^1].IsQuoted && !word.IsQuoted && belongTogether(joined[^1], word))
            {
                joined[^1] = joined[^1].Join(word);
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }

    public Word Join(Word next) => new($"{Text} {next.Text}", Start, next.End);

    /// <summary>Whether a single space lies between the two, as between the words of one cell.</summary>
    public bool IsNextTo(Word next) => next.Start - End == 1;

    /// <summary>The sides of a drawn box part cells too. Between digits, a no-break space marks thousands.</summary>
    private static bool IsBlank(string line, int index) =>
        line[index] switch
        {
            ' ' or '\t' or '│' or '┃' or '║' or EndOfFile => true,
            NoBreakSpace => index == 0 || !IsDigitAt(line, index - 1) || !IsDigitAt(line, index + 1),
            _ => false,
        };

    private static bool IsDigitAt(string line, int index) => index < line.Length && char.IsAsciiDigit(line[index]);

    private static int EndOfWord(string line, int start)
    {
        var end = start;
        while (end < line.Length && !IsBlank(line, end))
        {
            end++;
        }

        return end;
    }

    /// <summary>
    /// Where a quotation mark at the start is closed at the end of a word; -1 if there is no such pair.
    /// </summary>
    private static int ClosingQuote(string line, int start)
    {
        var quote = line[start];
        if (quote is not ('"' or '\''))
        {
            return -1;
        }

        for (var i = start + 1; i < line.Length; i++)
        {
            var isLast = i + 1 == line.Length;
            var isEscaped = !isLast && line[i + 1] == quote && (line[i] == '\\' || line[i] == quote);
            if (isEscaped)
            {
                i++;
            }
            else if (line[i] == quote)
            {
                return isLast || IsBlank(line, i + 1) ? i : -1;
            }
        }

        return -1;
    }

    /// <summary>R writes a quotation mark inside a value as \", and most other programs double it.</summary>
    private static string Unescape(string text) =>
        text.Replace("\\\"", "\"", StringComparison.Ordinal).Replace("\"\"", "\"", StringComparison.Ordinal);
}
