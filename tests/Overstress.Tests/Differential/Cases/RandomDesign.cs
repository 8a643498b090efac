namespace Overstress.Tests.Differential;

/// <summary>Draws a design, with the covariates of the table of links in docs/models.md.</summary>
internal static class RandomDesign
{
    private const double UseCelsius = 40;
    private const double UseVolts = 10;
    private const double ZeroCelsius = 273.15;

    private static readonly string[] OnTime =
    [
        "arrhenius",
        "eyring",
        "power",
        "exponential",
        "two-stresses",
        "factor",
        "levels",
    ];

    public static Design Constant(Random random) =>
        Named(random.OneOf([.. OnTime, "none", "hazard"]), random.Next(2, 5), random);

    /// <summary>Two to five steps, each about as long as the given time.</summary>
    public static Design InSteps(Random random, double stepLength)
    {
        var design = Named(random.OneOf(OnTime), random.Next(2, 6), random);
        var starts = new double[design.Levels.Length];
        for (var step = 1; step < starts.Length; step++)
        {
            starts[step] = starts[step - 1] + stepLength * random.OneOf(0.5, 1, 1, 2);
        }

        var acceleration = design.Acceleration.InSteps(starts[1..], design.Levels.Select(level => level.Stress));
        return design with { Acceleration = acceleration, StepStarts = starts };
    }

    private static Design Named(string name, int levels, Random random)
    {
        var firstCelsius = random.OneOf(60.0, 80, 100);
        var firstVolts = random.OneOf(10.0, 15, 20);
        var celsius = Enumerable.Range(0, levels).Select(i => firstCelsius + 20 * i);
        var volts = Enumerable.Range(0, levels).Select(i => firstVolts + 5 * i);
        return name switch
        {
            "none" => new Design(name, Acceleration.None, [], [new Level(default, [])]),
            "arrhenius" => Linked(name, Acceleration.Arrhenius(UseCelsius), celsius.Select(Arrhenius)),
            "eyring" => Linked(name, Acceleration.Eyring(UseCelsius), celsius.Select(Eyring)),
            "power" => Linked(name, Acceleration.InversePower(UseVolts), volts.Select(Power)),
            "exponential" => Linked(name, Acceleration.Exponential(UseVolts), volts.Select(Exponential)),
            "two-stresses" => TwoStresses(name, Math.Max(levels, 3), firstCelsius),
            "factor" => Factors(name, Acceleration.Factor(), 2),
            "hazard" => Factors(name, Acceleration.HazardFactor(), 2) with { ScalesHazard = true },
            _ => LevelByLevel(name, Math.Clamp(levels, 3, 4)),
        };
    }

    private static Level Arrhenius(double celsius) =>
        new(celsius, [1 / (celsius + ZeroCelsius) - 1 / (UseCelsius + ZeroCelsius)]);

    private static Level Eyring(double celsius) =>
        Arrhenius(celsius) with
        {
            Offset = -Math.Log((celsius + ZeroCelsius) / (UseCelsius + ZeroCelsius)),
        };

    private static Level Power(double volts) => new(volts, [Math.Log(volts / UseVolts)]);

    private static Level Exponential(double volts) => new(volts, [volts - UseVolts]);

    private static Design Linked(string name, Acceleration acceleration, IEnumerable<Level> levels) =>
        new(name, acceleration, ["slope"], [.. levels]);

    /// <summary>Temperature and voltage rise by turns.</summary>
    private static Design TwoStresses(string name, int count, double firstCelsius)
    {
        var levels = new Level[count];
        for (var i = 0; i < count; i++)
        {
            var celsius = firstCelsius + 25 * ((i + 1) / 2);
            var volts = 15.0 + 10 * (i / 2);
            levels[i] = new Level((celsius, volts), [.. Arrhenius(celsius).Covariates, .. Power(volts).Covariates]);
        }

        var acceleration = Acceleration.By(Link.Arrhenius(), Link.InversePower, (UseCelsius, UseVolts));
        return new Design(name, acceleration, ["slope", "slope2"], levels);
    }

    private static Design LevelByLevel(string name, int count) =>
        Factors(name, Acceleration.LevelByLevel(Enumerable.Range(0, count).Select(i => new Stress(i))), count);

    private static Design Factors(string name, Acceleration acceleration, int count)
    {
        var accelerated = Enumerable.Range(1, count - 1).ToArray();
        var names = accelerated.Select(j => j == 1 ? "factor" : $"factor{j}");
        var levels = Enumerable
            .Range(0, count)
            .Select(i => new Level(new Stress(i), [.. accelerated.Select(j => j == i ? -1.0 : 0)]));
        return new Design(name, acceleration, [.. names], [.. levels]);
    }
}
