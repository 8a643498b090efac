namespace Overstress.Interactive;

/// <summary>Hears what a running cell shows, in order and one call at a time.</summary>
internal interface ICellListener
{
    /// <summary>The cell wrote to "stdout" or "stderr".</summary>
    void Printed(string streamName, string text);

    /// <summary>The cell showed a value, in one or more forms such as text/html. The id may be empty.</summary>
    void Displayed(string id, IEnumerable<(string MediaType, string Content)> forms);

    /// <summary>The cell changed the value that it showed under this id.</summary>
    void Updated(string id, IEnumerable<(string MediaType, string Content)> forms);

    /// <summary>The cause completes "This cell ...", as in "does not compile: ...".</summary>
    void Failed(string cause);
}
