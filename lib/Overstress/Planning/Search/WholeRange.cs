namespace Overstress;

/// <summary>The whole numbers Least, Least + Step, …, up to Most.</summary>
internal readonly record struct WholeRange(int Least, int Most, int Step)
{
    public int Count => Most < Least ? 0 : (Most - Least) / Step + 1;

    public IEnumerable<int> All
    {
        get
        {
            for (var number = Least; number <= Most; number += Step)
            {
                yield return number;
            }
        }
    }

    public static WholeRange Of(Choice choice) =>
        new((int)choice.From, (int)choice.To, (int)Math.Min(choice.Step ?? 1, PlanGroup.MostUnits));

    public bool Contains(int number) => number >= Least && number <= Most && (number - Least) % Step == 0;

    /// <summary>The greatest member that is not above the number, or else the least.</summary>
    public int Floor(double number) => Least + (int)(Math.Max(Math.Min(number, Most) - Least, 0) / Step) * Step;

    public WholeRange UpTo(int most) => this with { Most = Math.Min(Most, most) };
}
