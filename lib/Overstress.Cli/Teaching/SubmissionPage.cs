using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Overstress.Cli.Teaching;

/// <summary>Turns a notebook's page into one to mark, on which the student's own cells stand out.</summary>
internal static class SubmissionPage
{
    private const string Style = """
        <style>
        .submission h1, .submission li { overflow-wrap: anywhere; }
        main section.submitted { margin: 1rem 0; padding: .5rem .8rem; border: 0; border-left: 4px solid #a86500;
          background: #fff8e8; }
        main section[data-tags]:not(.submitted)::before { content: none !important; }
        main section.submitted::before { content: "Written or changed by the student" !important; display: block;
          color: #7a4a00; font: 600 .85rem/1.8 var(--sans); }
        </style>
        """;

    public static void Amend(string path, SubmittedWork work)
    {
        var page = new HtmlParser().ParseDocument(File.ReadAllText(path));
        page.Head!.Insert(AdjacentPosition.BeforeEnd, Style);

        // The heading has named the profile, and every failure.
        foreach (var notice in page.QuerySelectorAll("main > .notice"))
        {
            notice.Remove();
        }

        foreach (var cell in work.Cells)
        {
            MarkAsWork(page.GetElementById($"cell-{cell.Number}"));
        }

        UnlinkMissingFiles(page, Path.GetDirectoryName(path)!);
        WholeFile.Write(path, page.ToHtml());
    }

    // An answer in a closed fold would be missed.
    private static void MarkAsWork(IElement? section)
    {
        if (section is null)
        {
            return;
        }

        section.ClassList.Add("submitted");
        section.Closest("details")?.SetAttribute("open", "");
        section.QuerySelector("details:has(pre.source)")?.SetAttribute("open", "");
    }

    // A submission links to files that were beside it on the student's machine.
    private static void UnlinkMissingFiles(IDocument page, string folder)
    {
        foreach (var link in page.QuerySelectorAll("a[href]"))
        {
            var file = Uri.UnescapeDataString(link.GetAttribute("href")!.Split('#')[0]);
            var isElsewhere = file.Contains(':', StringComparison.Ordinal);
            var isToCome = file == ClassPage.FileName;
            if (!isElsewhere && !isToCome && !Path.Exists(Path.Combine(folder, file)))
            {
                link.Replace([.. link.ChildNodes]);
            }
        }
    }
}
