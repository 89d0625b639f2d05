namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>The names under which the settings phase reports its work, and by which each part of it is switched off.</summary>
internal static class Techniques
{
    public const string JointAnnealing = "settings-annealing";
    public const string Cover = "settings-cover";
    public const string Schedule = "settings-schedule";
    public const string Swaps = "settings-swaps";
    public const string Repadding = "settings-repadding";
    public const string Exact = "settings-exact";
    public const string Bound = "settings-bound";
    public const string GroupCuts = "settings-group-cuts";
    public const string Ties = "ties";
}
