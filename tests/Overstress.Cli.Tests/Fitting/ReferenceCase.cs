using System.Text.Json.Nodes;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>
/// An entry of a <c>cases.json</c>: the arguments of a command, and what its JSON must hold, or a word that its
/// refusal must have. Where it gives both, either will do.
/// </summary>
internal sealed class ReferenceCase(string folder, JsonNode entry)
{
    private const int InvalidInput = 2;

    public string Name => (string)entry["name"]!;

    public string Topic => (string)entry["topic"]!;

    public static IEnumerable<ReferenceCase> In(string folder)
    {
        var entries = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "cases.json")))!.AsArray();
        return entries.Select(entry => new ReferenceCase(folder, entry!));
    }

    public static ReferenceCase Named(string name, string folder) => In(folder).Single(each => each.Name == name);

    public override string ToString() => Name;

    public void Verify()
    {
        // The arguments are the command, the file, and then the options.
        var arguments = entry["arguments"]!.AsArray().Select(each => (string)each!).ToArray();
        var file = Path.Combine(folder, arguments[1]);
        var run = FitRun.OfCommand([arguments[0], file, "--json", .. arguments[2..]]);

        var mayBeRefused = entry["refusal"] is not null;
        if (entry["expect"] is null || (mayBeRefused && run.ExitCode == InvalidInput))
        {
            // The file's name must not count as naming the cause.
            var message = run.Expect(InvalidInput).Error.Replace(file, "", StringComparison.Ordinal);
            Assert.Contains((string)entry["refusal"]!, message, StringComparison.OrdinalIgnoreCase);
            Assert.DoesNotContain("delete the row", message, StringComparison.OrdinalIgnoreCase);
            return;
        }

        var json = run.Expect((int?)entry["exit"] ?? 0).Json;
        Assert.All(entry["expect"]!.AsArray(), expected => Check(expected!.AsObject(), json));
    }

    private static void Check(JsonObject expected, JsonNode json)
    {
        var path = (string)expected["path"]!;
        var found = At(json, path);
        if (expected["contains"] is { } word)
        {
            Assert.Contains((string)word!, found!.ToJsonString(), StringComparison.OrdinalIgnoreCase);
        }
        else if (expected["lacks"] is { } absent)
        {
            Assert.DoesNotContain((string)absent!, found!.ToJsonString(), StringComparison.OrdinalIgnoreCase);
        }
        else if (expected["oneOf"] is { } choices)
        {
            Assert.Contains(choices.AsArray(), choice => JsonNode.DeepEquals(choice, found));
        }
        else if (expected["atMost"] is { } most)
        {
            Assert.True(found.Number() <= most.Number(), $"{path} is {found}, above {most}.");
        }
        else if (expected.ContainsKey("absolute") || expected.ContainsKey("relative"))
        {
            var value = expected["value"].Number();
            var absolute = (double?)expected["absolute"] ?? 0;
            var relative = (double?)expected["relative"] ?? 0;
            Near.Absolute(value, found.Number(), absolute + relative * Math.Abs(value), path);
        }
        else
        {
            Assert.True(expected.ContainsKey("value"), $"The expectation for {path} is of no known kind.");
            Assert.True(JsonNode.DeepEquals(expected["value"], found), $"{path} is {found}, not {expected["value"]}.");
        }
    }

    /// <summary>The value at a path such as <c>lives[0].estimate</c>. It may be null, but must be there.</summary>
    private static JsonNode? At(JsonNode json, string path)
    {
        var node = json;
        foreach (var key in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            Assert.True(node is not null, $"{path} meets null before '{key}'.");
            if (int.TryParse(key, out var index))
            {
                node = node[index];
            }
            else
            {
                Assert.True(node.AsObject().TryGetPropertyValue(key, out node), $"{path} has no field '{key}'.");
            }
        }

        return node;
    }
}
