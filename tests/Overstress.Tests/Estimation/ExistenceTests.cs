namespace Overstress.Tests;

public class ExistenceTests
{
    // On a small grid of whole numbers, ties and collinear points are common, and every direction can be tried exactly.
    [Fact]
    public void A_maximum_is_found_exactly_when_no_direction_keeps_the_likelihood_from_falling()
    {
        var (random, model, outcomes) = (
            new SeededRandom(1),
            Family.Weibull.With(Acceleration.Exponential(0)),
            new HashSet<FitStatus>()
        );
        int[] steps = [.. Enumerable.Range(-9, 19)];
        for (var trial = 0; trial < 1500; trial++)
        {
            var rows = Enumerable
                .Range(0, 2 + random.Next(6))
                .Select(i => (X: random.Next(3), Y: random.Next(4), Kind: i == 0 ? 0 : random.Next(4)))
                .ToArray();
            var fit = (trial % 2 == 0 ? model : Family.Lognormal.With(model.Acceleration)).Fit(
                new(
                    rows.Select(row =>
                        row.Kind switch
                        {
                            0 => Observation.Failed(Math.Exp(row.Y), row.X),
                            1 => Observation.FailedBetween(
                                row.Y == 0 ? 0 : Math.Exp(row.Y - 1),
                                Math.Exp(row.Y),
                                row.X
                            ),
                            _ => Observation.Survived(Math.Exp(row.Y), row.X),
                        }
                    )
                )
            );
            var escapes =
                from k in steps[9..13]
                from a in steps
                from b in steps
                where
                    (k, a, b) != (0, 0, 0)
                    && rows.All(row =>
                        (k * row.Y - a - b * row.X) is var u
                        && row.Kind switch
                        {
                            0 => u == 0,
                            1 => u >= 0 && (row.Y == 0 || u - k <= 0),
                            _ => u <= 0,
                        }
                    )
                select k;
            var expected =
                rows.DistinctBy(row => row.X).Count() == 1 ? FitStatus.NotIdentifiable
                : escapes.Any() ? FitStatus.NoMaximum
                : FitStatus.Estimated;
            Assert.True(expected == fit.Status, $"{string.Join(' ', rows)}: {expected}, but {fit}");
            outcomes.Add(fit.Status);
        }

        Assert.Equal(3, outcomes.Count);
    }

    [Fact]
    public void With_only_inspections_a_failure_rate_that_does_not_rise_has_no_maximum()
    {
        LifeTest Inspected(double early, double late) =>
            new([
                Observation.FailedBetween(0, 1, 0, early),
                Observation.Survived(1, 0, 10 - early),
                Observation.FailedBetween(0, 5, 0, late),
                Observation.Survived(5, 0, 10 - late),
            ]);
        var model = Family.Weibull.With(Acceleration.None);
        Near.Relative(
            Math.Log(Math.Log(0.4) / Math.Log(0.7)) / Math.Log(5),
            model.Fit(Inspected(3, 6))["shape"].Value,
            1e-8
        );
        Assert.Equal(
            (FitStatus.NoMaximum, "shape → 0"),
            (model.Fit(Inspected(6, 3)).Status, model.Fit(Inspected(6, 3)).RisesAs)
        );
        Near.Absolute(9 * Math.Log(0.45) + 11 * Math.Log(0.55), model.Fit(Inspected(6, 3)).LogLikelihood, 1e-10);
        Assert.Equal(FitStatus.NoMaximum, model.Fit(Inspected(4, 4)).Status);
        Assert.Equal(FitStatus.NotIdentifiable, model.Fit(new(Inspected(3, 6).Observations.Take(2))).Status);
    }

    [Fact]
    public void Two_stresses_that_move_together_are_not_identifiable() =>
        Assert.Contains(
            "do not vary independently",
            Family
                .Weibull.With(Acceleration.By(Link.InversePower, Link.InversePower, (1, 1)))
                .Fit(
                    new(
                        from level in new[] { 2.0, 3, 5 }
                        from time in new[] { 1.0, 2 }
                        select Observation.Failed(time / level, (level, level * level))
                    )
                )
                .Reason
        );
}
