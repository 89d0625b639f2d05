namespace Slitwise.Solver.Lp;

/// <summary>How a solve of a <see cref="LinearModel"/> ended.</summary>
internal enum Outcome
{
    Optimal,

    /// <summary>A mixed-integer solve was cut short with a solution in hand.</summary>
    Feasible,

    Infeasible,

    /// <summary>Cut short or failed, with nothing to show.</summary>
    Unknown,
}
