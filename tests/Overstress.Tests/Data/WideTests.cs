using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class WideTests
{
    private static readonly ReadOptions Wide = Thermal with { Layout = FileLayout.Wide };

    private static readonly Observation[] Lives =
    [
        Observation.Failed(910.5, 85),
        Observation.Survived(2000, 85),
        Observation.Failed(260, 150),
    ];

    [Theory]
    [InlineData("85C,150C\n910.5,260\n2000+,")]
    [InlineData("85 °C;150 °C\n910,5;260\n>2000")]
    [InlineData("T=85°C\tT=150°C\n910.5\t260\n> 2000\t")]
    [InlineData("T = 85,T = 150\n910.5,\n2000+,260")]
    [InlineData("Specimen,85 deg C,150 deg C\n1,910.5,260\n2,2000+,NA")]
    [InlineData(",X85C,X150C\n1,910.5,260\n2,2000+,NA")]
    [InlineData("Board,Temp 85,Temp 150,Note\nA1,910.5,260,\nA2,2000+,,fine")]
    [InlineData("Hours at 85 C,Hours at 150 C\n910.5,260\n2000+,")]
    [InlineData("Life (85 °C),Life (150 °C)\n910.5,260\n2000+,")]
    [InlineData("Group 1 (85C),Group 2 (150C)\n910.5,260\n2000+,")]
    [InlineData("85C (n=2),150C (n=1)\n910.5,260\n2000+,")]
    [InlineData("Time to failure\n\n85C,150C\n910.5,260\n2000+,")]
    [InlineData("Hours,\n85C,150C\n910.5,260\n2000+,")]
    [InlineData("85C,150C\nh,h\n910.5,260\n2000+,")]
    [InlineData("85C,status,150C,status\n910.5,F,260,F\n2000,S,,")]
    [InlineData("85C hours,85C censored,150C hours,150C censored\n910.5,0,260,0\n2000,1,,")]
    [InlineData("85C,150C\n910.5 h,260 h\n>2000 h,-")]
    [InlineData("Unit,85C,150C\n1,910.5,260\n2,2000+,\nAverage,1455.25,260")]
    [InlineData("85C,120C,150C\n910.5,,260\n2000+,,")]
    [InlineData("S/N,85°,150°\n1001,910.5,260\n1002,2000+,")]
    public void A_wide_table_is_recognised_however_it_is_headed(string text)
    {
        foreach (var options in new[] { Wide, Thermal, new ReadOptions() })
        {
            var file = Read(text, options);
            Assert.Equal(Lives, file.Test.Observations);
            Assert.Contains(file.Notes, note => note.Contains("--layout wide", StringComparison.Ordinal));
            Assert.Empty(file.Warnings);
        }
    }

    [Theory]
    [InlineData("85,150\n910.5,260\n2000+,")]
    [InlineData("Oven test 7\nUnit,85,150\n1,910.5,260\n2,2000+,")]
    public void Bare_numbers_are_stresses_only_with_the_layout(string text)
    {
        Assert.Matches(@"--layout wide: .* \(85, 150\)\. That makes 3 units, of which 2", Refusal(text, Thermal));
        Assert.Equal(Lives, Read(text, Wide).Test.Observations);
    }

    [Fact]
    public void The_units_of_the_header_go_with_the_test()
    {
        var test = Read("Minutes at 26 kV,Minutes at 32.5 kV\n5.79,0.27\n1579+,0.4").Test;
        Assert.Equal([26, 32.5], test.Stresses.Select(stress => stress.First));
        Assert.Equal(("min", "kV"), (test.TimeUnit, test.StressUnit));
    }

    [Theory]
    [InlineData("85C/10V,125C/10V,125C/20V")]
    [InlineData("10 V 85 °C,10 V 125 °C,20 V 125 °C")]
    [InlineData("V=10 T=85,V=10 T=125,V=20 T=125")]
    [InlineData("85C-10%RH,125C-10%RH,125C-20%RH")]
    public void Of_two_stresses_the_thermal_link_takes_the_temperature(string header)
    {
        var text = $"{header}\n900,400,100+";
        var both = new ReadOptions
        {
            Acceleration = Acceleration.By(Link.Arrhenius(), Link.InversePower, new Stress(50, 5)),
        };
        Assert.Equal([new(85, 10), new(125, 10), new Stress(125, 20)], Read(text, both).Test.Stresses);

        var file = Read(text, Thermal);
        Assert.Equal([85.0, 125.0], file.Test.Stresses.Select(stress => stress.First));
        Assert.Contains("second stress", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_temperature_may_be_below_zero() =>
        Assert.Equal([-40.0, 25], Read("-40 C,25 C\n9,5").Test.Stresses.Select(stress => stress.First));

    [Fact]
    public void One_column_shows_the_decimal_mark_of_another() =>
        Assert.Equal([1.25, 0.5], Read("85C;150C\n1,250;0,5").Test.Observations.Select(row => row.Time));

    [Fact]
    public void With_no_mark_of_a_survivor_there_is_a_warning() =>
        Assert.Contains("taken as a failure", Assert.Single(Read("85C,150C\n910,260\n2000,").Warnings));

    [Theory]
    [InlineData("85C,150C\n910,260\n2000,soon", "row 3, column '150C'")]
    [InlineData("85C,150C\n910,260\n0,70", "row 3, column '85C'")]
    [InlineData("358 K,423 K\n910,260", "--kelvin")]
    [InlineData("185 F,302 F\n910,260", "--fahrenheit")]
    [InlineData("10 V,20 V\n910,260", "needs a temperature")]
    [InlineData("-300 C,20 C\n910,260", "column '-300 C'")]
    [InlineData("85C,105C,400K\n910,500,260", "column '400K'")]
    [InlineData("Ambient,85C,150C\n5000,910,260", "column 'Ambient'")]
    [InlineData("Group 1,Group 2\n910,260", "gives no stress")]
    [InlineData("Hours,85C,150C\n168,0,2\n500,1,3", "--layout readout")]
    [InlineData("85C,150C,status\n910,260,1", "column 'status'")]
    [InlineData("85C (h),150C (min)\n910,260", "one unit")]
    [InlineData("time,status\nsoon,F", "no row of stresses")]
    [InlineData("time,stress\n500,85\n600,105\n700,125", "no row of stresses")]
    [InlineData("85 C,105\n500,60\n700,80", "column '105'")]
    [InlineData("85C,500,600\n105C,200,300", "Transpose")]
    public void What_would_be_misread_is_refused(string text, string message) =>
        Assert.Contains(message, Refusal(text, Wide));

    [Fact]
    public void One_column_chosen_as_the_time_is_read_with_a_warning()
    {
        var file = Read("85C,150C\n910,260\n2000+,300", new ReadOptions { Time = "85C" });
        Assert.Equal(2, file.Test.Units);
        Assert.Contains("--layout wide", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_workbook_and_a_data_frame_are_read_alike()
    {
        object?[][] sheet =
        [
            ["No.", 85.0, 150.0],
            [1.0, 910.5, 260.0],
            [2.0, "2000+", null],
        ];
        Assert.Equal(Lives, Read(TestWorkbook.Of(sheet), Wide).Test.Observations);

        var frame = new Microsoft.Data.Analysis.DataFrame(
            new Microsoft.Data.Analysis.StringDataFrameColumn("85 C", ["910.5", "2000+"]),
            new Microsoft.Data.Analysis.DoubleDataFrameColumn("150 C", [260, (double?)null])
        );
        Assert.Equal(Lives, LifeTest.From(frame).Observations);
    }

    [Fact]
    public void Wide_tables_on_two_sheets_need_a_choice()
    {
        object?[][] sheet =
        [
            ["85C", "150C"],
            [910.5, 260.0],
            ["2000+", null],
        ];
        var workbook = TestWorkbook.Of(sheet, sheet);
        Assert.Contains("--sheet", Refusal(workbook));
        Assert.Equal(Lives, Read(workbook, new ReadOptions { Sheet = "S2" }).Test.Observations);
    }
}
