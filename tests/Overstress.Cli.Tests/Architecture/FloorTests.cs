namespace Overstress.Cli.Tests.Architecture;

/// <summary>A folder uses only the folders below it in the diagram of docs/architecture.md.</summary>
public sealed class FloorTests
{
    private static readonly FloorPlan SmallPlan = new("Top", "Left (First → Second), Right", "Ground");

    [Theory]
    [InlineData("Overstress")]
    [InlineData("Overstress.Notebooks")]
    [InlineData("Overstress.Interactive")]
    [InlineData("Overstress.Cli")]
    public void A_folder_uses_only_folders_below_it(string project)
    {
        var plan = FloorPlan.Read(Checkout.File("docs", "architecture.md"), project);
        var source = SourceCode.Read(Checkout.File("lib", project));
        var folders = source.Files.Where(file => file != "AssemblyInfo.cs").Select(FloorPlan.FolderOf).Distinct();
        Assert.Equal(folders.Order(), plan.Folders.Order());

        var breaches = source.Breaches(plan);
        Assert.True(breaches.Count == 0, string.Join('\n', breaches));
    }

    [Theory]
    [InlineData("Top", "Ground", true)]
    [InlineData("Ground", "Top", false)]
    [InlineData("Left", "Right", false)]
    [InlineData("Left", "Left/Second", true)]
    [InlineData("Left/Second", "Left/First", true)]
    [InlineData("Left/First", "Left/Second", false)]
    [InlineData("Left/Second", "Left", false)]
    [InlineData("Top", "Unlisted", false)]
    public void The_file_that_breaks_the_order_is_named(string user, string used, bool isAllowed)
    {
        var files = new Dictionary<string, string>
        {
            [$"{user}/User.cs"] = "class User { object Make() => new Used(); }",
            [$"{used}/Used.cs"] = "class Used;",
        };
        var breaches = new SourceCode("Sample", files).Breaches(SmallPlan);
        Assert.Equal(isAllowed, breaches.Count == 0);
        Assert.All(breaches, breach => Assert.StartsWith($"{user}/User.cs uses", breach));
    }

    [Theory]
    [InlineData("int Use(Model model) => model.Size;", true)]
    [InlineData("int Use(Model model) => model.Fit();", false)]
    [InlineData("int Use(Model model) => model[0];", false)]
    [InlineData("int Use(Model model) => model;", false)]
    [InlineData("int Use(Model model) => model.Misspelt;", false)]
    public void A_member_of_a_partial_class_belongs_to_the_floor_of_its_file(string member, bool isAllowed)
    {
        var files = new Dictionary<string, string>
        {
            ["Ground/Model.cs"] = "partial class Model { public int Size => 1; }",
            ["Right/User.cs"] = $"class User {{ {member} }}",
            ["Top/Model.Fit.cs"] = """
                partial class Model
                {
                    public int Fit() => 2;
                    public int this[int i] => 3;
                    public static implicit operator int(Model model) => 4;
                }
                """,
        };
        Assert.Equal(isAllowed, new SourceCode("Sample", files).Breaches(SmallPlan).Count == 0);
    }
}
