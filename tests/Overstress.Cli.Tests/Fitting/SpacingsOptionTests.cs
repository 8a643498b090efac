using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Tests.Fitting;

/// <summary>A fit by spacings says what it is wherever it is shown.</summary>
public sealed class SpacingsOptionTests : IDisposable
{
    private const string Options = "--dist weibull --link power --use 22 --estimator spacings";

    private static readonly string Folder = Checkout.File("tests", "reference", "spacings");
    private static readonly string Adaptive = Path.Combine(Folder, "adaptive.csv");

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void An_adaptive_test_agrees_with_an_independent_computation() =>
        ReferenceCase.Named("adaptive-spacings", Folder).Verify();

    [Fact]
    public void The_JSON_names_the_estimator_and_has_no_AIC()
    {
        var json = FitRun.Of(Adaptive, Options, "--json").Expect(0).Json;

        Assert.Equal("spacings", (string?)json["estimator"]);
        Assert.NotNull(json["logSpacings"]);
        Assert.Null(json["aic"]);
        Assert.Equal(48, json["data"]!["units"].Number());
        Assert.Empty(json["tests"]!.AsArray());
    }

    [Fact]
    public void The_summary_and_the_report_name_the_estimator_and_have_no_AIC()
    {
        var page = sandbox.PathOf("report.html");
        var summary = FitRun.Of(Adaptive, Options, "--report", page).Expect(0).Output;
        var report = Markup.Parse(sandbox.Read(page)).QuerySelector("main")!.TextContent;

        foreach (var text in new[] { summary, report })
        {
            Assert.Contains("maximum product of spacings", text);
            Assert.Contains("48 units", text);
            Assert.DoesNotMatch("AIC|Maximum likelihood|method is maximum likelihood|likelihood-ratio", text);
        }
    }

    [Fact]
    public void A_notebook_shows_the_product_and_refuses_to_rank_by_it()
    {
        var fit = Family.Weibull.With(Acceleration.InversePower(use: 22)).FitSpacings(LifeTest.Read(Adaptive));
        var profile = LifeCharts.ProfileLikelihood(fit, "shape", Axis.Log("Shape").Between(0.8, 1.6));

        Assert.Contains("Log product of spacings -91.596", fit.Show().ToString()!.Replace('−', '-'));
        Assert.Contains("Profile log product of spacings", profile.ToString());
        Assert.Throws<InvalidInputException>(() => AnalysisDisplay.Ranking([fit]));
    }

    [Theory]
    [InlineData("baseline", "--dist weibull,lognormal", "AIC")]
    [InlineData("baseline", "--dist weibull --intervals wald,bayes", "--intervals")]
    [InlineData("baseline", "--dist weibull --prior shape=1..3", "--prior")]
    [InlineData("cause_at_top_level_only", "--dist weibull --by-cause", "--by-cause")]
    [InlineData("cause_at_top_level_only", "--dist weibull --cause b", "--cause")]
    [InlineData("interval_from_zero", "--dist weibull", "within an interval")]
    public void What_needs_the_likelihood_is_refused(string name, string options, string word) =>
        Assert.Contains(word, FitRun.Of(FitRun.Hard(name), options, "--estimator", "spacings").Expect(2).Error);

    [Fact]
    public void A_study_file_has_spacings_as_a_method_and_as_an_estimator()
    {
        sandbox.Write(
            "study.json",
            """
            {
              "version": 1, "seed": 7, "replications": 5, "model": { "family": "weibull" },
              "quantities": { "k": "shape" }, "truth": { "k": 2, "scale": 1 },
              "methods": [
                { "method": "spacings" }, { "method": "profile", "estimator": "spacings" }, { "method": "wald" }
              ],
              "cells": [{ "labels": { "n": 10 }, "plan": [{ "units": 10 }] }]
            }
            """
        );

        var rows = StudyFile.Read(sandbox.PathOf("study.json")).Study.Run().Rows;

        Assert.Equal("spacings, profile 95%", rows[1].Method.Name);
        Assert.Equal(rows[0].Mean, rows[1].Mean);
        Assert.True(rows[0].Mean.Value < rows[2].Mean.Value);
    }
}
