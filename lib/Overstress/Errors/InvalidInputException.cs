namespace Overstress;

/// <summary>
/// Data or settings that cannot be used. The message names the place and the remedy, for the user to read.
/// </summary>
public class InvalidInputException : Exception
{
    /// <summary>Creates the exception.</summary>
    public InvalidInputException(string message, Exception? cause = null)
        : base(message, cause) { }
}
