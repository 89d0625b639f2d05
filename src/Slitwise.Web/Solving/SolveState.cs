namespace Slitwise.Web.Solving;

internal enum SolveState
{
    Queued,
    Running,

    /// <summary>It ran to its end, and its plans are kept.</summary>
    Done,

    /// <summary>It was stopped. If it had begun, the best plans so far are kept.</summary>
    Cancelled,

    /// <summary>It gave no plan; its faults say why.</summary>
    Failed,
}
