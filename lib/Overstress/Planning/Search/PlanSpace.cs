namespace Overstress;

/// <summary>
/// Every plan that a problem allows, before its limits. A plan is a position, with a number from 0 to 1 for each open
/// stress or time, and an allotment for each group.
/// </summary>
internal sealed class PlanSpace
{
    /// <summary>
    /// Fractional units are whole numbers of parts, about this many in all. That loses 1e-8 of the variance.
    /// </summary>
    private const int FractionalParts = 20_000;

    private readonly PlanningProblem problem;
    private readonly List<OpenSetting> open = [];

    /// <param name="problem">A checked problem, with its steps written out.</param>
    /// <param name="allowsFractions">
    /// Whether units may be fractional, as they can if every group is proportional.
    /// </param>
    public PlanSpace(PlanningProblem problem, bool allowsFractions = false)
    {
        this.problem = problem;
        var sharedUnits = SharedUnits(problem);
        var mostUnits = problem.Units ?? problem.Groups.Sum(group => group.OwnUnits?.To ?? sharedUnits);
        var isFractional = allowsFractions && problem.Groups.All(group => group.IsProportional);
        var largest = Math.Max(mostUnits, problem.Groups.Max(group => group.OwnUnits?.To ?? 1));
        var fineness = isFractional ? (int)Math.Ceiling(FractionalParts / largest) : 1;
        Groups = [.. problem.Groups.Select(group => new GroupOptions(group, sharedUnits, fineness))];
        Total = problem.Units * fineness;

        // The open settings are numbered in the order in which a position is read.
        Read(
            (choice, isTime) =>
            {
                if (choice.IsOpen)
                {
                    open.Add(new OpenSetting(choice, isTime));
                }

                return choice.From;
            }
        );
    }

    public GroupOptions[] Groups { get; }

    /// <summary>The sum that the allotments' units must have; null if any will do.</summary>
    public int? Total { get; }

    public IReadOnlyList<OpenSetting> Open => open;

    public ModelPoint Centre => problem.Values.Centre;

    public bool HasContinuousSettings => open.Exists(setting => setting.IsContinuous);

    /// <summary>Whether there is more than one plan.</summary>
    public bool IsOpen => open.Count > 0 || Groups.Any(group => group.HasOpenShape) || HasOpenUnits;

    private bool HasOpenUnits => Groups.Count(group => group.Units.Count > 1) > (Total is null ? 0 : 1);

    /// <summary>The settings at a position; null if its step times do not rise.</summary>
    public Settings? At(double[] position)
    {
        var next = 0;
        return Read((choice, _) => choice.IsOpen ? open[next].ValueAt(position[next++]) : choice.From);
    }

    /// <summary>The most that a group with no units of its own could get.</summary>
    private static int SharedUnits(PlanningProblem problem)
    {
        var affordable = problem.Budget is { PerUnit: > 0 } budget ? Math.Floor(budget.Total / budget.PerUnit) : 0;
        var taken = problem.Groups.Sum(group => group.OwnUnits?.From ?? 0);

        // A budget that is too small still leaves a plan to be found over it, and so to be named in the refusal.
        var left =
            problem.Units - taken ?? Math.Max(affordable, problem.Groups.Max(group => group.Failures?.From ?? 1));
        return (int)Math.Min(left, PlanGroup.MostUnits);
    }

    /// <summary>Spaces each run of NaN evenly between its neighbours, on the link's scale.</summary>
    private static void FillMidways(double[] stresses, Link link)
    {
        for (var i = 1; i < stresses.Length; i++)
        {
            if (double.IsNaN(stresses[i]))
            {
                var after = Array.FindIndex(stresses, i, stress => !double.IsNaN(stress));
                stresses[i] = link.Between(stresses[i - 1], stresses[after], share: 1.0 / (after - i + 1));
            }
        }
    }

    private Settings? Read(Func<Choice, bool, double> valueOf)
    {
        double Stress(Choice choice) => valueOf(choice, false);
        double Time(Choice? choice) => choice is null ? double.PositiveInfinity : valueOf(choice, true);

        var groups = problem.Groups;
        double[] firsts = [.. groups.Select(group => Stress(group.StressAt(0)))];
        double[] seconds = [.. groups.Select(group => Stress(group.StressAt(1)))];
        double[] stopTimes = [.. groups.Select(group => Time(group.StopTime))];
        var stresses = Paired(firsts, seconds);
        if (problem.StepTimes is null)
        {
            return new Settings(stresses, stopTimes, Steps: null);
        }

        double[] times = [.. problem.StepTimes.Select(Time)];
        double[] stepFirsts = [.. problem.StepStresses!.Select(Stress)];
        var stepSeconds = problem.SecondStepStresses?.Select(Stress).ToArray() ?? new double[stepFirsts.Length];
        var areRising = times.Zip(times.Skip(1)).All(pair => pair.First < pair.Second);
        return areRising
            ? new Settings(stresses, stopTimes, new StressSteps(times, Paired(stepFirsts, stepSeconds)))
            : null;
    }

    private Stress[] Paired(double[] firsts, double[] seconds)
    {
        var links = problem.Model.Acceleration.Links;
        for (var j = 0; j < links.Count; j++)
        {
            FillMidways(j == 0 ? firsts : seconds, links[j]);
        }

        return [.. firsts.Zip(seconds, (first, second) => new Stress(first, double.IsNaN(second) ? 0 : second))];
    }
}
