namespace Overstress;

/// <summary>What power-scaling says of a prior.</summary>
public enum SensitivityFinding
{
    /// <summary>The posterior hardly depends on the prior.</summary>
    DataDominate,

    /// <summary>It depends on the prior and hardly on the data.</summary>
    WeakData,

    /// <summary>It depends on both, which pull in different directions or are both needed.</summary>
    PossibleConflict,

    /// <summary>It is not very sensitive to either, but the prior counts for at least half as much as the data.</summary>
    Balanced,

    /// <summary>The model holds the quantity at one value, so it depends on neither.</summary>
    Held,
}
