namespace Overstress.Tests.Differential;

/// <summary>
/// Nelder and Mead's search. It needs no derivatives and copes with edges, and unlike MathNet's it returns its best
/// point when the budget ends, which on a ridge is the usual way to stop.
/// </summary>
internal sealed class Simplex(Func<double[], double> objective, int budget)
{
    /// <summary>A simplex whose values differ by less than this has settled.</summary>
    private const double Settled = 1e-7;

    /// <summary>A fresh simplex that gains less than this confirms the last.</summary>
    private const double NoGain = 1e-5;

    private const double FirstEdge = 0.5;
    private int evaluations;

    /// <summary>Climbs in the given coordinates, and leaves the others as they are.</summary>
    public double[] Maximise(double[] start, int[] free)
    {
        var best = Evaluate(start);
        while (evaluations < budget && free.Length > 0)
        {
            var next = Climb(best, free);
            var hasGained = next.Value > best.Value + NoGain;
            best = next;
            if (!hasGained)
            {
                break;
            }
        }

        return best.Position;
    }

    private Vertex Climb(Vertex start, int[] free)
    {
        List<Vertex> vertices = [start];
        foreach (var i in free)
        {
            double[] position = [.. start.Position];
            position[i] += FirstEdge;
            vertices.Add(Evaluate(position));
        }

        while (true)
        {
            vertices.Sort((a, b) => b.Value.CompareTo(a.Value));
            var isUnsettled = vertices[0].Value - vertices[^1].Value > Settled;
            if (!isUnsettled || evaluations >= budget)
            {
                return vertices[0];
            }

            Step(vertices);
        }
    }

    private void Step(List<Vertex> vertices)
    {
        var worst = vertices[^1];
        var centre = CentreOfAllButLast(vertices);
        var reflected = Along(centre, worst, -1);
        if (reflected.Value > vertices[0].Value)
        {
            var expanded = Along(centre, worst, -2);
            vertices[^1] = expanded.Value > reflected.Value ? expanded : reflected;
            return;
        }

        if (reflected.Value > vertices[^2].Value)
        {
            vertices[^1] = reflected;
            return;
        }

        var better = reflected.Value > worst.Value ? reflected : worst;
        var contracted = Along(centre, better, 0.5);
        if (contracted.Value > better.Value)
        {
            vertices[^1] = contracted;
            return;
        }

        for (var i = 1; i < vertices.Count; i++)
        {
            vertices[i] = Along(vertices[0].Position, vertices[i], 0.5);
        }
    }

    /// <summary>Sums differences from the first vertex, so that a coordinate which is not free stays exact.</summary>
    private static double[] CentreOfAllButLast(List<Vertex> vertices)
    {
        var first = vertices[0].Position;
        double[] centre = [.. first];
        for (var k = 1; k < vertices.Count - 1; k++)
        {
            for (var i = 0; i < centre.Length; i++)
            {
                centre[i] += (vertices[k].Position[i] - first[i]) / (vertices.Count - 1);
            }
        }

        return centre;
    }

    private Vertex Along(double[] origin, Vertex towards, double share)
    {
        var position = new double[origin.Length];
        for (var i = 0; i < position.Length; i++)
        {
            position[i] = origin[i] + share * (towards.Position[i] - origin[i]);
        }

        return Evaluate(position);
    }

    private Vertex Evaluate(double[] position)
    {
        evaluations++;
        return new Vertex(position, objective(position));
    }

    private readonly record struct Vertex(double[] Position, double Value);
}
