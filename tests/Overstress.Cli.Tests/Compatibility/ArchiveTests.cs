using System.Security.Cryptography;

namespace Overstress.Cli.Tests.Compatibility;

public sealed class ArchiveTests
{
    [Fact]
    public void The_archive_is_the_one_that_its_README_describes()
    {
        var digest = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(ReleasedFiles.Archive)));

        Assert.Contains(digest, File.ReadAllText(Checkout.File("tests", "released", "0.1.0", "README.md")));
    }

    [Theory]
    [InlineData("Overstress")]
    [InlineData("Overstress.Notebooks")]
    public void The_shipped_API_holds_every_line_of_the_release(string library)
    {
        var released = ReleasedFiles.Text($"api/{library}.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var shipped = File.ReadAllLines(Checkout.File("lib", library, "PublicAPI.Shipped.txt"));

        Assert.NotEmpty(released);
        Assert.Empty(released.Except(shipped));

        // The analyzer lets a shipped line go if the other file marks it so.
        Assert.DoesNotContain("*REMOVED*", File.ReadAllText(Checkout.File("lib", library, "PublicAPI.Unshipped.txt")));
    }
}
