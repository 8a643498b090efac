using System.Text.RegularExpressions;
using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;

namespace Overstress.Cli.Tests.Exporting;

public sealed class LatexTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public async Task A_users_text_is_printed_and_never_obeyed()
    {
        string[] texts = [@"\end{table}", "[1]", "*a", "(b)", "50% & $5 #1", "<x> | y", "--use", "βα"];
        var rows = texts.Select(text => new object[] { text, new Simulated(-1.5, 0.25) });
        var table = Table.Of("100% {odd", ["[Name]", "G&H|Bias"], rows).WithErrors().Note($"{@"\stop"}");

        var printed = await Manuscript.Compile(box, table.ToLatex());

        Assert.All([.. texts, "100% {odd", "[Name]", "G&H", @"\stop"], (string text) => Assert.Contains(text, printed));
        Assert.Equal(texts.Length, Regex.Count(printed, "−1.50 *± *0.25"));
    }

    [Fact]
    public async Task Any_characters_compile_in_any_order()
    {
        Dictionary<string, string>[] spelt =
        [
            LatexSymbols.TextCommands,
            LatexSymbols.Greek,
            LatexSymbols.MathCommands,
            LatexSymbols.Superscripts,
            LatexSymbols.Subscripts,
            LatexSymbols.Accents,
        ];
        var latin = Enumerable.Range(0, 0x180).Select(char.ConvertFromUtf32);
        string[] others = ["温", "Ж", "😀", "\ud83d", "\u2028", .. "€‰†‡•™‘’“”–—…„‚‹›".Select(sign => $"{sign}")];
        string[] characters = [.. spelt.SelectMany(list => list.Keys), .. latin, .. others];
        var random = new Random(1);
        var words = Enumerable.Range(0, 400).Select(_ => random.GetItems(characters, 10)).Concat(characters.Chunk(10));
        var table = Table.Of("θ̂² 温 ą \" 5 ℃", ["Text"], words.Select(word => new object[] { string.Concat(word) }));

        Assert.Contains("[U+6E29]", await Manuscript.Compile(box, table.ToLatex()));
    }

    [Fact]
    public async Task A_long_wide_table_keeps_every_cell_on_the_paper()
    {
        const int Rows = 300;
        const int Columns = 24;
        string[] headers = ["Row", .. Enumerable.Range(0, Columns).Select(column => $"Group {column / 3}|Item")];
        var rows = Enumerable.Range(0, Rows).Select(CellsOf);

        var printed = await Manuscript.Compile(box, Table.Of("Long", headers, rows).ToLatex());

        Assert.Equal(Rows * Columns, Regex.Matches(printed, @"r\d+c\d+").DistinctBy(match => match.Value).Count());
        Assert.DoesNotContain("Table 2", printed);

        static object[] CellsOf(int row) => [row, .. Enumerable.Range(0, Columns).Select(column => $"r{row}c{column}")];
    }

    [Fact]
    public async Task Empty_tables_and_long_texts_compile()
    {
        var sentence = string.Join(' ', Enumerable.Repeat("many words", 30));
        Table[] tables =
        [
            Table.Of("No rows", ["A"], []),
            Table.Of("No columns", [], []),
            Table.Of("", ["Text"], Enumerable.Repeat(new object[] { sentence }, 12)),
        ];

        var printed = await Manuscript.Compile(box, string.Concat(tables.Select(table => table.ToLatex())));

        Assert.Equal(12 * 30, Regex.Count(printed, "words"));
    }
}
