using System.Text;
using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class ReadingTests
{
    [Theory]
    [InlineData("time,status,count,stress\n910.5,1,1,80\n2000,0,3,80\n1480,1,2,120")]
    [InlineData("time,status,count,stress\r910.5,1,1,80\r2000,0,3,80\r1480,1,2,120\r")]
    [InlineData(
        "\uFEFFTime (h);Failed;Qty;Temperature [°C]\r\n"
            + "910,5;TRUE;1;80\r\n2.000;FALSE;3;80\r\n1.480,0;true;2;120\r\n;;;\r\n\u001A"
    )]
    [InlineData("sep=|\nhours|state|n|temp_C\n910.5|F|1|80\n2,000|S|3|80\n1,480|f|2|120")]
    [InlineData(
        "Life test, \"oven 2\" on time\nTime:,10:30\n\nserial, Stress ,QTY,TIME,Censored,note\n,°C,,h,,\n"
            + "A1, 80, 1, 910.5, 0,5\" pipe\n\n# second oven\n"
            + "A2,80,3,\"2,000\",1,\"two\nlines\"\n#3,120,2,1480, \"0\","
    )]
    [InlineData("hours\tqty\tvoltage\ttemperature\n910.5\t1\t5\t80\n2 000+\t3\t5\t80\n1.48e3\t2\t5\t120\n")]
    [InlineData("time,status,count,stress\n-,-,-,-\n910.5,1,1,80\n2000,0,3,80\n1480,1,2,120")]
    [InlineData("t,T (°C),event,freq\n910.5,80,T,1\n2000,80,F,3\n1480,120,T,2")]
    [InlineData("TimeInHours,censor,count,celsius\n910.5,failed,1,80\n2000,suspended,3,80\n1480,Failure,2,120")]
    [InlineData("lower,upper,count,stress\n910.5,910.5,1,80\n2000,Inf,3,80\n1480,1480,2,120")]
    [InlineData("time,failed,censored,count,stress\n910.5,1,0,1,80\n2000,0,1,3,80\n1480,1.0,0.0,2,120")]
    public void A_file_as_people_save_it_gives_the_clean_rows_in_any_encoding(string text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[][] files =
        [
            Encoding.UTF8.GetBytes(text),
            Encoding.Unicode.GetBytes(text),
            Encoding.BigEndianUnicode.GetBytes(text),
            Encoding.UTF32.GetBytes("\uFEFF" + text),
            Encoding.GetEncoding("windows-1252").GetBytes(text.TrimStart('\uFEFF')),
        ];
        Assert.All(files, bytes => Assert.Equal(CleanRows, Read(bytes, Thermal).Test.Observations));
    }

    [Fact]
    public void The_account_says_how_columns_were_read_and_what_was_passed_over()
    {
        var file = Read("Title\nid;Hours;Censored;Temp;Voltage\n;h;;°C;V\n1;5,5;0;80;3\n\n2;0;1;80;4\n", Thermal);
        string[] columns =
        [
            "time from 'Hours (h)'",
            "censored from 'Censored' (0 = failed, 1 = still running)",
            "stress from 'Temp (°C)'",
        ];
        string[] notes =
        [
            "Read as utf-8 text, separated by semicolons, with decimal commas: 2 rows of data.",
            "Not used: 1 line above the header, the units in row 3, 1 empty row, "
                + "the column 'id', the column 'Voltage (V)'.",
            "1 row with a count or a time of 0 cannot affect the fit.",
        ];
        Assert.Equal(columns, file.Columns.Select(column => column.ToString()));
        Assert.Equal(notes, file.Notes);
        Assert.Contains("'Voltage (V)' looks like a stress", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_file_with_no_status_gets_a_warning()
    {
        var warning = Assert.Single(Read("time\n1,5\n2").Warnings);
        Assert.Contains("every row was taken as a failure", warning);
    }

    [Fact]
    public void Options_settle_what_the_file_does_not()
    {
        var options = new ReadOptions
        {
            Time = "Dauer",
            Status = "x",
            Failed = ["2"],
            Stress = "ofen",
            Count = "none",
            DecimalMark = DecimalMark.Comma,
        };
        var test = Read("Dauer (h);x;Ofen;n\n1,234;2;80;7\n2.000;1;80;8", options).Test;
        Assert.Equal(
            [Observation.Failed(1.234, stress: 80), Observation.Survived(2000, stress: 80)],
            test.Observations
        );
        Assert.Contains("Choose one of: 'x'", Refusal("Dauer;x\n1;2", options with { Status = "y" }));
    }

    [Fact]
    public void An_interval_may_be_open_at_either_end()
    {
        Observation[] expected =
        [
            Observation.FailedBetween(0, 5),
            Observation.FailedBetween(5, 9),
            Observation.Survived(9),
            Observation.FailedBetween(0, 3),
        ];
        Assert.Equal(expected, Read("left,right\n,5\n5,9\n9,\n0,3").Test.Observations);
    }

    [Fact]
    public void With_no_status_the_cause_says_which_units_failed()
    {
        Observation[] expected =
        [
            Observation.Failed(1, cause: "Wear"),
            Observation.Failed(2, cause: "Wear"),
            Observation.Survived(3),
        ];
        Assert.Equal(expected, Read("time,mode\n1,Wear\n2,wear\n3,censored").Test.Observations);
    }

    [Fact]
    public void Of_two_stresses_the_thermal_link_takes_the_temperature()
    {
        var voltageThenHeat = Acceleration.By(Link.InversePower, Link.Arrhenius(), use: new Stress(1, 1));
        var test = Read("temp,time,volts\n80,1,5", new ReadOptions { Acceleration = voltageThenHeat }).Test;
        Assert.Equal(new Stress(5, 80), test.Stresses[0]);
    }

    [Fact]
    public void A_written_stress_must_agree_with_the_steps()
    {
        var steps = Acceleration.InversePower(use: 5).InSteps(changeTimes: [100], stresses: [10, 20]);
        var options = new ReadOptions { Acceleration = steps };
        Assert.Equal(3, Read("time,stress\n99,10\n100,20\n101,20", options).Test.Units);
        Assert.Contains("row 2, column 'stress'", Refusal("time,stress\n101,10", options));
    }
}
