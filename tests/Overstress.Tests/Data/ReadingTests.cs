using System.IO.Compression;
using System.Text;

namespace Overstress.Tests;

public class ReadingTests
{
    private static readonly ReadOptions Thermal = new() { Acceleration = Acceleration.Arrhenius(50) };
    private static readonly Observation[] Clean =
    [
        Observation.Failed(910.5, 80),
        Observation.Survived(2000, 80, 3),
        Observation.Failed(1480, 120, 2),
    ];

    [Theory]
    [InlineData("time,status,count,stress\n910.5,1,1,80\n2000,0,3,80\n1480,1,2,120")]
    [InlineData("time,status,count,stress\r910.5,1,1,80\r2000,0,3,80\r1480,1,2,120\r")]
    [InlineData(
        "\uFEFFTime (h);Failed;Qty;Temperature [°C]\r\n910,5;TRUE;1;80\r\n2.000;FALSE;3;80\r\n1.480,0;true;2;120\r\n;;;\r\n\u001A"
    )]
    [InlineData("sep=|\nhours|state|n|temp_C\n910.5|F|1|80\n2,000|S|3|80\n1,480|f|2|120")]
    [InlineData(
        "Life test, \"oven 2\" on time\nTime:,10:30\n\nserial, Stress ,QTY,TIME,Censored,note\n,°C,,h,,\nA1, 80, 1, 910.5, 0,5\" pipe\n\n# second oven\nA2,80,3,\"2,000\",1,\"two\nlines\"\n#3,120,2,1480, \"0\","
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
            Encoding.GetEncoding(1252).GetBytes(text.TrimStart('\uFEFF')),
        ];
        Assert.All(files, bytes => Assert.Equal(Clean, Read(bytes, Thermal).Test.Observations));
    }

    [Fact]
    public void The_account_says_how_columns_were_read_and_what_was_passed_over()
    {
        var file = Read("Title\nid;Hours;Censored;Temp;Voltage\n;h;;°C;V\n1;5,5;0;80;3\n\n2;0;1;80;4\n", Thermal);
        Assert.Equal(
            [
                "time from 'Hours (h)'",
                "censored from 'Censored' (0 = failed, 1 = still running)",
                "stress from 'Temp (°C)'",
            ],
            file.Columns.Select(column => $"{column}")
        );
        Assert.Equal(
            [
                "Read as utf-8 text, separated by semicolons, with decimal commas: 2 rows of data.",
                "Not used: 1 line above the header, the units in row 3, 1 empty row, the column 'id', the column 'Voltage (V)'.",
                "1 row with a count or a time of 0 cannot affect the fit.",
            ],
            file.Notes
        );
        Assert.Contains("'Voltage (V)' looks like a stress", Assert.Single(file.Warnings));
        Assert.Contains("every row was taken as a failure", Assert.Single(Read("time\n1,5\n2").Warnings));
    }

