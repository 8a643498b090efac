namespace Overstress;

/// <summary>
/// What a failure at a given time tells: g gᵀ, where g is the gradient of the log hazard in the free unconstrained
/// parameters. Where causes compete it is their mean, weighted by their shares of the hazard. A symmetric matrix is
/// held packed, as its lower triangle row by row.
/// </summary>
internal static class HazardScores
{
    /// <summary>The length of a packed matrix.</summary>
    public static int Entries(LifeModel model) => model.Dimension * (model.Dimension + 1) / 2;

    /// <summary>Where a packed matrix holds the entry of this row and column.</summary>
    public static int EntryOf(int row, int column) =>
        row < column ? EntryOf(row: column, column: row) : row * (row + 1) / 2 + column;

    /// <summary>For each entry of the packed matrix, its value at each of these log times, which are padded.</summary>
    public static double[][] Products(ModelPoint truth, Stress stress, double[] logTimes)
    {
        var model = truth.Model;
        var products = new double[Entries(model)][];
        for (var entry = 0; entry < products.Length; entry++)
        {
            products[entry] = new double[logTimes.Length];
        }

        // A model with no competing causes has the one cause null, which stands for any failure.
        foreach (var cause in model.Causes.DefaultIfEmpty())
        {
            var scores = Array.ConvertAll(model.Free, j => Slopes(truth, j, cause, stress, logTimes));
            AddProducts(products, scores, SharesOfHazard(truth, cause, stress, logTimes));
        }

        return products;
    }

    /// <summary>The log hazard at each of these log times, which are padded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] LogHazards(LifeDistribution life, double[] logTimes)
    {
        var values = (double[])logTimes.Clone();
        foreach (ref var vector in LaneMath.Vectors(values))
        {
            vector = life.AtLogTimes(vector).LogHazard;
        }

        return values;
    }

    private static LifeDistribution LifeOfCause(ModelPoint point, string? cause, Stress stress) =>
        cause is null ? point.OnTest(stress) : point.Cause(cause).OnTest(stress);

    private static double[] SharesOfHazard(ModelPoint truth, string? cause, Stress stress, double[] logTimes)
    {
        var shares = new double[logTimes.Length];
        if (cause is null)
        {
            Array.Fill(shares, 1);
            return shares;
        }

        var own = LogHazards(LifeOfCause(truth, cause, stress), logTimes);
        var total = LogHazards(truth.OnTest(stress), logTimes);
        for (var node = 0; node < shares.Length; node++)
        {
            shares[node] = Math.Exp(own[node] - total[node]);
        }

        return shares;
    }

    /// <summary>The slope in one parameter of the log hazard at each time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Slopes(ModelPoint truth, int parameter, string? cause, Stress stress, double[] logTimes)
    {
        var difference = CentralDifference.Around(truth.Unconstrained, parameter);
        var ahead = LogHazards(LifeOfCause(new ModelPoint(truth.Model, difference.Ahead), cause, stress), logTimes);
        var behind = LogHazards(LifeOfCause(new ModelPoint(truth.Model, difference.Behind), cause, stress), logTimes);
        for (var node = 0; node < ahead.Length; node++)
        {
            ahead[node] = difference.Slope(ahead[node], behind[node]);
        }

        return ahead;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProducts(double[][] products, double[][] scores, double[] shares)
    {
        var entry = 0;
        for (var i = 0; i < scores.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var sums = products[entry++];
                for (var node = 0; node < sums.Length; node++)
                {
                    // Where no failure is expected, the score may not exist.
                    if (shares[node] > 0)
                    {
                        sums[node] += shares[node] * scores[i][node] * scores[j][node];
                    }
                }
            }
        }
    }
}
