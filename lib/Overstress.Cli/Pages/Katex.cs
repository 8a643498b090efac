namespace Overstress.Cli.Pages;

/// <summary>Where pages load the formula typesetter from. <paramref name="Tags"/> go in a page's head.</summary>
internal sealed record Katex(string Tags)
{
    public const string Version = "0.16.22";

    private const string Script = "katex.min.js";
    private const string StyleSheet = "katex.min.css";
    private const string Fonts = "fonts";

    // A browser refuses a file from the network that does not have its hash.
    private const string ScriptHash = "sha384-cMkvdD8LoxVzGF/RPUKAcvmm49FQ0oxwDF3BGKtDXcEc+T1b2N+teh/OJfpU0jr6";
    private const string StyleSheetHash = "sha384-5TcZemv2l/9On385z///+d7MSYlvIEw9FuZTIdZ14vJLqWphw7e7ZPuOiCHJcFCP";

    private static readonly string[] Needed = [Script, StyleSheet, Fonts];

    private static readonly Katex AmongAssets = new(
        $"""
        <link rel="stylesheet" href="{PageFrame.Assets}/katex/{StyleSheet}">
        <script async id="katex-script" src="{PageFrame.Assets}/katex/{Script}"></script>
        """
    );

    // The style sheet is applied once loaded, so that a slow network never holds up the text or the charts.
    public static Katex FromNetwork { get; } =
        new(
            $"""
            <link rel="stylesheet" media="print" onload="this.media='all'" href={Download(StyleSheet, StyleSheetHash)}>
            <script async id="katex-script" src={Download(Script, ScriptHash)}></script>
            """
        );

    /// <summary>Copies the npm package, or its <c>dist</c> folder, among the pages' assets.</summary>
    public static Katex Copy(string package, string assets)
    {
        var source = FolderWithFiles(package);
        var target = Path.Combine(assets, "katex");
        Directory.CreateDirectory(Path.Combine(target, Fonts));

        var fonts = Directory.GetFiles(Path.Combine(source, Fonts), "*.woff2");
        var files = fonts.Select(font => Path.GetRelativePath(source, font)).Concat([Script, StyleSheet]);
        foreach (var file in files)
        {
            var content = File.ReadAllBytes(Path.Combine(source, file));
            File.WriteAllBytes(Path.Combine(target, file), content);
        }

        return AmongAssets;
    }

    /// <summary>The copy that an earlier run left among the assets, or else the network's.</summary>
    public static Katex AlreadyIn(string assets) => HoldsAll(Path.Combine(assets, "katex")) ? AmongAssets : FromNetwork;

    /// <summary>The tags for a page from which <paramref name="root"/> leads to the top of the site.</summary>
    public string TagsFrom(string root) =>
        Tags.Replace($"\"{PageFrame.Assets}/", $"\"{root}{PageFrame.Assets}/", StringComparison.Ordinal);

    private static bool HoldsAll(string folder) => Needed.All(name => Path.Exists(Path.Combine(folder, name)));

    /// <summary>The quoted address of a file, and the attributes that make a browser check it.</summary>
    private static string Download(string file, string hash)
    {
        var address = $"https://cdn.jsdelivr.net/npm/katex@{Version}/dist/{file}";
        return $"\"{address}\" integrity=\"{hash}\" crossorigin=\"anonymous\"";
    }

    private static string FolderWithFiles(string package)
    {
        string[] candidates = [Path.Combine(package, "dist"), package];
        foreach (var folder in candidates)
        {
            if (HoldsAll(folder))
            {
                return folder;
            }
        }

        throw new InvalidInputException(
            $"--katex: {package} does not hold {string.Join(", ", Needed)}. "
                + $"Run 'npm install katex@{Version}' and give node_modules/katex."
        );
    }
}
