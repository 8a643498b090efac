namespace Overstress.Notebooks;

/// <summary>One of a model's stresses, as the axis of a chart. Any other stress is held at use.</summary>
internal sealed class StressView(Acceleration acceleration, bool isSecond)
{
    /// <summary>Null where each level has a factor of its own.</summary>
    public Link? Link => acceleration.Links.ElementAtOrDefault(isSecond ? 1 : 0);

    /// <summary>The caption of its panel, where there are two.</summary>
    public string Caption => $"{Name}, with the other at use";

    public string Name
    {
        get
        {
            if (Link?.Unit is not null && acceleration.Links.Count(link => link.Unit is not null) == 1)
            {
                return "Temperature";
            }

            var ordinal = isSecond ? "Second" : "First";
            return acceleration.Links.Count < 2 ? "Stress" : $"{ordinal} stress";
        }
    }

    public static StressView[] Of(Acceleration acceleration) =>
        acceleration.Links.Count == 2
            ? [new(acceleration, isSecond: false), new(acceleration, isSecond: true)]
            : [new(acceleration, isSecond: false)];

    /// <summary>The value of this stress.</summary>
    public double Of(Stress stress) => isSecond ? stress.Second : stress.First;

    public Stress With(Stress stress, double value) =>
        isSecond ? stress with { Second = value } : stress with { First = value };

    /// <summary>The stress with this value, and any other at use; without a link, the level that has it.</summary>
    public Stress At(double value) =>
        Link is null ? acceleration.Levels.First(level => level.First == value) : With(acceleration.Use, value);

    /// <summary>The inverse power law is a straight line against log stress.</summary>
    public Axis Axis(string? name = null)
    {
        var title = Link?.Unit is { } unit ? $"{name ?? Name} ({unit})" : name ?? Name;
        return Link == Link.InversePower ? Notebooks.Axis.Log(title) : Notebooks.Axis.Linear(title);
    }
}
