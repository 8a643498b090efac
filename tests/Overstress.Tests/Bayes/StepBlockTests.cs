namespace Overstress.Tests;

public class StepBlockTests
{
    /// <summary>A proposal that is too wide is often refused, so that many walks are not foreseen.</summary>
    [Theory]
    [InlineData(1, 10)]
    [InlineData(30, 10)]
    [InlineData(1, 1)]
    public void Blocks_give_the_chain_of_single_steps(double inflation, int walkEvery)
    {
        var model = Family.PowerGeneralizedWeibull.With(Acceleration.InversePower(use: 14.4));
        var test = Examples.Transformers("progressive");
        var target = new PosteriorDensity(Likelihood.Of(model, test), Prior.Weak(model, test));
        var mode = PosteriorModes.Find(target)[0];
        var shape = new MultivariateT(mode.Centre, Array.ConvertAll(mode.Covariance, entry => inflation * entry));
        var proposal = MixtureProposal.WithEqualShares([shape]);
        Assert.True(target.FillsLanes);

        var block = new StepBlock(target, proposal, walkEvery);
        block.StartAt(mode.Centre);
        var ofBlock = new Variates(new SeededRandom(1));
        var random = new Variates(new SeededRandom(1));
        var point = mode.Centre;
        var parameters = new double[target.ParameterCount];
        var moves = 0;
        foreach (var steps in new[] { StepBlock.MostSteps, StepBlock.MostSteps, 37 })
        {
            block.Prepare(steps, ofBlock);
            for (var step = 0; step < steps; step++)
            {
                var isWalk = step % walkEvery == 0;
                var trial = Propose(isWalk);
                var logRatio = LogWeight(trial, isWalk) - LogWeight(point, isWalk);
                var isAccepted = logRatio > -random.Exponential();
                point = isAccepted ? trial : point;
                moves += isAccepted ? 1 : 0;

                Assert.Equal(isAccepted, block.Step());
                Near.Absolute(target.At(point, parameters).Total, block.LogPosterior.Total, 1e-9);
                Near.Absolute(0, Vectors.MaxDistance(parameters, block.Parameters), 1e-9);
            }
        }

        Assert.NotEqual(0, moves);

        double[] Propose(bool isWalk)
        {
            var trial = new double[point.Length];
            if (isWalk)
            {
                shape.NormalStep(point, 2 / Math.Sqrt(point.Length), random, trial);
            }
            else
            {
                proposal.Draw(random, trial, MixtureProposal.WideShare);
            }

            return trial;
        }

        double LogWeight(double[] x, bool isWalk)
        {
            var (own, wide) = proposal.Densities(
                Array.ConvertAll(x, entry => new System.Numerics.Vector<double>(entry))
            );
            var logProposal = isWalk ? 0 : Math.Log(double.Lerp(own[0], wide[0], MixtureProposal.WideShare));
            return target.At(x, parameters).Total - logProposal;
        }
    }

    [Fact]
    public void A_chance_that_every_draw_agrees_on_still_has_an_error()
    {
        var model = Family.Weibull.With(Acceleration.InversePower(use: 14.4));
        var test = Examples.Transformers("progressive");
        var shape = model.Posterior(test, Prior.Weak(model, test), seed: 1)["shape"];
        var chance = shape.ChanceAbove(100);
        Assert.Equal(0, chance.Value);
        Assert.InRange(chance.Error * shape.Diagnostics.BulkEss, 0.5, 2);
    }
}
