using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace Overstress.Notebooks;

/// <summary>Windows has no signal for Jupyter to send. There it sets an event, which the kernel inherits.</summary>
internal sealed class InterruptEvent : WaitHandle
{
    /// <summary>The environment variable that holds the event's handle, as a decimal number.</summary>
    public const string Variable = "JPY_INTERRUPT_EVENT";

    private InterruptEvent(nint handle) => SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false);

    /// <summary>Calls back at each interrupt, for as long as the process lives. False if there is no handle.</summary>
    public static bool Listen(string? handle, Action interrupted)
    {
        if (!nint.TryParse(handle, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number == 0)
        {
            return false;
        }

        // The work that is to be stopped can fill the thread pool, so the wait has a thread of its own.
        var listener = new Thread(() => Relay(number, interrupted)) { IsBackground = true };
        listener.Start();
        return true;
    }

    private static void Relay(nint handle, Action interrupted)
    {
        using var interrupt = new InterruptEvent(handle);
        while (interrupt.WaitForNext())
        {
            interrupted();
        }
    }

    // The event resets itself as the wait ends.
    private bool WaitForNext()
    {
        try
        {
            return WaitOne();
        }
        catch (Exception)
        {
            // A launcher may pass on the variable without the handle. That must not end the kernel.
            return false;
        }
    }
}
