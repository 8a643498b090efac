using System.Globalization;

namespace Overstress;

/// <summary>Puts a plan into words that a laboratory can follow.</summary>
internal static class PlanWording
{
    /// <summary>Optima are flat, so more digits of a searched value would change nothing.</summary>
    private const int Digits = 4;

    /// <summary>How sure it must be that every unit has failed, for a rig to be booked only until then.</summary>
    private const double ChanceOfEnding = 0.99;

    public static string Describe(Stress stress, Acceleration acceleration) =>
        acceleration.Describe(new Stress(Rounded(stress.First), Rounded(stress.Second)));

    public static string Instructions(PlannedGroup group)
    {
        if (group.Scheme is null)
        {
            return "Not used";
        }

        return group.Scheme switch
        {
            TypeIScheme timed => Instructions(group, timed),
            ProgressiveScheme progressive => Instructions(progressive),
            InspectionScheme inspected => Instructions(inspected),
            BinomialScheme binomial => Instructions(binomial),
            _ => $"{group.Scheme}",
        };
    }

    public static string Basis(ChosenPlan plan)
    {
        var truth = plan.Truth;
        var acceleration = truth.Model.Acceleration;
        var use = acceleration.Parameters.Length == 0 ? "" : $", use at {acceleration.Describe(acceleration.Use)}";
        var values = plan.Problem.Robust is null ? "Planning values" : "Central planning values";
        return $"Model: {truth.Model}{use}. {values}: {Values(truth)}. {HowFound(plan.Search)}";
    }

    public static string Promise(ChosenPlan plan)
    {
        var value = Number(ToDigits(plan.Value, plan.Value is > 0.99 and < 1 ? 2 * Digits : Digits));
        var level = Invariant($"{100 * plan.Problem.Level:G6}%");
        var factor = SimulationWarnings.Factor(plan.Precision);
        var outlook =
            plan.Precision > SimulationWarnings.UselessFactor
                ? "this test will say next to nothing about it"
                : $"large-sample theory puts {level} of its estimates within a factor of {factor} of that";
        List<string> sentences =
        [
            $"If {plan.Target} is {value}, as supposed, {outlook}.",
            Invariant($"The standard error of its log is {plan.StandardErrorOfLog:G3}."),
        ];
        if (plan.ExpectedCost is { } cost && plan.Problem.Budget is { } budget)
        {
            sentences.Add($"The expected cost is {Number(cost)}, of a budget of {Number(budget.Total)}.");
        }

        if (plan.WorstEfficiency is { } efficiency)
        {
            sentences.Add(
                Invariant($"At worst over the planning values, the plan is {100 * efficiency:0.#}% efficient: ")
                    + "the best plan for those values would match it with that share of the units."
            );
        }

        if (plan.MeanVarianceOfLog is { } variance)
        {
            sentences.Add(Invariant($"Over the planning values, the mean variance of the log is {variance:G3}."));
        }

        return string.Join(' ', sentences);
    }

    public static string List(IEnumerable<string> items)
    {
        var all = items.ToArray();
        return all.Length > 1 ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(all);
    }

    public static string Units(int count) => count == 1 ? "1 unit" : Invariant($"{count} units");

    private static string Values(ModelPoint truth) =>
        string.Join(", ", truth.Model.Names.Select(name => $"{name} = {Number(Rounded(truth[name]))}"));

    private static string HowFound(PlanSearch search) =>
        search switch
        {
            PlanSearch.None => "The plan was given.",
            PlanSearch.Exhaustive => "The plan is proved best of those allowed.",
            PlanSearch.Partial => "The plan is the best that a partial search found.",
            _ => "The plan is the best that a numerical search found.",
        };

    private static string Instructions(PlannedGroup group, TypeIScheme scheme)
    {
        var stop = Number(scheme.StopTime);
        if (LikelyEnd.Of(group, scheme.StopTime, ChanceOfEnding) is not { } end)
        {
            return $"Stop at time {stop}";
        }

        var sureness = SimulationWarnings.Percent(ChanceOfEnding);
        return $"Run until all fail, which is {sureness} sure by time {Number(end)}; stop at time {stop} at the latest";
    }

    private static string Instructions(ProgressiveScheme scheme)
    {
        List<string> steps = [];
        if (scheme.GroupSize > 1)
        {
            steps.Add($"test in sets of {scheme.GroupSize}, each of which leaves at its first failure");
        }

        var removals = Removals(scheme.Removals, scheme.GroupSize > 1 ? "set" : "unit");
        if (removals.Count > 0)
        {
            steps.Add($"remove, at random, {List(removals)}");
        }

        steps.Add(scheme.Failures == scheme.Units ? "run until all fail" : $"stop at failure {scheme.Failures}");
        var text = string.Join("; ", steps);
        return char.ToUpperInvariant(text[0]) + text[1..];
    }

    private static string Instructions(InspectionScheme scheme)
    {
        List<string> removals = [];
        foreach (var (index, time) in scheme.Times.SkipLast(1).Index())
        {
            if (scheme.Removals?[index] is { } count and > 0)
            {
                removals.Add($"{count} at {Number(time)}");
            }
            else if (scheme.Shares?[index] is { } share and > 0)
            {
                removals.Add($"{Number(100 * share)}% (rounded down) at {Number(time)}");
            }
        }

        var inspections = $"Inspect at {List(scheme.Times.Select(Number))}, then stop";
        return removals.Count == 0
            ? inspections
            : $"{inspections}; of those working, remove at random {List(removals)}";
    }

    private static string Instructions(BinomialScheme scheme) =>
        Invariant($"At each failure, remove each of the {scheme.Units - scheme.Failures} spare units that remain ")
        + Invariant($"with chance {scheme.Probability:G4}; stop at failure {scheme.Failures}");

    /// <summary>
    /// Equal removals in a row are said once. Those at the last failure are just the end of the test.
    /// </summary>
    private static List<string> Removals(IReadOnlyList<int> removals, string item)
    {
        List<string> phrases = [];
        var beforeLast = removals.Count - 1;
        var start = 0;
        while (start < beforeLast)
        {
            var count = removals[start];
            var end = start + 1;
            while (end < beforeLast && removals[end] == count)
            {
                end++;
            }

            if (count > 0)
            {
                var when = end - start == 1 ? $"failure {end}" : $"each of failures {start + 1} to {end}";
                phrases.Add($"{count} {item}{(count == 1 ? "" : "s")} at {when}");
            }

            start = end;
        }

        return phrases;
    }

    /// <summary>A value that was typed keeps its digits, and one that a search found is rounded.</summary>
    private static double Rounded(double value)
    {
        const int MostDigitsTyped = 6;
        return ToDigits(value, MostDigitsTyped) == value ? value : ToDigits(value, Digits);
    }

    private static double ToDigits(double value, int digits) =>
        double.Parse(
            value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );

    private static string Number(double value) => Invariant($"{Rounded(value):G10}");
}
