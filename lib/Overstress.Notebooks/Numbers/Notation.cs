namespace Overstress.Notebooks;

/// <summary>Whether a number is written out or as a power of ten.</summary>
internal enum Notation
{
    /// <summary>Whichever suits the number by itself.</summary>
    Own,

    /// <summary>1 500 000.</summary>
    WrittenOut,

    /// <summary>1.5×10⁶.</summary>
    PowerOfTen,
}
