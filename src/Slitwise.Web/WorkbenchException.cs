namespace Slitwise.Web;

/// <summary>The workbench cannot start; the message says why, in words for its user.</summary>
public sealed class WorkbenchException(string message, Exception? innerException = null) : Exception(message, innerException)
{
    /// <summary>One that carries its message in every language; see <see cref="Slitwise.Message.Of"/>.</summary>
    internal static WorkbenchException Of(Message message, Exception? innerException = null) =>
        message.AttachedTo(new WorkbenchException(message.English, innerException));
}
