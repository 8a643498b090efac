namespace Overstress;

public sealed partial class Fit
{
    private AcceptedRegion? lastRegion;

    /// <summary>The accepted region at a level. The last is kept, since several quantities share its seeds.</summary>
    private AcceptedRegion RegionAt(double level)
    {
        // The field is read once, since another thread may replace it.
        var region = lastRegion;
        if (region is null || region.Level != level)
        {
            region = new AcceptedRegion(AsSearched, level);
            lastRegion = region;
        }

        return region;
    }
}
