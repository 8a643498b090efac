namespace Overstress;

public sealed partial class LifeModel
{
    /// <summary>
    /// Maximum likelihood. No starting values are needed; the result's status says whether there is a maximum.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The model is not defined at a stress of the test, or does not know one of its causes.
    /// </exception>
    public Fit Fit(LifeTest test) => Likelihood.ForSearch(this, test).Maximise(parent: null);
}