    [Theory]
    [InlineData(
        "time;stress\n\n1,234;80\n900;90",
        "row 3, column 'time': '1,234' could be 1234 or 1.234",
        "--decimal-mark"
    )]
    [InlineData("time,stress\n\"1,234\",80\n900,90", "row 2, column 'time'", "--decimal-mark")]
    [InlineData("time\tstress\n1.234\t80\n900\t90", "row 2, column 'time'", "--decimal-mark")]
    [InlineData(
        "time;stress\n1,5;80\n2.5;90",
        "row 3, column 'time': '2.5' has a decimal point, but '1,5' in row 2",
        "one throughout"
    )]
    [InlineData("time,stress\n1,5,80", "row 2: there are 3 cells", "quotation marks")]
    [InlineData("time,stress\n5,80\n,90", "row 3, column 'time': the value is missing", "delete the row")]
    [InlineData("time,stress\nNA,NA\n5,90", "row 2, column 'time': 'NA' is not a finite number", "plain number")]
    [InlineData("time,stress\n#N/A,80", "row 2, column 'time'", "plain number")]
    [InlineData("time,stress\n5,80\n1e999,80", "row 3, column 'time'", "plain number")]
    [InlineData("time,stress\n5,NaN", "row 2, column 'stress'", "plain number")]
    [InlineData("time,stress\n12 34,80", "row 2, column 'time'", "plain number")]
    [InlineData("time,stress\n5,80\nTotal,", "row 3, column 'time'", "delete the row")]
    [InlineData("time,stress\n-5,80", "row 2, column 'time'", "negative")]
    [InlineData("time,stress\n0,80", "row 2, column 'time'", "interval from 0")]
    [InlineData("time,stress\n5,-300", "row 2, column 'stress'", "absolute zero")]
    [InlineData("time,stress,count\n5,80,-1", "row 2, column 'count'", "from 0")]
    [InlineData("time,stress,status\n5,80,2", "row 2, column 'status': '2' is not a known status", "--failed")]
    [InlineData("time,stress,status\n5,80,", "row 2, column 'status': the value is missing", "Write F")]
    [InlineData("time,stress,status\n5+,80,1", "row 2, column 'status'", "contradicts")]
    [InlineData("time,stress,cens\n5,80,1", "row 2, column 'cens'", "--censored")]
    [InlineData("time,stress,Ausfall\n5,80,1\n6,80,0", "'Ausfall' looks like one", "--status")]
    [InlineData("time,stress,lower,upper\n5,80,7,5", "row 2, column 'upper'", "in order")]
    [InlineData("time,stress,status,lower,upper\n5,80,0,1,5", "row 2, column 'upper'", "still running")]
    [InlineData("time,stress,status,lower,upper\n5,80,1,1,", "row 2, column 'upper'", "no upper end")]
    [InlineData("time,stress,note\n5,80,\"open\n6,80,x\n", "row 2, column 'note'", "quotation mark")]
    [InlineData("4,80\ntime,stress\n5,80", "row 1: this looks like data", "Move it")]
    [InlineData("hours,cycles,stress\n5,6,80", "more than one column ('hours', 'cycles')", "--time")]
    [InlineData("time,Temp (K)\n5,350", "is in K", "--kelvin")]
    [InlineData("time,Temp (°F)\n5,350", "is in °F", "Celsius")]
    [InlineData("time,voltage\n5,350", "no column that could be the stress", "--stress")]
    [InlineData("5,1,80\n6,1,90", "no column of times", "header row")]
    [InlineData("time,stress\n", "no rows of data", "Add a row")]
    [InlineData("", "is empty", "header row")]
    public void A_fault_is_named_with_its_place_and_remedy(string text, string place, string remedy)
    {
        var message = Assert.Throws<InvalidInputException>(() => Read(text, Thermal)).Message;
        Assert.StartsWith("test.csv", message);
        Assert.Contains(place, message);
        Assert.Contains(remedy, message);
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
        Assert.Equal(
            [Observation.Failed(1.234, 80), Observation.Survived(2000, 80)],
            Read("Dauer (h);x;Ofen;n\n1,234;2;80;7\n2.000;1;80;8", options).Test.Observations
        );
        Assert.Contains(
            "Choose one of: 'x'",
            Assert.Throws<InvalidInputException>(() => Read("Dauer;x\n1;2", options with { Status = "y" })).Message
        );
    }

    [Fact]
    public void Intervals_causes_two_stresses_and_steps_are_read()
    {
        Assert.Equal(
            [
                Observation.FailedBetween(0, 5),
                Observation.FailedBetween(5, 9),
                Observation.Survived(9),
                Observation.FailedBetween(0, 3),
            ],
            Read("left,right\n,5\n5,9\n9,\n0,3").Test.Observations
        );
        Assert.Equal(
            [Observation.Failed(1, cause: "Wear"), Observation.Failed(2, cause: "Wear"), Observation.Survived(3)],
            Read("time,mode\n1,Wear\n2,wear\n3,censored").Test.Observations
        );
        Assert.Equal(
            new Stress(5, 80),
            Read(
                "temp,time,volts\n80,1,5",
                new() { Acceleration = Acceleration.By(Link.InversePower, Link.Arrhenius(), (1, 1)) }
            ).Test.Stresses[0]
        );

        var stepped = new ReadOptions { Acceleration = Acceleration.InversePower(5).InSteps([100], [10, 20]) };
        Assert.Equal(3, Read("time,stress\n99,10\n100,20\n101,20", stepped).Test.Units);
        Assert.Contains(
            "row 2, column 'stress'",
            Assert.Throws<InvalidInputException>(() => Read("time,stress\n101,10", stepped)).Message
        );
    }

    [Fact]
    public void A_workbook_gives_the_clean_rows()
    {
        object?[][] sheet =
        [
            ["Test 7"],
            [],
            ["Hours", "Failed", "Qty", "Temperature"],
            [910.5, true, 1.0, 80.0],
            ["2000", false, 3.0, 80.0],
            [1480.0, true, 2.0, 120.0],
        ];
        Assert.Equal(
            Clean,
            Read(
                Workbook(
                    [
                        ["notes"],
                    ],
                    sheet
                ),
                Thermal
            ).Test.Observations
        );
        Assert.Equal(Clean, Read(Workbook(sheet, sheet), Thermal with { Sheet = "s2" }).Test.Observations);
        Assert.Contains(
            "several sheets: S1, S2",
            Assert.Throws<InvalidInputException>(() => Read(Workbook(sheet, sheet))).Message
        );
        Assert.Contains(
            "row 7, column 'Hours'",
            Assert
                .Throws<InvalidInputException>(() =>
                    Read(
                        Workbook([
                            [.. sheet, [null, true, 1.0, 80.0]],
                        ])
                    )
                )
                .Message
        );
        Assert.Equal(
            1.234,
            Read(
                Workbook([
                    [
                        ["time"],
                        [1.234],
                    ],
                ])
            )
                .Test.Observations[0]
                .Time
        );
    }

