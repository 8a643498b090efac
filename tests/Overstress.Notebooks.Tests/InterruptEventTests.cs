using System.Globalization;

namespace Overstress.Notebooks.Tests;

public sealed class InterruptEventTests
{
    // Never disposed, since the listener waits on it for as long as the process lives.
    private static readonly AutoResetEvent Button = new(initialState: false);

    [Fact]
    public async Task Each_setting_of_the_event_is_one_interrupt()
    {
        using var interrupts = new SemaphoreSlim(0);
        var handle = Button.SafeWaitHandle.DangerousGetHandle().ToString(CultureInfo.InvariantCulture);
        Assert.True(InterruptEvent.Listen(handle, () => interrupts.Release()));

        for (var press = 0; press < 2; press++)
        {
            Assert.Equal(0, interrupts.CurrentCount);
            Button.Set();
            Assert.True(await interrupts.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken));
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("none")]
    public void Without_a_handle_nothing_listens(string? handle) =>
        Assert.False(InterruptEvent.Listen(handle, () => { }));
}
