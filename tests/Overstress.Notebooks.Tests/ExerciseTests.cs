namespace Overstress.Notebooks.Tests;

public class ExerciseTests
{
    [Theory]
    [InlineData(null, "not answered yet")]
    [InlineData(124.0, "Exercise 9.1: right. Your answer is 124.")]
    [InlineData(61.525, "not right yet. Your answer is 61.525. You counted <half>.")]
    [InlineData(125.0, "Your answer is 125. That is not one of the usual mistakes")]
    [InlineData(double.NaN, "not right yet. Your answer is not a number")]
    [InlineData(double.PositiveInfinity, "not right yet. Your answer is ∞")]
    public void A_check_says_why_without_showing_the_answer(double? answer, string expected)
    {
        Exercise.Key("9.1", 123.4, 0.01, (61.7, "You counted <half>."));
        var check = Exercise.Check("9.1", answer);
        Assert.Contains(expected, check.ToString());
        Assert.DoesNotContain("123", check.ToHtml());
        Assert.DoesNotContain("<half>", check.ToHtml());
    }

    [Theory]
    [InlineData(4000 / 1600)]
    [InlineData(1600 / 4000)]
    public void A_division_of_whole_numbers_is_pointed_out(double answer)
    {
        Exercise.Key("9.4", 2.5, 0.01);
        Assert.Contains($"Your answer is {answer}. Did you divide", Exercise.Check("9.4", answer).ToString());
    }

    [Fact]
    public void A_key_must_tell_its_mistakes_from_its_answer() =>
        Assert.Throws<ArgumentException>(() => Exercise.Key("9.2", 100, 0.05, (108, "close")));

    [Fact]
    public void An_answer_with_no_key_names_the_remedy()
    {
        var error = Assert.Throws<InvalidInputException>(() => Exercise.Check("9.3", 1));
        Assert.Contains("restore that file", error.Message);
    }
}
