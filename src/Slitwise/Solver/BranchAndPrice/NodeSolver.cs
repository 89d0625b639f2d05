using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>Solves the relaxations of a tree's nodes, with rounds of cuts for as long as they help.</summary>
internal sealed class NodeSolver(ColumnGenerator relaxation, Incumbent incumbent, EffortCounter counter)
{
    private FillCuts? fillCuts;
    private int mostSubsetRowCuts = TreeParameters.MostSubsetRowCuts;

    /// <summary>
    /// Whether the limits on strips across intermediates make pricing a search. Without them its bound is quick and sure.
    /// </summary>
    public bool HasNestedLimits { get; } = incumbent.Problem.Roots.Any(root => Array.Exists(root.Children, child => !child.Mergeable));

    private Master Master => relaxation.Master;

    private Problem Problem => incumbent.Problem;

    /// <summary>
    /// The last bit of a relaxation is slow to come, and matters only where the gap is small or costs move in large steps.
    /// </summary>
    public double CloseEnough(double bound)
    {
        if (Problem.CostStep > TreeParameters.VeryCoarseStep * Master.Scale || Problem.HasFractions)
        {
            return 0;
        }

        return Math.Min(TreeParameters.CloseEnough * Master.Scale, TreeParameters.CloseEnoughOfGap * Math.Max(0, incumbent.Cutoff - bound));
    }

    /// <summary>Returns a bound for the node, and whether the master holds its solution.</summary>
    /// <param name="node">The node.</param>
    /// <param name="learn">Told how far the node's relaxation lies above its parent's.</param>
    public (double Bound, bool Solved) Solve(OpenNode node, Action<Decision?, double> learn)
    {
        var isFirstTight = node.Tight && double.IsInfinity(node.ParentObjective);
        var rounds = isFirstTight || node.Depth == 0 ? TreeParameters.MostCutRounds : 1;
        var patience = isFirstTight ? 2 : 1;
        var bound = node.Bound;
        var previous = double.NegativeInfinity;
        var stalls = 0;
        Prepare(node);
        for (var round = 0; ; round++)
        {
            var status = Relax(node, bound);
            bound = Math.Max(bound, Problem.RoundUp(relaxation.Bound));
            if (round == 0 && double.IsFinite(node.ParentObjective))
            {
                learn(node.Last, (status == RelaxationStatus.Solved ? Master.Objective : incumbent.Cutoff) - node.ParentObjective);
            }

            if (EasePricing(node, status))
            {
                continue;
            }

            if (status != RelaxationStatus.Solved)
            {
                return (bound, false);
            }

            incumbent.Offer(Integrality.Solution(Master));
            var worthwhile = TreeParameters.LeastCutGain * Math.Min(Master.Scale, incumbent.Cutoff - Master.Objective);
            stalls = Master.Objective - previous > worthwhile ? 0 : stalls + 1;
            previous = Master.Objective;
            if (bound > incumbent.Cutoff || relaxation.GaveUp || stalls >= patience || round >= rounds || AddCuts(node) == 0)
            {
                return (bound, true);
            }
        }
    }

    private void Prepare(OpenNode node)
    {
        Master.Restricted = node.Tight || !HasNestedLimits || Problem.Strategy.AlwaysRestricts;
        Master.UsesSubsetRowCuts = node.Tight;
        var usual = Math.Max(relaxation.ExactEffort, RelaxationParameters.ExactEffort);
        relaxation.ExactEffort = node.Tight ? usual : Problem.Strategy.RoughNodeEffort ?? usual;
    }

    private RelaxationStatus Relax(OpenNode node, double bound)
    {
        relaxation.MoveTo(new Node(Problem, node.Last, incumbent.Cutoff));
        var known = node is { Depth: > 0, Tight: true } ? bound + (RelaxationParameters.LeastGain * Master.Scale) : double.NegativeInfinity;
        return relaxation.Solve(exact: true, incumbent.Deadline, closeEnough: CloseEnough(bound), known: known);
    }

    /// <summary>
    /// A node whose pricing gave up can never be closed, however far it is branched. Returns whether it should be tried again.
    /// </summary>
    private bool EasePricing(OpenNode node, RelaxationStatus status)
    {
        if (relaxation.GaveUp && Master.DropSubsetRowCuts() is var dropped and > 0)
        {
            mostSubsetRowCuts = dropped / 2;
            return true;
        }

        var gaveUp = status == RelaxationStatus.Solved && relaxation.GaveUp && node.Tight && Problem.Strategy.RetriesGivenUpPricing;
        if ((gaveUp || status == RelaxationStatus.Failed)
            && relaxation.ExactEffort < TreeParameters.MostExactEffort
            && !incumbent.Deadline.Passed)
        {
            relaxation.ExactEffort *= TreeParameters.EffortGrowth;
            return true;
        }

        return false;
    }

    private int AddCuts(OpenNode node)
    {
        var added = Separate(Technique.FillCuts, () => (fillCuts ??= new FillCuts(Problem)).Add(Master));
        if (node.Tight && Master.Rows.Count(row => row.Expression is SubsetRowExpression) < mostSubsetRowCuts)
        {
            added += Separate(Technique.SubsetRowCuts, () => SubsetRowCuts.Add(Master, TreeParameters.SubsetRowCutsPerRound, counter));
        }

        if (Problem.Strategy.UsesRoundingCuts)
        {
            added += Separate(Technique.RoundingCuts, () => RoundingCuts.Add(Master, new StripUses(Master), counter));
        }

        return added;
    }

    private int Separate(string technique, Func<int> add)
    {
        var added = Problem.Switches.IsOn(technique) ? add() : 0;
        Problem.Log.Count(technique, added);
        return added;
    }
}
