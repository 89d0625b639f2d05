namespace Slitwise.Web;

/// <summary>The workbench cannot start; the message says why, in words for its user.</summary>
public sealed class WorkbenchException(string message, Exception? innerException = null) : Exception(message, innerException);
