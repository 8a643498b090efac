namespace Overstress.Notebooks.Tests;

public class ExerciseTests
{
    [Theory]
    [InlineData(null, "not answered yet")]
    [InlineData(123.0, "Exercise 9.1: right.")]
    [InlineData(61.5, "not right yet. You counted <half>.")]
    [InlineData(125.0, "not one of the usual mistakes")]
    [InlineData(double.NaN, "not right yet")]
    public void A_check_says_why_without_showing_the_answer(double? answer, string expected)
    {
        Exercise.Key("9.1", 123.4, 0.01, (61.7, "You counted <half>."));
        var check = Exercise.Check("9.1", answer);
        Assert.Contains(expected, check.ToString());
        Assert.DoesNotContain("123", check.ToHtml());
        Assert.DoesNotContain("<half>", check.ToHtml());
    }

    [Fact]
    public void A_key_must_tell_its_mistakes_from_its_answer() =>
        Assert.Throws<ArgumentException>(() => Exercise.Key("9.2", 100, 0.05, (108, "close")));

    [Fact]
    public void An_answer_with_no_key_names_the_remedy()
    {
        var error = Assert.Throws<InvalidInputException>(() => Exercise.Check("9.3", 1));
        Assert.Contains("overstress new", error.Message);
    }
}