    [Fact]
    public void Limits_are_enforced()
    {
        Assert.Contains(
            "limit of 1048576 characters",
            Assert.Throws<InvalidInputException>(() => Read("time\n" + new string('1', 3_000_000))).Message
        );
        Assert.Contains(
            "10 million rows",
            Assert
                .Throws<InvalidInputException>(() => Read("time" + new StringBuilder().Insert(0, "\n1", 10_001_000)))
                .Message
        );

        var swollen = Workbook([
            [
                ["time"],
                [1.0],
            ],
        ]);
        BitConverter.GetBytes(2_000_000_000).CopyTo(swollen, swollen.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("limit of 1 GiB", Assert.Throws<InvalidInputException>(() => Read(swollen)).Message);
    }

    [Fact]
    public void Numbers_survive_every_way_of_writing_them()
    {
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 20000; trial++)
        {
            var value = Math.Round(Math.Exp(20 * random.NextDouble() - 4), random.Next(7));
            var text = value.ToString(
                trial % 3 == 0 ? "R"
                    : trial % 3 == 1 ? "#,0.######"
                    : "E16",
                System.Globalization.CultureInfo.InvariantCulture
            );
            var expected = double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
            Assert.Equal(expected, NumberText.Parse(text).Point);
            Assert.Equal(
                expected,
                NumberText
                    .Parse(text.Replace(',', trial % 2 == 0 ? '\u00A0' : '_').Replace('.', ',').Replace('_', '.'))
                    .Comma
            );
        }
    }

    [Fact]
    public void Any_bytes_give_a_result_or_a_clear_error()
    {
        var random = new SeededRandom(1);
        byte[][] seeds =
        [
            "Title\ntime,status,count,stress,removed,cause,lower,upper,note\nh,,,°C,,,,,\n910.5,1,1,80,2,a,,,\"x\"\n2000+,0,3,80,0,,,,y\n9,1,2,120,0,a+b,3,9,z\n"u8.ToArray(),
            Encoding.Unicode.GetBytes("\uFEFFsep=;\r\nhours;failed;temp\r\n1,5;T;80\r\n1.234;F;90\r\n"),
            Workbook([
                [
                    ["time", "stress"],
                    [1.0, 80.0],
                    ["2+", 90.0],
                ],
            ]),
            new byte[40],
        ];
        var (alphabet, results) = ("\",;\t\n\r+-.0123456789e#<>= \0"u8.ToArray(), 0);
        for (var trial = 0; trial < 6000; trial++)
        {
            var bytes = seeds[trial % 4].ToList();
            for (var edits = 1 + random.Next(5); edits > 0 && bytes.Count > 0; edits--)
            {
                var at = random.Next(bytes.Count);
                bytes.RemoveRange(at, random.Next(Math.Min(3, bytes.Count - at + 1)));
                bytes.InsertRange(
                    at,
                    Enumerable
                        .Range(0, random.Next(3))
                        .Select(_ =>
                            random.Next(3) > 0 ? alphabet[random.Next(alphabet.Length)] : (byte)random.Next(256)
                        )
                );
            }

            var error = Record.Exception(() =>
                results += Read([.. bytes], trial % 3 == 0 ? new() : Thermal).Test.Observations.Count > 0 ? 1 : 0
            );
            Assert.True(
                error is null
                    || (error is InvalidInputException && error.Message.Contains("test.csv", StringComparison.Ordinal)),
                $"{Convert.ToHexString([.. bytes])}: {error}"
            );
        }

        Assert.InRange(results, 50, 5000);
    }

    private static LifeFile Read(string text, ReadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    private static LifeFile Read(byte[] bytes, ReadOptions? options = null) =>
        LifeFile.Read(new MemoryStream(bytes), "test.csv", options ?? new());

    private static byte[] Workbook(params object?[][][] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var package = new MemoryStream();
        using (var zip = new ZipArchive(package, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.NoCompression).Open());
                writer.Write(xml);
            }

            var numbers = Enumerable.Range(1, sheets.Length).ToArray();
            Add(
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{string.Concat(numbers.Select(n => $"<sheet name='S{n}' sheetId='{n}' r:id='r{n}'/>"))}</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + $"{string.Concat(numbers.Select(n => $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>"))}</Relationships>"
            );
            foreach (var n in numbers)
            {
                var rows = sheets[n - 1]
                    .Select(
                        (row, r) =>
                            $"<row r='{r + 1}'>{string.Concat(row.Select((cell, c) => Cell($"{(char)('A' + c)}{r + 1}", cell)))}</row>"
                    );
                Add(
                    $"xl/worksheets/sheet{n}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>"
                );
            }
        }

        return package.ToArray();

        static string Cell(string place, object? value) =>
            value switch
            {
                double number => FormattableString.Invariant($"<c r='{place}'><v>{number}</v></c>"),
                bool truth => $"<c r='{place}' t='b'><v>{(truth ? 1 : 0)}</v></c>",
                string text => $"<c r='{place}' t='inlineStr'><is><t>{text}</t></is></c>",
                _ => "",
            };
    }
}
