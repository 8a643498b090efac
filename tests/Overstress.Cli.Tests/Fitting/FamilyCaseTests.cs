namespace Overstress.Cli.Tests.Fitting;

/// <summary>Fits of invented samples under one family each, against an independent computation.</summary>
public class FamilyCaseTests
{
    private static readonly string Folder = Checkout.File("tests", "reference", "families");

    public static TheoryData<string> Names => [.. ReferenceCase.In(Folder).Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_answers(string name) => ReferenceCase.Named(name, Folder).Verify();
}
