namespace Overstress;

/// <summary>Shares out one block of working space, so that an evaluation allocates nothing.</summary>
internal static class Scratch
{
    /// <summary>Cuts a piece off the front of the block.</summary>
    public static Span<double> Take(scoped ref Span<double> block, int length)
    {
        var piece = block[..length];
        block = block[length..];
        return piece;
    }
}
