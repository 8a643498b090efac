namespace Overstress;

/// <summary>A run of resampled tests that are fitted together, one to a lane.</summary>
internal interface IResamples
{
    int Count { get; }

    LifeTest Test(int index);

    /// <summary>Puts a resample in a lane, unless it does not suit the lanes or may have no maximum.</summary>
    /// <param name="index">Which resample.</param>
    /// <param name="cause">The cause whose failures count; null if the model has only one.</param>
    /// <param name="likelihood">That cause's likelihood.</param>
    /// <param name="lane">Which of its lanes.</param>
    bool TryLoad(int index, string? cause, LaneLikelihood likelihood, int lane);
}
