using System.Globalization;

namespace Overstress.Tests;

public class NumberTextTests
{
    [Fact]
    public void Numbers_survive_every_way_of_writing_them()
    {
        string[] formats = ["R", "#,0.######", "E16"];
        char[] thousandsSeparators = ['\u00A0', '.'];
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 20000; trial++)
        {
            var unrounded = Math.Exp(20 * random.NextDouble() - 4);
            var value = Math.Round(unrounded, digits: random.Next(7));
            var withPoint = value.ToString(formats[trial % formats.Length], CultureInfo.InvariantCulture);
            var withComma = WithDecimalComma(withPoint, thousandsSeparators[trial % thousandsSeparators.Length]);

            var expected = double.Parse(withPoint, CultureInfo.InvariantCulture);
            Assert.Equal(expected, NumberText.Parse(withPoint).WithPoint);
            Assert.Equal(expected, NumberText.Parse(withComma).WithComma);
        }
    }

    private static string WithDecimalComma(string withPoint, char thousands)
    {
        var wholeAndFraction = withPoint.Split('.');
        return string.Join(',', wholeAndFraction.Select(part => part.Replace(',', thousands)));
    }
}
