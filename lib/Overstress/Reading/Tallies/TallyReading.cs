namespace Overstress;

/// <summary>What one layout makes of a table of tallies.</summary>
internal sealed class TallyReading(FileLayout layout)
{
    public FileLayout Layout => layout;

    public List<Observation> Observations { get; } = [];

    /// <summary>Why the table cannot be read this way; null if it can.</summary>
    public Misfit? Misfit { get; set; }

    public bool Fits => Misfit is null;

    /// <summary>What each column of counts was used as, such as "on-test".</summary>
    public List<(TallyColumn Column, string Role, string Meaning)> Uses { get; } = [];

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The units that the counts show to have left the test unfailed, though no column says so.</summary>
    public double ImpliedRemovals { get; set; }

    public double Units => Observations.Sum(row => row.Count);

    public double Failures => Observations.Where(row => row.IsFailure).Sum(row => row.Count);

    /// <summary>Adds an observation, unless it is of no units.</summary>
    public void Add(Observation observation)
    {
        if (observation.Count > 0)
        {
            Observations.Add(observation);
        }
    }
}
