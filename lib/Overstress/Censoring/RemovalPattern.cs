namespace Overstress;

/// <summary>
/// Where the n − m removals of a progressive scheme fall among its m failures. Papers number these differently.
/// </summary>
public enum RemovalPattern
{
    /// <summary>All at the first failure.</summary>
    First,

    /// <summary>All at the last failure: ordinary Type-II censoring.</summary>
    Last,

    /// <summary>All at the middle failure; for even m, at failure m / 2.</summary>
    Middle,

    /// <summary>As evenly as possible, with those left over one each at the middle failures.</summary>
    Spread,
}
