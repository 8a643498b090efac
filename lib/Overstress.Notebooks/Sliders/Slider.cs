namespace Overstress.Notebooks;

/// <summary>
/// Charts and sentences that change as the reader moves one or two controls. Every frame is computed at once, so the
/// slider works on a page with no kernel. Each chart keeps the same axes in all frames.
/// </summary>
/// <example>
/// <code>
/// Chart Hazard(double shape) => Chart.Of("Hazard", "Time (h)", "Hazard (1/h)")
///     .Curve("", Family.Weibull.Distribution(100, shape).Hazard, 1, 200);
/// Slider.Of("Shape", Slider.Range(0.5, 3, step: 0.25), Hazard).StartAt(1)
/// </code>
/// </example>
public sealed class Slider : IDisplay
{
    /// <summary>Every frame is stored in the notebook, at a kilobyte or more each.</summary>
    private const int MostFrames = 500;

    private readonly SliderControl[] controls;

    /// <summary>With two controls, the second varies fastest.</summary>
    private readonly SliderFrame[] frames;

    private Slider(SliderControl[] controls, SliderFrame[] frames)
    {
        this.controls = controls;
        this.frames = frames;
    }

    private int Start => controls.Aggregate(0, (index, control) => (index * control.Count) + control.Start);

    /// <summary>A slider over numbers.</summary>
    /// <param name="name">What the number is, with its unit.</param>
    /// <param name="values">The values that the slider stops at.</param>
    /// <param name="frame">What to show at a value. Every frame has the same charts, in the same order.</param>
    public static Slider Of(string name, IEnumerable<double> values, Func<double, IDisplay> frame)
    {
        var numbers = values.ToArray();
        return Compute([SliderControl.Of(name, numbers)], numbers.Select(frame));
    }

    /// <summary>A choice among named cases.</summary>
    public static Slider Of(string name, IEnumerable<string> choices, Func<string, IDisplay> frame)
    {
        var cases = choices.ToArray();
        return Compute([SliderControl.Of(name, cases)], cases.Select(frame));
    }

    /// <summary>A choice and a slider, with a frame for each pair of values.</summary>
    public static Slider Of(
        string choiceName,
        IEnumerable<string> choices,
        string name,
        IEnumerable<double> values,
        Func<string, double, IDisplay> frame
    )
    {
        var cases = choices.ToArray();
        var numbers = values.ToArray();
        SliderControl[] controls = [SliderControl.Of(choiceName, cases), SliderControl.Of(name, numbers)];
        return Compute(controls, cases.SelectMany(_ => numbers, frame));
    }

    /// <summary>Two sliders, with a frame for each pair of values.</summary>
    public static Slider Of(
        string firstName,
        IEnumerable<double> firstValues,
        string secondName,
        IEnumerable<double> secondValues,
        Func<double, double, IDisplay> frame
    )
    {
        var first = firstValues.ToArray();
        var second = secondValues.ToArray();
        SliderControl[] controls = [SliderControl.Of(firstName, first), SliderControl.Of(secondName, second)];
        return Compute(controls, first.SelectMany(_ => second, frame));
    }

    /// <summary>Evenly spaced values from one number up to another, which is included if a step lands on it.</summary>
    public static double[] Range(double from, double to, double step)
    {
        // Enough to undo the error of binary arithmetic, so that three steps of 0.1 are 0.3.
        const int KeptDigits = 12;
        const double Slack = 1e-9;

        var steps = Math.Floor(((to - from) / step) + Slack);
        if (!(step > 0 && steps >= 1 && steps < MostFrames))
        {
            throw new InvalidInputException(
                Sentence.Text(
                    $"A slider needs 2 to {MostFrames} rising values, which steps of {step} from {from} to {to} "
                        + $"do not give. Change the step or the ends."
                )
            );
        }

        double At(int index)
        {
            var value = from + (index * step);
            return Math.Abs(value) < Slack * step ? 0 : Digits.Round(value, KeptDigits);
        }

        return [.. Enumerable.Range(0, (int)steps + 1).Select(At)];
    }

    /// <summary>
    /// Sets the frame that shows first, and wherever scripts do not run, by a value for each control. Without this it
    /// is the first.
    /// </summary>
    public Slider StartAt(params object[] values)
    {
        if (values.Length != controls.Length)
        {
            var names = string.Join(" and ", controls.Select(control => $"“{control.Name}”"));
            throw new InvalidInputException($"StartAt needs one value for each control: {names}.");
        }

        return new Slider([.. controls.Zip(values, (control, value) => control.StartingAt(value))], frames);
    }

    /// <inheritdoc/>
    public string ToHtml() => SliderHtml.Write(controls, frames, Start);

    /// <summary>The controls in words, and the starting frame.</summary>
    public override string ToString()
    {
        var described = string.Join(' ', controls.Select(control => control.Describe()));
        return $"[Slider. {described}]\n{frames[Start].PlainText}";
    }

    /// <summary>The displays are worked out only once their number is known to be allowed.</summary>
    private static Slider Compute(SliderControl[] controls, IEnumerable<IDisplay> displays)
    {
        var count = controls.Aggregate(1L, (product, control) => product * control.Count);
        if (count > MostFrames)
        {
            throw new InvalidInputException(
                $"The slider would store {count} frames, and at most {MostFrames} are allowed. Take fewer values."
            );
        }

        IEnumerable<string> places = controls[0].Places;
        if (controls.Length > 1)
        {
            places = places.SelectMany(_ => controls[1].Places, (first, second) => $"{first}, {second}");
        }

        var frames = places.Zip(displays, SliderFrame.Of).ToArray();
        return new Slider(controls, SliderFrame.WithCommonAxes(frames));
    }
}
