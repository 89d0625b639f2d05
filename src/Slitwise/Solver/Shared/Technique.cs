namespace Slitwise.Solver.Shared;

/// <summary>The names by which the roll solver's techniques are logged and switched off.</summary>
internal static class Technique
{
    public const string Start = "start";
    public const string Greedy = "greedy";
    public const string Dive = "dive";
    public const string RuinAndRecreate = "ruin-and-recreate";
    public const string Sections = "sections";
    public const string Annealing = "annealing";
    public const string PatternPool = "pattern-pool";
    public const string CompactModel = "compact-model";
    public const string Root = "root";
    public const string Tree = "tree";
    public const string Enumeration = "enumeration";
    public const string Clusters = "clusters";
    public const string GroupFloors = "group-floors";
    public const string SubsetRowCuts = "subset-row-cuts";
    public const string RoundingCuts = "rounding-cuts";
    public const string FillCuts = "fill-cuts";
    public const string PairBranching = "pair-branching";
    public const string FixedRuns = "fixed-runs";
    public const string EqualPasses = "equal-passes";
    public const string Partial = "partial";
    public const string Reach = "reach";
}
