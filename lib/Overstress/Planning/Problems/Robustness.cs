namespace Overstress;

/// <summary>How a plan is judged when the planning values are uncertain.</summary>
public enum Robustness
{
    /// <summary>
    /// By its least efficiency V* / V over the values. V is its variance, and V* that of the best plan for those
    /// values.
    /// </summary>
    Worst,

    /// <summary>By its mean variance over the values.</summary>
    Average,
}
