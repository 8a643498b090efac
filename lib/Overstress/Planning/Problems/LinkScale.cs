namespace Overstress;

/// <summary>Stresses as a link measures them.</summary>
internal static class LinkScale
{
    /// <summary>Enough halvings to reach the last digit of a double.</summary>
    private const int Halvings = 60;

    /// <summary>The stress that lies this share of the way from one to another, on the link's scale.</summary>
    public static double Between(this Link link, double from, double to, double share)
    {
        var start = link.Transform(from);
        var wanted = share * Math.Abs(link.Transform(to) - start);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (from + to) / 2;
            var distance = Math.Abs(link.Transform(middle) - start);
            if (distance == wanted)
            {
                return middle;
            }

            (from, to) = distance < wanted ? (middle, to) : (from, middle);
        }

        return from;
    }
}
