namespace Slitwise;

/// <summary>What is known about a plan.</summary>
public enum PlanStatus
{
    /// <summary>Proven: the cost is within 1e-6 of the lower bound, relatively.</summary>
    Optimal,

    /// <summary>Every rule and order holds, and the lower bound is valid for every plan of the job.</summary>
    Feasible,

    /// <summary>Proven that no plan meets every order. The runs are the best partial plan found.</summary>
    Infeasible,

    /// <summary>No full plan was found in the time, nor a proof that there is none. The runs are a partial plan.</summary>
    Unknown,
}
