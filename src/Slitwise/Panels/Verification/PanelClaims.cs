using static Slitwise.Verification.Numbers;

namespace Slitwise.Panels;

/// <summary>Holds what a plan states of itself against what its runs come to.</summary>
internal static class PanelClaims
{
    private const decimal Tolerance = 1e-6m;

    public static void Check(
        List<Fault> faults, PlanStatus status, string name, decimal stated, decimal truth, string boundName, decimal bound, int sign)
    {
        var margin = Tolerance * Math.Max(1, Math.Abs(truth));
        if (stated < truth - margin || stated > truth + margin)
        {
            faults.Add(new Fault(name, $"is stated as {Exact(stated)}, but the runs come to {Exact(truth)}"));
        }

        if (sign * bound > (sign * truth) + margin)
        {
            faults.Add(new Fault(boundName, $"{Exact(bound)} is no bound: the plan's own {name} is {Exact(truth)}"));
        }
        else if (status == PlanStatus.Optimal && sign * bound < (sign * truth) - (2 * margin))
        {
            faults.Add(new Fault("status", $"is optimal, but the {name} is {Exact(truth)} and the {boundName} {Exact(bound)}"));
        }
    }
}
