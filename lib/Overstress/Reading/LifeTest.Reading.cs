using Microsoft.Data.Analysis;

namespace Overstress;

public sealed partial class LifeTest
{
    /// <summary>
    /// Reads a test from a CSV, TSV or Excel file. <see cref="LifeFile.Read(string, ReadOptions)"/> also says how it
    /// was understood.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The file cannot be used; the message names the row, the column and the remedy.
    /// </exception>
    public static LifeTest Read(string path, ReadOptions? options = null) => LifeFile.Read(path, options).Test;

    /// <summary>
    /// Reads a test from a data frame with the column <c>time</c> and, where present, <c>status</c> (1 failed,
    /// 0 still running), <c>count</c>, <c>stress</c>, <c>stress2</c>, <c>removed</c>, <c>cause</c>, <c>lower</c> and
    /// <c>upper</c>.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// A value cannot be used; the message names the row, the column and the remedy.
    /// </exception>
    public static LifeTest From(DataFrame frame, ReadOptions? options = null) => LifeFile.From(frame, options).Test;
}
