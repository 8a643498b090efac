using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks.Tests;

public sealed class SliderTests
{
    [Fact]
    public void A_range_has_round_values_and_reaches_its_end()
    {
        Assert.Equal([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3], Slider.Range(-0.3, 0.3, step: 0.1));
        Assert.Equal([1, 3], Slider.Range(1, 4, step: 2));
    }

    [Fact]
    public void The_axes_hold_every_frame_and_are_the_same_in_each()
    {
        var slider = Slider.Of("Slope", [1, 10, -2], Line);
        var range = Figure.Of(slider).Layout["yaxis"]!["range"]!;
        Assert.InRange((double)range[0]!, -6, -4);
        Assert.InRange((double)range[1]!, 20, 22);
        Assert.Equal($"{Figure.Of(slider).Layout}", $"{Figure.Of(slider.StartAt(10)).Layout}");
        Assert.Equal([0, 10, 20], Figure.Of(slider.StartAt(10)).Layers[0].Y);
    }

    [Fact]
    public void A_chosen_range_is_kept_and_ranges_that_differ_are_joined()
    {
        static Chart Frame(double end) =>
            Chart.Of("", Axis.Linear("x").Between(0, end), Axis.Linear("y").Between(0, 1)).Line("", [0, 9], [0, 9]);

        var layout = Figure.Of(Slider.Of("End", [2, 5], Frame)).Layout;
        Assert.Equal([0, 5], layout["xaxis"]!["range"]!.AsArray().Select(end => (double)end!));
        Assert.Equal([0, 1], layout["yaxis"]!["range"]!.AsArray().Select(end => (double)end!));
    }

    [Fact]
    public void Only_what_differs_is_stored_and_each_value_once()
    {
        var slider = Slider.Of("Unused", ["a", "b", "c"], "Slope", [1, 2], (_, slope) => Line(slope));
        var stored = Stored(slider);
        Assert.Equal("""[["charts","0","figure","data","0","y"]]""", stored["paths"]!.ToJsonString());
        Assert.Equal("[[0],[1],[0],[1],[0],[1]]", stored["frames"]!.ToJsonString());
        Assert.Equal(2, stored["values"]!.AsArray().Count);
    }

    [Fact]
    public void A_name_keeps_its_colour_when_another_layer_is_absent()
    {
        static Chart Frame(string which) =>
            Chart.Of("", "x", "y").Each(which, (chart, name) => chart.Line($"{name}", [0, 1], [0, 1]));

        var slider = Slider.Of("Layers", ["ab", "b"], Frame);
        string ColourOfB(string start) =>
            $"{Figure.Of(slider.StartAt(start)).LayersNamed("b")[0].Json["line"]!["color"]}";

        Assert.Equal(ColourOfB("ab"), ColourOfB("b"));
    }

    [Fact]
    public void The_plain_text_names_the_controls_and_gives_the_starting_frame()
    {
        var slider = Slider.Of("Case", ["I", "II"], "λ", [1, 1.5], (name, λ) => Sentence.Of($"{name} at {λ}."));
        Assert.Equal(
            "[Slider. Case: I, II, shown at II. λ: 1 to 1.5, shown at 1.]\nII at 1.",
            slider.StartAt("II", 1).ToString()
        );
    }

    [Fact]
    public void A_slider_that_could_not_work_is_refused()
    {
        var sound = Slider.Of("Slope", [1, 2], Line);
        var many = Slider.Range(1, 100, step: 1);
        Action[] mistakes =
        [
            () => Slider.Range(1, 2, step: 0),
            () => Slider.Range(2, 1, step: 1),
            () => Slider.Of("Slope", [1], Line),
            () => Slider.Of("Slope", [1, 1], Line),
            () => Slider.Of("Slope", [1, double.NaN], Line),
            () => Slider.Of(" ", [1, 2], Line),
            () => Slider.Of("a", many, "b", many, (_, _) => throw new InvalidOperationException("Too late.")),
            () => Slider.Of("Slope", [1, 2], slope => slope == 1 ? Line(slope) : Sentence.Of($"None.")),
            () => Slider.Of("Slope", [1, 2], _ => sound),
            () => sound.StartAt(1.5),
            () => sound.StartAt(1, 2),
        ];
        Assert.All(mistakes, mistake => Assert.Throws<InvalidInputException>(mistake));
    }

    private static Chart Line(double slope) => Chart.Of("Line", "x", "y").Curve("", x => slope * x, 0, 2, points: 3);

    private static JsonNode Stored(Slider slider) =>
        JsonNode.Parse(Regex.Match(slider.ToHtml(), "class=\"os-frames\"[^>]*>([^<]*)<").Groups[1].Value)!;
}
