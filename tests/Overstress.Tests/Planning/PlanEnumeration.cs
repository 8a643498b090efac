using MathNet.Numerics.Integration;

namespace Overstress.Tests;

/// <summary>The least variance of a problem, by trying every plan. It shares no code with the search.</summary>
internal sealed class PlanEnumeration(PlanningProblem problem)
{
    private readonly ModelPoint truth = problem.Values.Centre;

    /// <summary>Infinite if no plan keeps the limits and estimates the model.</summary>
    public double LeastVariance()
    {
        IEnumerable<Option[]> plans =
        [
            [],
        ];
        foreach (var options in problem.Groups.Select(posed => Options(posed).Where(KeepsLimits).ToArray()))
        {
            plans = plans
                .SelectMany(plan => options.Select(option => (Option[])[.. plan, option]))
                .Where(plan => !(plan.Sum(option => option.Units) > problem.Units));
        }

        return plans
            .Where(plan => problem.Units is null || plan.Sum(option => option.Units) == problem.Units)
            .Where(plan => !(plan.Sum(option => option.Cost) > problem.Budget?.Total))
            .Select(Variance)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
    }

    private static IEnumerable<double> Values(Choice choice)
    {
        for (var value = choice.From; value <= choice.To; value += choice.Step ?? 1)
        {
            yield return value;
        }
    }

    /// <summary>Every list of removals that uses up these units.</summary>
    private static IEnumerable<int[]> Removals(int units)
    {
        if (units == 0)
        {
            return
            [
                [],
            ];
        }

        return from removed in Enumerable.Range(0, units)
            from rest in Removals(units - 1 - removed)
            select (int[])[removed, .. rest];
    }

    private static IEnumerable<Scheme> Schemes(PlanGroup posed, int units)
    {
        if (posed.Inspections is not null)
        {
            return [Scheme.Inspections(units, posed.Inspections, shares: posed.Shares)];
        }

        if (posed.StopTime is not null)
        {
            return Values(posed.StopTime).Select(time => Scheme.TypeI(units, time));
        }

        if (posed.AnyRemovals)
        {
            return Removals(units)
                .Where(removals => posed.Failures is null || removals.Length == posed.Failures.From)
                .Select(removals => Scheme.Progressive(units, removals).FirstFailure(posed.GroupSize));
        }

        return Values(posed.Failures ?? units).Where(m => m <= units).Select(m => Scheme.TypeII(units, (int)m));
    }

    private static double Failures(Scheme scheme, LifeDistribution life)
    {
        if (scheme is not InspectionScheme inspected)
        {
            return (scheme as ProgressiveScheme)?.Failures
                ?? scheme.Units * life.FailureProbability(((TypeIScheme)scheme).StopTime);
        }

        var survivals = inspected.Times.Prepend(0).Select(life.Reliability).ToArray();
        return inspected
            .ExpectedAtRisk(life)
            .Select((atRisk, i) => atRisk > 0 ? atRisk * (1 - survivals[i + 1] / survivals[i]) : 0)
            .Sum();
    }

    /// <summary>∫ P(still running) dt, in log time.</summary>
    private static double Duration(Scheme scheme, LifeDistribution life)
    {
        if (scheme is InspectionScheme inspected)
        {
            return inspected.ExpectedDuration(life);
        }

        var start = life.Life(1e-5);
        var end = (scheme as TypeIScheme)?.StopTime ?? life.TimeAtCumulativeHazard(30);
        double Running(double logTime) => Math.Exp(logTime) * (1 - scheme.ChanceOfEndingBy(Math.Exp(logTime), life));
        return start + GaussLegendreRule.Integrate(Running, Math.Log(start), Math.Log(end), order: 128);
    }

    private bool KeepsLimits(Option option) =>
        !(option.Failures < problem.LeastFailures) && !(option.Duration > problem.Duration);

    private IEnumerable<Option> Options(PlanGroup posed)
    {
        var stresses =
            from first in Values(posed.Stress!)
            from second in Values(posed.SecondStress ?? 0)
            select new Stress(first, second);
        var counts = Values(posed.Units ?? Choice.Between(1, problem.Units!.Value)).Select(units => (int)units);
        var running =
            from stress in stresses
            from units in counts
            from scheme in Schemes(posed, units)
            select OptionOf(stress, units, scheme);
        return posed.Units is null ? running.Append(new Option(0, null, 0, 0, 0)) : running;
    }

    private Option OptionOf(Stress stress, int units, Scheme scheme)
    {
        var life = truth.At(stress);
        var failures = Failures(scheme, life);
        var duration = Duration(scheme, life);
        var prices = problem.Budget ?? new Budget(0);
        var cost = prices.PerUnit * scheme.Units + prices.PerFailure * failures + prices.PerTime * duration;
        return new Option(units, truth.ExpectedInformation(new TestPlan((stress, scheme))), failures, duration, cost);
    }

    private double Variance(Option[] plan) =>
        plan.Select(option => option.Information)
            .OfType<ExpectedInformation>()
            .Aggregate((sum, next) => sum + next)
            .VarianceOfLog(problem.Target);

    private sealed record Option(
        int Units,
        ExpectedInformation? Information,
        double Failures,
        double Duration,
        double Cost
    );
}
