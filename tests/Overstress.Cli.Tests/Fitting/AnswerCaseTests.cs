namespace Overstress.Cli.Tests.Fitting;

/// <summary>Inputs on which a wrong answer would look believable, against an independent computation.</summary>
public class AnswerCaseTests
{
    private static readonly string Folder = Checkout.File("tests", "reference", "answers");

    public static TheoryData<string> Names => [.. ReferenceCase.In(Folder).Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_answers(string name) => ReferenceCase.Named(name, Folder).Verify();
}
