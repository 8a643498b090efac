namespace Overstress;

/// <summary>Reads what a row says of a life: its time or that of a survivor, and the ends of its interval.</summary>
internal sealed class LifeCells
{
    public const string HowToWriteTime =
        "Write the time at which the unit failed, as a plain number. "
        + "For a unit still running, write the time that it had reached, with a + after it.";

    /// <summary>Stands among the <see cref="Signs"/> for a remark in brackets, such as "(no failure)".</summary>
    public const char SignOfRemark = '(';

    private readonly ColumnMap map;
    private readonly TimeCells cells;
    private readonly NumberColumn? times;
    private readonly NumberColumn? lowers;
    private readonly NumberColumn? uppers;

    public LifeCells(ColumnMap map, DecimalMark? mark)
    {
        this.map = map;
        cells = new TimeCells(map);
        times = ColumnOf(Role.Time);
        lowers = ColumnOf(Role.Lower);
        uppers = ColumnOf(Role.Upper);

        NumberColumn? ColumnOf(Role role) => map.Has(role) ? new NumberColumn(map.Header, map[role], mark) : null;
    }

    /// <summary>What a +, &gt; or &lt; on the time says, or the column that it stands in, at each index.</summary>
    public List<Fate> Marks { get; } = [];

    /// <summary>Which of +, &gt; and &lt; were found, in the order of their first use.</summary>
    public string Signs { get; private set; } = "";

    public TimeUnit? Unit => cells.Unit;

    /// <summary>The time, or else the upper end.</summary>
    public NumberColumn Main => times ?? uppers!;

    /// <summary>How many times came from the column of the times of survivors.</summary>
    public int SurvivorTimesUsed { get; private set; }

    public IEnumerable<NumberColumn> Columns => new[] { times, lowers, uppers }.OfType<NumberColumn>();

    /// <summary>Whether a cell holds no time: it is empty, a dash, or words such as "no failure".</summary>
    public static bool SaysNoTime(ReadOnlySpan<char> text) =>
        text.IsEmpty || (!char.IsAsciiDigit(text[0]) && (TimeWords.IsBlank(text) || SaysRunning(text)));

    /// <summary>Adds the life in the row's own columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(DataRows rows)
    {
        Marks.Add(Fate.Unstated);
        if (times is not null)
        {
            AddTime(Role.Time, times, rows, times.Column);
        }

        if (lowers is not null)
        {
            AddTime(Role.Lower, lowers, rows, lowers.Column);
        }

        if (uppers is not null)
        {
            AddTime(Role.Upper, uppers, rows, uppers.Column);
        }
    }

    /// <summary>Adds a unit still running, at the time in the column of survivors.</summary>
    public void AddSurvivor(DataRows rows, int column)
    {
        Marks.Add(Fate.Running);
        AddTime(Role.Time, times!, rows, column);
        lowers?.AddEmpty();
        SurvivorTimesUsed++;
    }

    public void Finish(Remarks remarks) => cells.Finish(remarks);

    private static bool SaysRunning(ReadOnlySpan<char> text) =>
        char.IsLetter(text[0]) && !text.ContainsAnyInRange('0', '9') && StatusWords.IsSurvivor(text.ToString());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsMinusOne(ReadOnlySpan<char> text) =>
        !text.IsEmpty && text[0] is '-' or '−' && NumberText.Parse(text).CouldBe(-1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTime(Role role, NumberColumn numbers, DataRows rows, int column)
    {
        rows.RequireValue(column);
        var written = rows.Text(column);
        if (role != Role.Time && IsMinusOne(written))
        {
            numbers.AddEmpty();
            return;
        }

        var mark = role == Role.Lower ? Fate.Unstated : TimeWords.CensoringMark(written);
        var text = mark == Fate.Unstated ? written : TimeWords.WithoutMark(written);
        if (!text.IsEmpty && cells.TryAdd(numbers, text, rows, column))
        {
            if (mark != Fate.Unstated)
            {
                TakeMark(mark, sign: written[0] is '<' or '>' ? written[0] : '+');
            }
        }
        else if (IsLeftOpen(role, written))
        {
            numbers.AddEmpty();
        }
        else
        {
            AddRarelyMarked(role, numbers, rows, column);
        }
    }

    private void AddRarelyMarked(Role role, NumberColumn numbers, DataRows rows, int column)
    {
        var written = rows.Text(column);
        var time = role == Role.Lower ? null : TimeWords.TimeOfSurvivor(written.ToString());
        if (string.IsNullOrEmpty(time) || !cells.TryAdd(numbers, time, rows, column))
        {
            throw map.Header.CellError(rows.Number, column, WhyNoTime(written));
        }

        var sign = written[0] is '≥' or '>' ? written[0] : '+';
        TakeMark(Fate.Running, written[^1] == ')' ? SignOfRemark : sign);
    }

    private void TakeMark(Fate mark, char sign)
    {
        Marks[^1] = mark;
        if (!Signs.Contains(sign, StringComparison.Ordinal))
        {
            Signs += sign;
        }
    }

    /// <summary>An interval may lack either end, and a table of intervals may lack the time.</summary>
    private bool IsLeftOpen(Role role, ReadOnlySpan<char> text) =>
        role switch
        {
            Role.Lower => TimeWords.IsBlank(text) || TimeWords.IsMinusInfinity(text),
            Role.Upper => SaysNoTime(text) || TimeWords.IsInfinity(text),
            _ => TimeWords.IsBlank(text) && lowers is not null,
        };

    private string WhyNoTime(ReadOnlySpan<char> text)
    {
        var quoted = UserText.Quote(text);
        if (map.StartDates is not null)
        {
            var lack = text.IsEmpty ? "the date is missing." : $"{quoted} is not a date.";
            return $"{lack} Write the day on which the unit failed, as in 2024-03-01. For a unit still running, "
                + "write the day on which it was last seen, with a + after it.";
        }

        if (DateText.Parse(text).IsDate)
        {
            return $"{quoted} is a date, not an age. Add a column named 'Start date' with the day on which each unit "
                + "started, and give no --lower or --upper for the two. Or subtract the start from each date.";
        }

        if (text is [_, .., '*'])
        {
            return $"the star in {quoted} could mark a failure, a survivor or a footnote. Write + for the star of each "
                + "unit still running, take the star off any other time, and start a footnote's line with '# '.";
        }

        var problem = text.IsEmpty ? "the value is missing." : $"{quoted} is not a finite number.";
        return $"{problem} {HowToWriteTime}";
    }
}
