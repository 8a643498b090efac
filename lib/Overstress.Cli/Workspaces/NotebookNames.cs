namespace Overstress.Cli.Workspaces;

/// <summary>Finds the notebook that a name, a number or a part of a name stands for.</summary>
internal static class NotebookNames
{
    private const string PrefaceNumber = "0";

    /// <summary>The path of the one notebook that the argument names.</summary>
    public static string Find(string argument, IReadOnlyList<string> notebooks)
    {
        var matches = Matches(argument, notebooks);
        if (matches.Count == 0)
        {
            var choices = notebooks.Count > 0 ? $", or part of one of: {Names(notebooks)}" : " to an .ipynb file";
            throw new InvalidInputException($"No notebook is called '{argument}'. Give a path{choices}.");
        }

        if (matches.Count > 1)
        {
            throw new InvalidInputException(
                $"'{argument}' is part of several names: {Names(matches)}. Give more of the one you mean."
            );
        }

        return matches[0];
    }

    private static List<string> Matches(string argument, IReadOnlyList<string> notebooks)
    {
        var calledSo = notebooks.Where(file => NameOf(file) == argument || Path.GetFileName(file) == argument).ToList();
        if (calledSo.Count > 0)
        {
            return calledSo;
        }

        var numberedSo = notebooks.Where(file => NumberOf(file) == argument).ToList();
        if (numberedSo.Count > 0)
        {
            return numberedSo;
        }

        // A preface gives way to the chapters, so that "pri" is 6-new-priors with or without 0-primer.
        var containing = notebooks.Where(file => NameOf(file).Contains(argument, StringComparison.OrdinalIgnoreCase));
        var chapters = containing.Where(file => NumberOf(file) != PrefaceNumber).ToList();
        return chapters.Count > 0 ? chapters : containing.ToList();
    }

    private static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    /// <summary>The digits that start the name, or null.</summary>
    private static string? NumberOf(string path)
    {
        var digits = string.Concat(NameOf(path).TakeWhile(char.IsAsciiDigit));
        return digits.Length > 0 ? digits : null;
    }

    private static string Names(IEnumerable<string> paths) => string.Join(", ", paths.Select(NameOf));
}
