using System.Reflection;
using System.Text.Json.Nodes;

namespace Overstress.Cli.Documents;

/// <summary>The version of this program, as notebooks and snapshots record it beside their outputs.</summary>
internal static class ProgramVersion
{
    /// <summary>Version 1 of either format allows it, since readers pass over fields that they do not know.</summary>
    public const string Field = "storedBy";

    /// <summary>The one release that recorded no version.</summary>
    public const string Unrecorded = "0.1.0";

    /// <summary>Without the commit after the plus sign, which would change every stored file at every update.</summary>
    public static string Current { get; } = WithCommit().Split('+')[0];

    public static string RecordedIn(JsonNode? fields) => fields?[Field]?.ToString() ?? Unrecorded;

    private static string WithCommit() =>
        typeof(ProgramVersion)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion;
}
