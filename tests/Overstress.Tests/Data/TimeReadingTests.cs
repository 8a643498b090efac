using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class TimeReadingTests
{
    [Theory]
    [InlineData("Time (h)", "h")]
    [InlineData("time", null)]
    [InlineData("t", null)]
    [InlineData("TimeInHours", "h")]
    [InlineData("Kilocycles", "kilocycles")]
    [InlineData("Megacycles", "megacycles")]
    [InlineData("Thousands of Cycles", "thousands of cycles")]
    [InlineData("Cycles (x1000)", "thousands of cycles")]
    [InlineData("Life [10^6 revs]", "millions of revolutions")]
    [InlineData("Cycles (x10^5)", null)]
    [InlineData("Time (log hours)", null)]
    [InlineData("Hours (1000s)", "thousands of hours")]
    [InlineData("Kilometres", "km")]
    [InlineData("Miles to failure", "miles")]
    [InlineData("Mileage", null)]
    [InlineData("Total flight hours", "h")]
    [InlineData("Months in service", "months")]
    [InlineData("Time to breakdown, min", "min")]
    [InlineData("Hours at 85C", "h")]
    [InlineData("Number of cycles to failure", "cycles")]
    [InlineData("Fatigue life Nf", null)]
    [InlineData("Age at failure (yrs)", "years")]
    [InlineData("failure_time_s", "s")]
    [InlineData("Cycles survived", "cycles")]
    [InlineData("Shelf life (months)", "months")]
    public void A_time_and_its_unit_are_known_by_the_header(string header, string? unit) =>
        Assert.Equal(unit, Read($"{header};Status / 5;F").Test.TimeUnit);

    [Theory]
    [InlineData("Time / 910 h / 20hrs / 1.5e3 hours+", "910 20 1500+", "h")]
    [InlineData("Time (h) / 5 / 90 min / 2 days", "5 1.5 48", "h")]
    [InlineData("Time / 90 min / 2 h", "90 120", "min")]
    [InlineData("Time;Status / 1,5 h;F / 2 h;S", "1.5 2+", "h")]
    [InlineData("Time / 1h 30m / 2d 3h", "1.5 51", "h")]
    [InlineData("Life / 12 kcycles / 1 Mcycles", "12 1000", "kilocycles")]
    [InlineData("Time / 66:30 / 100:15:36 / >120:00", "66.5 100.26 120+", "h")]
    [InlineData("Time (min) / 12:30 / 1:00:00", "12.5 60", "min")]
    [InlineData("Time (mm:ss) / 12:30", "12.5", "min")]
    [InlineData("Time (days) / 36:00", "1.5", "days")]
    [InlineData("Time,Status / h:mm, / 1:30,F", "1.5", "h")]
    [InlineData("lower,upper / 0,30 min / 30 min,2 h", "0..30 30..120", "min")]
    [InlineData("Time,Unit / 5,hrs / 6,hours", "5 6", "h")]
    [InlineData("Time,Status / kilocycles, / 5,F", "5", "kilocycles")]
    [InlineData("Duration / 0 days 02:30:00 / 1d 2:30", "2.5 26.5", "h")]
    [InlineData("Date,Time,Hours / 2023-01-01,08:30,100", "100", "h")]
    public void A_time_may_be_written_with_its_unit_or_as_a_clock(string rows, string units, string unit)
    {
        var file = Read(rows);
        Assert.Equal(units, Units(file));
        Assert.Equal(unit, file.Test.TimeUnit);
    }

    [Theory]
    [InlineData("Install Date,End Date,Status / 2023-01-09,2023-05-31,F / 2024-02-28,2024-03-01,S", "142 2+", "")]
    [InlineData("Start,End / 13/01/2023,01/02/2023", "19", "")]
    [InlineData("Start,End / 01/02/2023,01/13/2023", "11", "")]
    [InlineData("Start date;Failure date / 01.02.2023;01.03.2023", "28", "")]
    [InlineData(
        "Date installed,Date failed,Last seen / 9-Jan-23,19-Jan-23,1-Feb-23 / 9-Jan-23,,1-Feb-23",
        "10 23+",
        ""
    )]
    [InlineData("Ship date,In service date,Removal date / 2022-01-01,2023-01-01,2023-01-11+", "10+", "")]
    [InlineData("Start time,Failure time / 2023-01-01 06:00,2023-01-02T18:00:00", "1.5", "")]
    [InlineData("Installed;Failed on / Jan 9, 2023;February 1, 2023", "23", "")]
    [InlineData("Start date,Hours,End date / 2023-01-01,77,2023-02-01", "77", "")]
    [InlineData("Start date,Noted / 2023-01-01,2023-01-05", "4", "--time Noted")]
    [InlineData("Installed,Failed / 2023-01-01,2023-01-03", "2", "")]
    [InlineData("Installed,Removed,Status / 2023-01-01,2023-01-03,S", "2+", "")]
    [InlineData("Put on test,Taken off test / 2023-01-01,2023-01-03", "2", "")]
    public void Two_dates_give_an_age_in_days(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("Time / 5 / 2 days", "row 3, column 'Time': this time has a unit", "")]
    [InlineData("Time / 5 h / 200 cycles", "one unit", "")]
    [InlineData("Time (days) / 2 months", "one unit", "")]
    [InlineData("Cycles / 1:30", "one unit", "")]
    [InlineData("Time / 2:30 PM", "not a finite number", "")]
    [InlineData("Time / 1:75", "not a finite number", "")]
    [InlineData("Time / 5k", "not a finite number", "")]
    [InlineData("Time,Status / 2023-01-09,F", "is a date", "")]
    [InlineData("Failure date,Status / 2023-01-09,F", "is a date", "")]
    [InlineData("Start,End / 01/02/2023,03/04/2023", "day or the month first", "")]
    [InlineData("Start,End / 13/01/2023,02/14/2023", "another order", "")]
    [InlineData("Start,End / 2023-02-01,2023-01-01", "before the unit's start", "")]
    [InlineData("Start date,Failure date / 2023-01-01,2023-02-01 / 2023-01-01,", "still running", "")]
    [InlineData("Start date,Start time,End date,End time / 2023-01-01,8:00,2023-01-02,9:00", "in one cell", "")]
    [InlineData("Start date,End date / 44927,44990", "format their cells as dates", "")]
    [InlineData("Hours / 1200 S / 900", "not a finite number", "")]
    [InlineData("Hours / 1200s / 900", "not a finite number", "")]
    [InlineData("Date,Time / 2023-01-01,08:30", "time of day", "")]
    public void A_time_that_could_be_misread_is_refused(string rows, string message, string options) =>
        Assert.Contains(message, Refusal(rows, options));

    [Theory]
    [InlineData("Time / 90 min / 2 h", "converted to min", "")]
    [InlineData("Time / 8:30 / 14:10", "times of day", "")]
    [InlineData("T,Kilocycles / 80,5 / 90,3", "If it is 'Kilocycles'", "")]
    [InlineData("Time to failure,Test duration / 5,9 / ,9", "taken as still running", "")]
    public void An_assumption_about_times_gets_a_warning(string rows, string warning, string options) =>
        Assert.Contains(warning, string.Join(' ', Read(rows, options).Warnings));

    [Theory]
    [InlineData("Total test time,Test temperature / 1000,85 / Hours / 5 / 9", "5 9")]
    [InlineData("Start date,End date / 2023-01-01,2023-02-01 / Hours / 5 / 9", "5 9")]
    [InlineData("Test time,Status,Miles at failure / 5,F,50 / 9,S,", "5 9+")]
    [InlineData("Cycles,Runout (10^6 cycles) / 5,no / 6,yes", "5 6+")]
    [InlineData("Time,Survived (1000 h) / 5,0 / 6,1", "5 6+")]
    [InlineData("Hours,Status,Time suspended / 5,F,1 / 9,S,2", "5 9+")]
    [InlineData("Time,Part,Secondary failure / 5,Suspension,None / 9,Brake,Disc", "5 9")]
    public void A_name_that_only_resembles_a_time_changes_nothing(string rows, string units) =>
        Assert.Equal(units, Units(Read(rows)));

    [Fact]
    public void Ages_from_dates_are_those_that_were_added_to_the_starts()
    {
        var random = new SeededRandom(12);
        string[] formats = ["yyyy-MM-dd", "d/M/yyyy", "M/d/yy", "dd.MM.yyyy", "d MMM yyyy", "MMMM d, yyyy", "yyyy/M/d"];
        foreach (var format in formats)
        {
            var starts = Enumerable
                .Range(0, 30)
                .Select(_ => new DateTime(2019, 1, 1).AddDays(random.Next(2000)))
                .ToArray();
            var ages = Array.ConvertAll(starts, _ => 1.0 + random.Next(900));
            var rows = starts.Zip(ages, (start, age) => $"{Write(start)};{Write(start.AddDays(age))}");
            var test = Read($"Start date;End date / {string.Join(" / ", rows)}").Test;
            Assert.Equal(ages, test.Observations.Select(row => row.Time));

            string Write(DateTime date) => date.ToString(format, System.Globalization.CultureInfo.InvariantCulture);
        }
    }

    [Fact]
    public void A_units_row_may_be_shorter_than_the_header() =>
        Assert.Equal("5 5+x2", Units(Read("time|removed / [h]| / 5|2")));

    [Fact]
    public void A_time_that_turns_out_to_be_a_temperature_is_a_clear_error() =>
        Assert.Contains("no column that could be the time", Refusal("t|removed / [K]| / 5|2"));
}
