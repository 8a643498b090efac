using System.Text.Json.Nodes;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>Inputs on which a wrong answer would look believable, against an independent computation.</summary>
public class AnswerCaseTests
{
    private static readonly string Folder = Checkout.File("tests", "reference", "answers");

    public static TheoryData<string> Names => [.. Cases().Select(each => (string)each!["name"]!)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_answers(string name)
    {
        var answerCase = Cases().Single(each => (string?)each!["name"] == name)!;

        // The arguments are the command, the file, and then the options.
        var arguments = answerCase["arguments"]!.AsArray().Select(each => (string)each!).ToArray();
        var run = FitRun.Of(Path.Combine(Folder, arguments[1]), "--json", arguments[2..]);

        var json = run.Expect((int?)answerCase["exit"] ?? 0).Json;
        Assert.All(answerCase["expect"]!.AsArray(), expected => Check(expected!.AsObject(), json));
    }

    private static JsonArray Cases() => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "cases.json")))!.AsArray();

    private static void Check(JsonObject expected, JsonNode json)
    {
        var path = (string)expected["path"]!;
        var found = At(json, path);
        if (expected["contains"] is { } word)
        {
            Assert.Contains((string)word!, found!.ToJsonString(), StringComparison.OrdinalIgnoreCase);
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
