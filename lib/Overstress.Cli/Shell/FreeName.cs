namespace Overstress.Cli.Shell;

/// <summary>Numbers a name that is taken, so that nothing is overwritten: grades.csv, grades-2.csv and so on.</summary>
internal static class FreeName
{
    /// <param name="preferred">The name to use if it is free.</param>
    /// <param name="numbered">The name with the number 2, 3 and so on.</param>
    /// <param name="isTaken">Whether a name is in use.</param>
    public static string Find(string preferred, Func<int, string> numbered, Func<string, bool> isTaken)
    {
        var name = preferred;
        for (var number = 2; isTaken(name); number++)
        {
            name = numbered(number);
        }

        return name;
    }
}
