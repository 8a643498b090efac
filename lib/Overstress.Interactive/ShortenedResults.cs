using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Overstress.Notebooks;

namespace Overstress.Interactive;

/// <summary>
/// Puts a <see cref="ShortenedNote"/> above each cell's output that rests on a simulation which the profile cut short.
/// The simulation has often run in an earlier cell, so its sizes are followed through the notebook's names.
/// </summary>
internal sealed class ShortenedResults
{
    private static readonly string[] WaysToAskForProfile = [nameof(Profile.IsPaper), "Profile.Current.Name"];

    private readonly CSharpKernel kernel;

    /// <summary>The variables, functions and types that rest on a capped size, each with its caps.</summary>
    private Dictionary<string, HashSet<SizeCap>> capsByName = [];

    /// <summary>Whether a cell has asked which profile is in force, and so may shorten its work unseen.</summary>
    private bool mayShortenByItself;

    private ShortenedResults(CSharpKernel kernel) => this.kernel = kernel;

    /// <summary>Marks the kernel's later cells. Call it once for a kernel.</summary>
    public static void MarkIn(CSharpKernel kernel) => kernel.AddMiddleware(new ShortenedResults(kernel).Handle);

    private static bool IsOfProfile(ISymbol symbol) =>
        symbol.ContainingType?.ToDisplayString() == typeof(Profile).FullName;

    private static bool ChoosesProfile(CellPart part) =>
        part.Uses(name => name == nameof(Profile.Use)).Any(IsOfProfile);

    /// <summary>The caps that a part rests on, by asking the profile itself or through a name.</summary>
    private static HashSet<SizeCap> CapsOf(CellPart part, Dictionary<string, HashSet<SizeCap>> known)
    {
        var sizes = part.Uses(Profile.SizeMethods.Contains).Where(IsOfProfile);
        var asked = sizes.Select(method => Profile.Current.CapOn(method.Name)).OfType<SizeCap>();
        var names = part.Uses(known.ContainsKey).Where(CellPart.IsNotebookName);
        var inherited = names.SelectMany(symbol => known.GetValueOrDefault(symbol.Name) ?? []);
        return [.. asked, .. inherited];
    }

    /// <summary>Passes a part's caps on to the names that it sets. False if they had them all.</summary>
    private static bool PassOn(CellPart part, Dictionary<string, HashSet<SizeCap>> known)
    {
        var caps = CapsOf(part, known);
        if (caps.Count == 0)
        {
            return false;
        }

        var isNews = false;
        foreach (var name in part.Declared.Concat(part.Changed()))
        {
            var earlier = known.GetValueOrDefault(name) ?? [];
            isNews |= !earlier.IsSupersetOf(caps);
            known[name] = [.. earlier, .. caps];
        }

        return isNews;
    }

    private static void ShowNote(
        List<CellPart> parts,
        Dictionary<string, HashSet<SizeCap>> known,
        KernelInvocationContext context
    )
    {
        var caps = parts.Where(part => part.CanShow).SelectMany(part => CapsOf(part, known)).ToHashSet();
        if (caps.Count == 0)
        {
            return;
        }

        var note = new ShortenedNote(caps);
        FormattedValue[] forms =
        [
            new FormattedValue(HtmlFormatter.MimeType, note.ToHtml()),
            new FormattedValue(PlainTextFormatter.MimeType, note.ToString()),
        ];
        context.Publish(new DisplayedValueProduced(note, context.Command, forms));
    }

    /// <summary>Lets the cell judge its simulations if they are known to be at full size.</summary>
    private async Task Run(Func<Task> cell, bool restsOnCaps)
    {
        Profile.CellIsFullSize = !restsOnCaps && !mayShortenByItself;
        try
        {
            await cell();
        }
        finally
        {
            Profile.CellIsFullSize = false;
        }
    }

    private async Task Handle(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        if (command is not SubmitCode cell)
        {
            await next(command, context);
            return;
        }

        Task Submit() => next(command, context);
        mayShortenByItself |= WaysToAskForProfile.Any(way => cell.Code.Contains(way, StringComparison.Ordinal));
        var before = kernel.ScriptState;
        if (before is null || !MayMatter(cell.Code))
        {
            await Run(Submit, restsOnCaps: false);
            return;
        }

        var parts = CellPart.AllIn(before.Script.ContinueWith(cell.Code).GetCompilation());

        // The caps of a cell that chooses the profile are known only once it has run, so its note comes last.
        var runsFirst = parts.Exists(ChoosesProfile);
        if (runsFirst)
        {
            await Run(Submit, restsOnCaps: true);
        }

        var known = CapsAfter(parts);
        ShowNote(parts, known, context);
        if (!runsFirst)
        {
            await Run(Submit, restsOnCaps: parts.Exists(part => CapsOf(part, known).Count > 0));
        }

        // A cell that does not compile leaves the kernel as it was.
        if (kernel.ScriptState != before)
        {
            capsByName = known;
        }
    }

    private bool MayMatter(string code) =>
        Profile.SizeMethods.Concat(capsByName.Keys).Any(name => code.Contains(name, StringComparison.Ordinal));

    private Dictionary<string, HashSet<SizeCap>> CapsAfter(List<CellPart> parts)
    {
        // A name that is declared again is a new one.
        var known = new Dictionary<string, HashSet<SizeCap>>(capsByName);
        foreach (var name in parts.SelectMany(part => part.Declared))
        {
            known.Remove(name);
        }

        // A function may be used above its declaration, so one pass is not always enough.
        bool isNews;
        do
        {
            isNews = false;
            foreach (var part in parts)
            {
                isNews |= PassOn(part, known);
            }
        } while (isNews);

        return known;
    }
}
