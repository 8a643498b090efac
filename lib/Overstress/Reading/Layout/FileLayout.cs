namespace Overstress;

/// <summary>What a row of a table of life data stands for.</summary>
public enum FileLayout
{
    /// <summary>The ordinary table: a row is one unit, or a count of units with the same record.</summary>
    Units,

    /// <summary>
    /// A row is an inspection of the same units: the time, the failures since the last, and the number on test before
    /// or running after.
    /// </summary>
    Readout,

    /// <summary>A row is an age, the number of units inspected at it, and how many of them had failed.</summary>
    InspectedOnce,

    /// <summary>A row holds one life for each stress, and the stresses are in the header.</summary>
    Wide,
}
