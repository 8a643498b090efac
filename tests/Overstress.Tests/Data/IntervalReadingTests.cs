using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class IntervalReadingTests
{
    [Theory]
    [InlineData("Lower,Upper,Event / 40,40,Left / 40,80,Interval / 80,80,Right / 9,9,Exact", "0..40 40..80 80+ 9", "")]
    [InlineData(
        "Lower,Upper,Event / 40,40,Left / 40,80,Interval / 80,80,Right",
        "0..40 40..80 80+",
        "--failed Left,Interval"
    )]
    [InlineData("lower,upper,type / 4,4,L / 4,8,I / 8,8,R / ,7,E", "0..4 4..8 8+ 7", "")]
    [InlineData("time,status / 4,L / 8,R / 5,F", "0..4 8+ 5", "")]
    [InlineData("lower,time,status / 4,4,left censored / 4,8,failed", "0..4 4..8", "")]
    [InlineData("Lower,Upper,Censoring type / 5,5,Left / 5,9,Interval / 9,9,Right", "0..5 5..9 9+", "")]
    [InlineData("Lower,Upper,Censoring / 5,5,Left-censored / 7,7,None", "0..5 7", "")]
    [InlineData("Lower,Upper,Mode / 0,5,Leak / 5,, / 5,9,", "0..5 5+ 5..9", "--failed Leak")]
    [InlineData("Hours,Failure type / 5,Leak / 9,Did not fail", "5 9+", "")]
    public void Status_and_ends_are_read_together(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("lower,upper / *,5 / 5,* / -1,6 / 6,-1 / -Inf,7 / 7,Inf", "0..5 5+ 0..6 6+ 0..7 7+", "")]
    [InlineData("lower,upper / -,5 / 5,- / N/A,6 / 6,NaN / .,7 / 7,-1.0", "0..5 5+ 0..6 6+ 0..7 7+", "")]
    [InlineData("lower,upper / ,<5 / 5,>5 / 6,still running", "0..5 5+ 6+", "")]
    public void An_open_end_may_be_marked_in_many_ways(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("Years Lower,Years Upper / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("HoursL,HoursU / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("Time (lower),Time (upper) / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("Lower Miles,Upper Miles / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("t_left,t_right / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("Last good (h),Found failed (h) / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("Hours from,Hours to / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("From,To,Failures / 0,1,4 / 1,2,3", "0..1x4 1..2x3", "")]
    [InlineData("Start,End,Frequency / *,250,2 / 250,*,3", "0..250x2 250+x3", "")]
    [InlineData("Start time,End time,Status / 0,5,left / 5,9,interval", "0..5 5..9", "")]
    [InlineData("Start,End,Status / 0,5,F / 0,9,S", "5 9+", "")]
    [InlineData("Min Hours,Max Hours / 0,1 / 1,", "0..1 1+", "")]
    [InlineData("Last Inspection,Next Inspection / 0,1 / 1,", "0..1 1+", "")]
    public void The_ends_are_known_by_their_usual_names(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("Lower,Upper,Event / 0,40,Left / 40,40,Interval", "row 3, column 'Upper': the status says", "")]
    [InlineData("Lower,Upper,Event / 20,40,Left", "does not begin at 0", "")]
    [InlineData("Lower,Upper,Event / 20,40,Exact", "the two ends differ", "")]
    [InlineData("Lower,Upper,Event / 20,40,Right", "still running", "")]
    [InlineData("Hours,Event / 40,Interval", "gives one time", "")]
    [InlineData("Lower,Upper,Kind / 40,40,Left / 40,80,Interval", "'Kind' looks like one", "")]
    [InlineData("lower,upper / *,*", "row 2", "")]
    [InlineData("entry,exit,event / 3,5,1 / 2,9,0", "late entry", "")]
    [InlineData("Start hours,End hours / 1200,1900 / 800,", "more than one way", "")]
    public void A_status_that_the_ends_contradict_is_refused(string rows, string message, string options) =>
        Assert.Contains(message, Refusal(rows, options));

    [Theory]
    [InlineData(
        "Years Lower,Years Upper / 0,1 / 1,2",
        "--lower 'Years Lower' --upper 'Years Upper'",
        "--time 'Years Upper'"
    )]
    [InlineData(
        "Years Lower,Years Upper / 1,2 / 2,3",
        "--lower 'Years Lower' --upper 'Years Upper'",
        "--time 'Years Lower'"
    )]
    [InlineData("a,b / 0,1 / 1,2 / 2,4", "--lower 'a' --upper 'b'", "--time b")]
    [InlineData("x,Event / 40,Interval", "one end of an interval", "--time x")]
    [InlineData("Last good,Failure time / 1,2 / 2,3", "--lower 'Last good'", "")]
    [InlineData("time,event,entry / 5,1,3 / 9,0,2", "watched from age 0", "")]
    public void A_time_that_is_half_of_an_interval_gets_a_warning(string rows, string warning, string options) =>
        Assert.Contains(warning, string.Join(' ', Read(rows, options).Warnings));
}
