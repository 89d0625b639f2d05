namespace Slitwise.Panels.Solver;

/// <summary>Moves parts among a few sheets by ruin and recreate, and keeps each move that places them all with a rank no worse.</summary>
internal sealed class SheetRearranger(PanelInstance instance, EffortCounter effort, Random random, Deadline deadline)
{
    private const int Moves = 24;
    private const int EffortOfAMove = 500;
    private const int EffortOfRankingAPart = 250;

    public IReadOnlyList<Lot<SheetPattern>> Rearrange(List<Lot<SheetPattern>> sheets)
    {
        var demands = new int[instance.Items.Length];
        sheets.ForEach(lot => lot.Of.Yield.TakeFrom(demands, -lot.Count));
        var rest = instance.WithDemands(demands);
        var start = PanelSolution.Of(rest, sheets)!;
        var fastRandom = new FastRandom(random.Next());
        var draft = new PlanDraft(rest, start, fastRandom);
        var ruin = new Ruin(fastRandom);
        var recreate = new Recreate(rest, rest.Areas, costRate: 0, fastRandom, effort);
        var budget = start.Cost + (Tolerances.Improvement * instance.CostUnit);
        var best = start.Runs;
        var rank = TieRank.Of(instance.Saw, best);
        for (var move = 0; move < Moves && !deadline.Passed; move++)
        {
            effort.Add(EffortOfAMove);
            ruin.Apply(draft);
            recreate.Apply(draft, budget);
            var runs = draft.PlacesAll ? PanelSolution.Merge(draft.ToRuns()) : null;
            effort.Add(runs is null ? 0 : EffortOfRankingAPart * (long)demands.Sum());
            if (runs is not null && TieRank.Of(instance.Saw, runs) is var moved && !rank.IsBetterThan(moved))
            {
                draft.Commit();
                best = runs;
                rank = moved;
            }
            else
            {
                draft.TakeBack();
            }
        }

        return best;
    }
}
