namespace Overstress.Cli.Tests.Fitting;

/// <summary>Files as engineers keep them, against fits of the same data by an independent computation.</summary>
public class FileCaseTests
{
    private static readonly string Folder = Checkout.File("tests", "reference", "files");

    public static TheoryData<string> Names => [.. ReferenceCase.In(Folder).Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_invented_file_gives_its_fit_or_a_helpful_refusal(string name) =>
        ReferenceCase.Named(name, Folder).Verify();

    [Fact]
    public void Published_files_are_read_unedited()
    {
        var published = ReferenceCase.In(Checkout.Shared("public-data", "as-published"));
        var cases = published.Where(each => each.Topic == "files").ToList();
        Assert.NotEmpty(cases);
        Assert.All(cases, each => each.Verify());
    }
}
