using System.CommandLine;

namespace Overstress.Cli.Simulating;

/// <summary>The options of <c>simulate</c> and <c>merge</c> that ask for the results as a table for a manuscript.</summary>
internal sealed class TableOptions
{
    private readonly Option<string> table = new("--table")
    {
        Description = "Also write the results as a table for a manuscript: a .tex or a .csv file.",
        HelpName = "FILE",
    };

    private readonly Option<string> measures = new("--measures")
    {
        Description = "The table's measures, named as in results.csv. Default: bias,mse,coverage,meanLength.",
        HelpName = "LIST",
    };

    private readonly Option<string> caption = new("--caption")
    {
        Description = "The table's caption. Default: Simulation study.",
        HelpName = "TEXT",
    };

    public void AddTo(Command command)
    {
        command.Add(table);
        command.Add(measures);
        command.Add(caption);
    }

    /// <summary>Null if no table is wanted. A mistake is refused here, before any work is done.</summary>
    public TableFile? Read(ParseResult parsed)
    {
        var path = parsed.GetValue(table);
        var list = parsed.GetValue(measures);
        var text = parsed.GetValue(caption);
        if (path is null)
        {
            if (list is not null || text is not null)
            {
                throw new InvalidInputException("--measures and --caption describe a table. Add --table results.tex.");
            }

            return null;
        }

        var names = (list ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var file = new TableFile(path, text ?? "Simulation study", names);
        file.Check();
        return file;
    }
}
