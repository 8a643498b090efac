using System.Reflection;

namespace Overstress.Interactive;

/// <summary>
/// The request from Jupyter that the kernel is serving. .NET Interactive offers no way to change its replies, so this
/// reaches into the pinned version by reflection. With another version, replies may simply stay as they were.
/// </summary>
internal sealed class JupyterRequest(object context)
{
    private const BindingFlags Everything =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private static readonly Type? ContextType = Type.GetType(
        "Microsoft.DotNet.Interactive.Jupyter.JupyterRequestContext, Microsoft.DotNet.Interactive.Jupyter"
    );

    /// <summary>Null outside Jupyter.</summary>
    public static JupyterRequest? Current
    {
        get
        {
            var current = ContextType?.GetProperty("Current", Everything)?.GetValue(null);
            return current is null ? null : new JupyterRequest(current);
        }
    }

    /// <summary>False if the front end expects errors, as <c>nbconvert --allow-errors</c> does.</summary>
    public bool StopsOnError => Read(Content, "StopOnError") is not false;

    /// <summary>The whole of the cell.</summary>
    public string Code => Read(Content, "Code") as string ?? "";

    /// <summary>In a request for completions, the place of the cursor in <see cref="Code"/>.</summary>
    public int Cursor => Read(Content, "CursorPosition") as int? ?? 0;

    private object? Content => Read(Read(context, "JupyterRequestMessageEnvelope"), "Content");

    /// <summary>A property of one of the kernel's messages, or null if it has no such property.</summary>
    public static object? Read(object? message, string property) =>
        message?.GetType().GetProperty(property)?.GetValue(message);

    /// <summary>Sets a property of a message, although it is read-only.</summary>
    public static void Write(object message, string property, object value) =>
        FieldBehind(message, property)?.SetValue(message, value);

    /// <summary>Lets <paramref name="edit"/> change each message of the reply before it is sent.</summary>
    public void EditReplies(Action<object> edit)
    {
        var field = FieldBehind(context, "JupyterMessageSender");
        var sender = field?.GetValue(context);
        if (field is null || sender is null or EditingSender)
        {
            return;
        }

        var editing = (EditingSender)DispatchProxy.Create(field.FieldType, typeof(EditingSender));
        editing.Sender = sender;
        editing.Edit = edit;
        field.SetValue(context, editing);
    }

    private static FieldInfo? FieldBehind(object owner, string property) =>
        owner.GetType().GetField($"<{property}>k__BackingField", Everything);

    /// <summary>Stands in for the kernel's sender of messages.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Performance",
        "CA1852",
        Justification = "A proxy derives from it."
    )]
    internal class EditingSender : DispatchProxy
    {
        public object? Sender { get; set; }

        public Action<object>? Edit { get; set; }

        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
        {
            if (args is [{ } message])
            {
                Edit?.Invoke(message);
            }

            return targetMethod?.Invoke(Sender, args);
        }
    }
}
