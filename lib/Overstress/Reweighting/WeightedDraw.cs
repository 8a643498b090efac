namespace Overstress;

/// <summary>A draw whose weight under any prior is exp(<paramref name="LogWeight"/>) × that prior's density.</summary>
/// <param name="Values">The unconstrained value of each belief's quantity.</param>
/// <param name="Answer">The unconstrained value of the quantity that is followed, such as a life in use.</param>
/// <param name="LogWeight">The log-likelihood, if there are data, less the log density of the proposal.</param>
/// <param name="LogLikelihood">The log-likelihood alone; 0 if there are no data.</param>
internal sealed record WeightedDraw(double[] Values, double Answer, double LogWeight, double LogLikelihood = 0);
