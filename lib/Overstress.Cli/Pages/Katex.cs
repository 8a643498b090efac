namespace Overstress.Cli.Pages;

/// <summary>Where pages load the formula typesetter from. <paramref name="Tags"/> go in a page's head.</summary>
internal sealed record Katex(string Tags)
{
    public const string Version = "0.16.22";

    // The style sheet is applied once loaded, so that a slow network never holds up the text or the charts.
    public static Katex FromNetwork { get; } =
        new(
            $"""
            <link rel="stylesheet" media="print" onload="this.media='all'" href="https://cdn.jsdelivr.net/npm/katex@{Version}/dist/katex.min.css" integrity="sha384-5TcZemv2l/9On385z///+d7MSYlvIEw9FuZTIdZ14vJLqWphw7e7ZPuOiCHJcFCP" crossorigin="anonymous">
            <script async id="katex-script" src="https://cdn.jsdelivr.net/npm/katex@{Version}/dist/katex.min.js" integrity="sha384-cMkvdD8LoxVzGF/RPUKAcvmm49FQ0oxwDF3BGKtDXcEc+T1b2N+teh/OJfpU0jr6" crossorigin="anonymous"></script>
            """
        );

    /// <summary>Copies the npm package, or its <c>dist</c> folder, among the pages' assets.</summary>
    public static Katex Copy(string package, string assets)
    {
        string[] needed = ["katex.min.js", "katex.min.css", "fonts"];
        var source = new[] { Path.Combine(package, "dist"), package }.FirstOrDefault(folder =>
            needed.All(name => Path.Exists(Path.Combine(folder, name)))
        )
            ?? throw new InvalidInputException(
                $"--katex: {package} does not hold {string.Join(", ", needed)}. Run 'npm install katex@{Version}' and give node_modules/katex."
            );
        Directory.CreateDirectory(Path.Combine(assets, "katex", "fonts"));
        foreach (
            var file in Directory
                .GetFiles(Path.Combine(source, "fonts"), "*.woff2")
                .Select(font => Path.GetRelativePath(source, font))
                .Concat(needed[..2])
        )
        {
            File.WriteAllBytes(Path.Combine(assets, "katex", file), File.ReadAllBytes(Path.Combine(source, file)));
        }

        return new(
            $"""
            <link rel="stylesheet" href="{PageFrame.Assets}/katex/katex.min.css">
            <script async id="katex-script" src="{PageFrame.Assets}/katex/katex.min.js"></script>
            """
        );
    }
}
