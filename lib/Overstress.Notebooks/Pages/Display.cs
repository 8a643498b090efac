using System.Reflection;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.Data.Analysis;

namespace Overstress.Notebooks;

/// <summary>Turns the value that ends a cell into HTML, and holds what a page needs to show it.</summary>
public static class Display
{
    /// <summary>The types that <see cref="Html"/> lays out, for registering with a kernel.</summary>
    public static IReadOnlyList<Type> Types { get; } =
    [
        typeof(IDisplay),
        typeof(DataFrame),
        typeof(Matrix<double>),
        typeof(Plotly.NET.GenericChart),
        typeof(Fit),
        typeof(Estimate),
        typeof(LifeTest),
        typeof(IEnumerable<Observation>),
        typeof(Prior),
        typeof(Posterior),
        typeof(PosteriorMargin),
        typeof(LifeFile),
        typeof(Analysis),
        typeof(Scheme),
        typeof(TestPlan),
        typeof(ChosenPlan),
        typeof(PlanSimulation),
        typeof(Study),
        typeof(StudyResult),
        typeof(PairedComparison),
        typeof(IEnumerable<PairedComparison>),
    ];

    /// <summary>The style sheet of tables, charts, warnings and verdicts.</summary>
    public static string Css => OwnFiles("display.css", "slider.css", "dragging.css");

    /// <summary>
    /// Defines <c>window.overstressDraw</c>, draws the queued charts and starts the sliders. It needs a global
    /// <c>Plotly</c>.
    /// </summary>
    public static string ChartScript => OwnFiles(["draw.js", "slider.js", .. DraggablePrior.Scripts]);

    /// <summary>The copy of plotly.js that Plotly.NET embeds.</summary>
    public static string PlotlyJs => Resource(typeof(Plotly.NET.Trace).Assembly, ".min.js");

    /// <summary>The HTML of a value of one of <see cref="Types"/>. Anything else is shown as escaped text.</summary>
    public static string Html(object value) => Of(value).ToHtml();

    /// <summary>The plain text of the same value.</summary>
    public static string Text(object value) => Of(value).ToString() ?? "";

    /// <summary>Several things from one cell, one under the other. Nulls are left out.</summary>
    public static IDisplay All(params object?[] items) => Stacked.Of(items.OfType<object>().Select(Of));

    private static IDisplay Of(object value) =>
        value switch
        {
            IDisplay display => display,
            DataFrame frame => Table.Of(caption: "", frame),
            Matrix<double> matrix => MatrixDisplay.Show(matrix),
            Plotly.NET.GenericChart chart => new PlainPlotlyChart(chart),
            Fit fit => fit.Show(),
            Estimate estimate => FitDisplay.Show(estimate),
            LifeTest test => LifeTestDisplay.Show(test),
            IEnumerable<Observation> observations => ObservationDisplay.Show(observations),
            LifeFile file => FileDisplay.ShowWithWarnings(file),
            Analysis analysis => analysis.Show(),
            Prior prior => PriorDisplay.Show(prior),
            Posterior posterior => posterior.Show(),
            PosteriorMargin margin => PosteriorDisplay.Show(margin),
            Scheme scheme => PlanDisplay.Show(scheme),
            TestPlan plan => PlanDisplay.Show(plan),
            ChosenPlan chosen => ChosenPlanDisplay.Show(chosen),
            PlanSimulation simulation => ChosenPlanDisplay.Show(simulation),
            Study study => StudyDisplay.Show(study),
            StudyResult result => StudyDisplay.Show(result),
            PairedComparison comparison => PairedDisplay.Show(comparison),
            IEnumerable<PairedComparison> comparisons => PairedDisplay.Show(comparisons),
            IEnumerable<IDisplay> several => Stacked.Of(several),
            _ => Sentence.Of($"{value}"),
        };

    internal static string OwnFiles(params string[] names) =>
        string.Concat(names.Select(name => Resource(typeof(Display).Assembly, name)));

    private static string Resource(Assembly assembly, string ending)
    {
        var name = assembly.GetManifestResourceNames().Single(name => name.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
