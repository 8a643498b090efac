using System.Diagnostics;
using static System.FormattableString;

namespace Overstress.Notebooks;

/// <summary>The bar under a running cell. It appears once the cell proves slow, and goes when the cell ends.</summary>
/// <param name="watch">Knows how far the cell's work has come.</param>
/// <param name="show">Gets the bar's HTML, and whether it replaces an earlier one.</param>
/// <param name="interrupted">Is cancelled when the reader presses the interrupt button.</param>
internal sealed class ProgressBar(WorkWatch watch, Action<string, bool> show, CancellationToken interrupted)
{
    /// <summary>Under a cell that is quicker than this, a bar would only flicker.</summary>
    private static readonly TimeSpan FirstShownAfter = TimeSpan.FromSeconds(1.5);

    private static readonly TimeSpan RefreshInterval = TimeSpan.FromSeconds(0.5);

    private bool isShown;

    /// <summary>Keeps the bar up to date, and returns when the cell has ended.</summary>
    public void FollowUntil(ManualResetEventSlim cellEnded)
    {
        var clock = Stopwatch.StartNew();
        while (!cellEnded.Wait(RefreshInterval, CancellationToken.None))
        {
            if (clock.Elapsed > FirstShownAfter)
            {
                Refresh(clock.Elapsed);
            }
        }

        if (isShown)
        {
            Show("");
        }
    }

    private void Refresh(TimeSpan elapsed)
    {
        var progress = watch.Progress;
        var seconds = Invariant($"{elapsed.TotalSeconds:F0} s");
        if (interrupted.IsCancellationRequested)
        {
            ShowLine("Stopping. A loop of your own stops only when you restart the kernel.");
        }
        else if (progress is not null)
        {
            var (name, share) = progress.Value;
            var percent = Math.Floor(100 * share);
            ShowLine(Invariant($"<progress value=\"{share:F3}\"></progress> {name}: {percent}%, {seconds}"));
        }
        else if (isShown)
        {
            // The cell is between two pieces of work that report their progress, or past the last.
            ShowLine($"<progress></progress> Computing: {seconds}");
        }
    }

    private void ShowLine(string html) => Show($"<p class=\"os-progress\">{html}</p>");

    private void Show(string html)
    {
        var replacesEarlier = isShown;
        show(html, replacesEarlier);
        isShown = true;
    }
}
