using Overstress.Interactive;

namespace Overstress.Cli.Tests.Kernels;

public sealed class StaleNamesTests
{
    private readonly StaleNames names = new();

    public StaleNamesTests()
    {
        names.Ran("var path = \"a.csv\";", ["path"]);
        names.Ran("var test = LifeTest.Read(path);", ["test"]);
        names.Ran("double Count() => test.Units;", ["Count"]);
        names.Ran("var other = file.path == null;", ["other"]);
    }

    [Theory]
    [InlineData("path = oops;")]
    [InlineData("path = \"b.csv;")]
    [InlineData("foreach (var x in xs) {\nvar path = \"b.csv\";")]
    public void A_failed_assignment_makes_its_name_stale_with_all_that_rests_on_it(string cell)
    {
        names.Failed(cell, declared: []);

        Assert.Equal("path", names.Behind("path", renewed: []));
        Assert.Equal("path", names.Behind("Count", renewed: []));
        Assert.Null(names.Behind("other", renewed: []));
    }

    [Fact]
    public void An_assignment_mends_a_name()
    {
        const string Mended = "path = \"b.csv\";";
        names.Failed("var path = ;", ["path"]);

        Assert.Null(names.Behind("path", names.SetBy(Mended, declared: [])));
        names.Ran(Mended, declared: []);
        Assert.False(names.Any);
    }

    [Fact]
    public void A_failed_cell_that_only_reads_names_or_sets_its_own_locals_leaves_them_sound()
    {
        names.Failed("for (var i = 0; path == oops; i++) { Use(path => test); }", declared: []);

        Assert.False(names.Any);
    }
}
