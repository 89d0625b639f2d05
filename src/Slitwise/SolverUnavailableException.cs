namespace Slitwise;

/// <summary>A job needs HiGHS, the native library for linear and integer programs, and it cannot be loaded.</summary>
/// <param name="cause">What is missing, and what to do.</param>
public sealed class SolverUnavailableException(Message cause) : DllNotFoundException(cause.English)
{
    /// <summary>What is missing and what to do, in every language.</summary>
    public Message Cause => cause;
}
