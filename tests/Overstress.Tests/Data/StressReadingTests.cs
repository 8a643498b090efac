using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class StressReadingTests
{
    [Theory]
    [InlineData("Hours,Temp / 5,105C / 6,125 °C / 7,150 degC / 8,150", "5@105 6@125 7@150 8@150", "")]
    [InlineData("Hours,Voltage / 5,3.3V / 6,5 V", "5@3.3 6@5", "")]
    [InlineData("Hours,RH / 5,60% / 6,85 %", "5@60 6@85", "")]
    [InlineData("Temp,Hours / 80,5 / ,6 / 90,2 / ,3", "5@80 6@80 2@90 3@90", "")]
    [InlineData("Temp,Hours / 80 C, / ,5 / ,6 / 90 C, / ,2", "5@80 6@80 2@90", "")]
    [InlineData("Temp,Hours / 80,5 / ditto,6", "5@80 6@80", "")]
    [InlineData(
        "Temp,Volts,Hours / 80,5,1 / ,,2 / ,9,3 / ,,4 / 90,5,5 / ,,6",
        "1@80,5 2@80,5 3@80,9 4@80,9 5@90,5 6@90,5",
        "--link arrhenius,power"
    )]
    [InlineData("Hours,Junction Temp,Applied Voltage / 5,80,12", "5@80,12", "--link arrhenius,power")]
    [InlineData("Hours,Temp,Test Voltage / 5,80,12 / 6,80,18", "5@12 6@18", "--link power")]
    [InlineData("Hours,Temp,Supply Voltage / 5,80,12 / 6,90,12", "5@80 6@90", "--link power")]
    [InlineData("Hours,Temp / 5,hot / 6,", "5 6", "--link none")]
    public void A_stress_may_have_a_unit_or_be_written_once(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("Temp,Hours / 80,5 / 80,6 / ,7 / 90,2 / ,3 / ,4", "row 4, column 'Temp': the value is missing", "")]
    [InlineData("Temp,Hours / 80,5 / ,6 / 90,2 / 100,1", "row 3, column 'Temp': the value is missing", "")]
    [InlineData("Temp,Hours / ,5 / 80,6 / ,7", "row 2, column 'Temp'", "")]
    [InlineData("Temp,Hours / 80,5 / ,6 / , / ,7 / 90,2", "row 5, column 'Temp'", "")]
    [InlineData("Temp,Hours / 80,5 / 80, / 90,2", "row 3, column 'Hours'", "")]
    [InlineData("Hours,Temp / 5,105C / 6,257F", "is in °F, but the column is in °C", "")]
    [InlineData("Hours,Temp (K) / 5,105C", "the column is in K", "")]
    [InlineData("Hours,Temp / 5,257 °F", "--fahrenheit", "--link arrhenius")]
    [InlineData("Hours,Temp / 5,378K", "--kelvin", "--link arrhenius")]
    [InlineData("Hours,Load / 5,10k", "not a finite number", "")]
    public void A_stress_in_doubt_is_refused(string rows, string message, string options) =>
        Assert.Contains(message, Refusal(rows, options));

    [Theory]
    [InlineData("Stress (MPa)", "300", "MPa")]
    [InlineData("temp_C", "80", "°C")]
    [InlineData("Temp", "80", null)]
    [InlineData("Temp", "80 C", "°C")]
    [InlineData("Field [kV/mm]", "9", "kV/mm")]
    [InlineData("Volts", "9", "V")]
    [InlineData("RH %", "85", "%")]
    [InlineData("Stress A", "9", null)]
    [InlineData("Load (nominal)", "9", null)]
    public void The_unit_of_a_stress_is_carried_by_the_test(string header, string cell, string? unit) =>
        Assert.Equal(unit, Read($"Hours;{header} / 5;{cell}", $"--stress '{header}'").Test.StressUnit);

    [Theory]
    [InlineData(
        "Hours,Temp,Test Voltage / 5,80,12 / 6,80,18",
        "'Test Voltage' looks like a stress",
        "--link arrhenius"
    )]
    [InlineData(
        "Hours,Temp,Volts / 5,80,12 / 6,80,18",
        "'Volts' looks like a stress",
        "--link arrhenius --stress2 Volts"
    )]
    [InlineData(
        "Hours,Temp,Salinity / 5,80,3.5 / 6,80,7 / 2,90,3.5 / 1,90,7",
        "'Salinity' has 2 levels",
        "--link arrhenius"
    )]
    [InlineData("Hours,Temp,V / 5,80,5V / 6,80,9V / 2,90,5V / 1,90,9V", "'V' has 2 levels", "--link arrhenius")]
    [InlineData("Hours,Voltage / 5,low / 6,high", "'Voltage' looks like a stress", "--link none")]
    public void A_pooled_stress_gets_a_warning(string rows, string warning, string options) =>
        Assert.Contains(warning, string.Join(' ', Read(rows, options).Warnings));

    [Theory]
    [InlineData("Hours,Status,Temp,Lot / 5,F,80,17 / 6,F,80,22 / 2,F,90,17 / 1,F,90,22", "--link arrhenius")]
    [InlineData("Hours,Status,Temp,Oven / 5,F,80,1 / 6,F,80,2 / 2,F,90,1 / 1,F,90,2", "--link arrhenius")]
    [InlineData("Hours,Status,Temp,1/kT / 5,F,80,32.9 / 6,F,80,32.9 / 2,F,90,32 / 1,F,90,32", "--link arrhenius")]
    [InlineData("Hours,Status,Temp,Volts / 5,F,80,12 / 6,F,80,18", "--link arrhenius --stress2 none")]
    public void A_column_that_pools_nothing_gets_none(string rows, string options) =>
        Assert.Empty(Read(rows, options).Warnings);
}
