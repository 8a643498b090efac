using System.Collections;

namespace Overstress;

/// <summary>Observations as one cause sees them. Each is made when it is read, so no cause needs a copy.</summary>
internal sealed class CauseRows(IReadOnlyList<Observation> rows, string cause) : IReadOnlyList<Observation>
{
    public int Count => rows.Count;

    public Observation this[int index] => rows[index].ForCause(cause);

    public IEnumerator<Observation> GetEnumerator() => rows.Select(row => row.ForCause(cause)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
