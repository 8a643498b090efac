using System.Text;

namespace Overstress;

/// <summary>Reduces a header or a value to its words, so that spelling habits do not hide its meaning.</summary>
internal static class Phrase
{
    /// <summary>No name is this long, so the rest of a longer text is not read.</summary>
    private const int MostCharacters = 200;

    /// <summary>Often typed for the degree sign. Unicode counts it as a letter.</summary>
    private const char OrdinalSign = 'º';

    /// <summary>The words with single spaces between them: "Time_to-Failure" gives "time to failure".</summary>
    public static string Plain(string text) => string.Join(' ', Words(text));

    /// <summary>The text before any bracket: "Time (h)" gives "Time ".</summary>
    public static string BeforeBracket(string text) => text.Split('(', '[')[0];

    /// <summary>The words in lower case. A capital starts a new one, as in "TimeInHours", but not in "kV".</summary>
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        var word = new StringBuilder();

        // The added space ends the last word.
        var spaced = text.Replace('℃', 'C').Replace('℉', 'F') + ' ';
        for (var i = 0; i < Math.Min(spaced.Length, MostCharacters); i++)
        {
            var character = spaced[i];
            var isInWord = char.IsLetterOrDigit(character) && character != OrdinalSign;
            var startsNewWord = word.Length > 1 && char.IsUpper(character) && char.IsLower(spaced[i - 1]);
            if (word.Length > 0 && (!isInWord || startsNewWord))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isInWord)
            {
                word.Append(char.ToLowerInvariant(character));
            }
        }

        return words;
    }
}
