namespace Overstress;

/// <summary>
/// The search of Nelder and Mead (1965) over some coordinates of a position, each kept from 0 to 1. It only compares
/// plans, so it copes with limits, whole units and the corners of a worst case, where there are no slopes to follow.
/// </summary>
/// <param name="moving">The coordinates that may change.</param>
/// <param name="judge">The plan at a position, given the best so far.</param>
/// <param name="effort">When it is spent, the best so far is returned.</param>
internal sealed class Simplex(int[] moving, Func<double[], Candidate, Candidate> judge, Effort effort)
{
    private const int MostStepsPerCoordinate = 120;
    private const int MostRestarts = 6;

    /// <summary>A restart that gains less than this share is the last.</summary>
    private const double LeastGainOfRestart = 1e-6;

    /// <summary>
    /// Searches until the vertices lie within a tolerance. A simplex can flatten, so it is built anew.
    /// </summary>
    public Candidate Descend(Candidate start, double size, double tolerance)
    {
        var best = start;
        for (var round = 0; round < MostRestarts && moving.Length > 0; round++)
        {
            var before = best;
            best = Shrink(best, round % 2 == 0 ? size : -size / 2, tolerance);
            if (moving.Length == 1 || (round > 0 && before.Merit.IsWithin(LeastGainOfRestart, best.Merit)))
            {
                break;
            }
        }

        return best;
    }

    private Candidate Shrink(Candidate start, double size, double tolerance)
    {
        List<Candidate> vertices = [start];
        foreach (var coordinate in moving)
        {
            double[] position = [.. start.Position];
            var wouldLeaveRange = (position[coordinate] + size) is < 0 or > 1;
            var move = wouldLeaveRange ? -size : size;
            position[coordinate] = Math.Clamp(position[coordinate] + move, 0, 1);
            vertices.Add(judge(position, start));
        }

        for (var step = 0; step < MostStepsPerCoordinate * moving.Length && !effort.IsSpent; step++)
        {
            vertices.Sort((first, second) => first.Merit.CompareTo(second.Merit));
            if (Width(vertices) < tolerance)
            {
                break;
            }

            Step(vertices);
        }

        return vertices.Aggregate(start, (best, vertex) => best.OrBetter(vertex));
    }

    private double Width(List<Candidate> vertices)
    {
        var width = 0.0;
        foreach (var vertex in vertices)
        {
            foreach (var coordinate in moving)
            {
                width = Math.Max(width, Math.Abs(vertex.Position[coordinate] - vertices[0].Position[coordinate]));
            }
        }

        return width;
    }

    /// <summary>Replaces the worst of the sorted vertices by a point on its line through the others' centre.</summary>
    private void Step(List<Candidate> vertices)
    {
        var best = vertices[0];
        var worst = vertices[^1];
        double[] centre = [.. best.Position];
        foreach (var coordinate in moving)
        {
            centre[coordinate] = vertices.SkipLast(1).Average(vertex => vertex.Position[coordinate]);
        }

        var reflected = Along(centre, worst.Position, -1, best);
        if (reflected.Beats(vertices[^2]))
        {
            vertices[^1] = reflected.Beats(best)
                ? reflected.OrBetter(Along(centre, worst.Position, -2, best))
                : reflected;
            return;
        }

        // Beyond an edge the reflection is held back, and contracting towards it would flatten the simplex.
        var isInside = moving.All(coordinate => reflected.Position[coordinate] is > 0 and < 1);
        var isOutward = isInside && reflected.Beats(worst);
        var contracted = Along(centre, worst.Position, isOutward ? -0.5 : 0.5, best);
        if (contracted.Beats(isOutward ? reflected : worst))
        {
            vertices[^1] = contracted;
            return;
        }

        for (var i = 1; i < vertices.Count; i++)
        {
            vertices[i] = Along(best.Position, vertices[i].Position, 0.5, best);
        }
    }

    /// <summary>The plan that lies this share of the way from one position to another.</summary>
    private Candidate Along(double[] from, double[] to, double share, Candidate best)
    {
        double[] position = [.. from];
        foreach (var coordinate in moving)
        {
            position[coordinate] = Math.Clamp(from[coordinate] + share * (to[coordinate] - from[coordinate]), 0, 1);
        }

        return judge(position, best);
    }
}
