using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Tests.Teaching;

public sealed class NotebookNameTests
{
    private static readonly IReadOnlyList<string> Suite = new Workspace(Checkout.Root).Notebooks;

    [Theory]
    [InlineData("0", "0-primer")]
    [InlineData("prim", "0-primer")]
    [InlineData("1", "1-half-logistic")]
    [InlineData("priors", "6-new-priors")]
    [InlineData("pri", "6-new-priors")]
    public void A_number_or_a_part_names_one_notebook_even_beside_a_tenth(string argument, string name)
    {
        var found = NotebookNames.Find(argument, [.. Suite, "10-mine.ipynb"]);

        Assert.Equal(name, Path.GetFileNameWithoutExtension(found));
    }

    [Fact]
    public void Every_part_that_is_unique_without_the_primer_names_the_same_notebook_with_it()
    {
        var names = Suite.Select(path => Path.GetFileNameWithoutExtension(path)).ToList();
        var chapters = names.Where(name => name != "0-primer").ToList();
        foreach (var chapter in chapters)
        {
            var unique = PartsOf(chapter).Where(part => chapters.Count(other => other.Contains(part)) == 1);
            Assert.All(unique, part => Assert.Equal(chapter, NotebookNames.Find(part, names)));
        }
    }

    private static IEnumerable<string> PartsOf(string name) =>
        from start in Enumerable.Range(0, name.Length)
        from length in Enumerable.Range(1, name.Length - start)
        select name.Substring(start, length);
}
