namespace Overstress;

/// <summary>What a column is used for. Each is also an option of the reader.</summary>
internal enum Role
{
    Time,
    Status,
    Censored,
    Count,
    Stress,
    Stress2,
    Removed,
    Mode,
    Lower,
    Upper,
}

internal static class Roles
{
    /// <summary>In the order in which columns are chosen, checked and listed.</summary>
    public static readonly Role[] All = Enum.GetValues<Role>();

    /// <summary>What messages call the role, which is also the name of its option.</summary>
    public static string Word(this Role role) => role.ToString().ToLowerInvariant();

    public static bool IsStress(this Role role) => role is Role.Stress or Role.Stress2;

    public static bool HoldsWords(this Role role) => role is Role.Status or Role.Censored or Role.Mode;

    /// <summary>The role of the stress that a model's first or second link takes.</summary>
    public static Role ForLink(int linkIndex) => linkIndex == 0 ? Role.Stress : Role.Stress2;
}
