using Slitwise.Figures;
using Slitwise.Verification;
using Choice = Slitwise.Finishing.BestPath.Choice;

namespace Slitwise.Finishing;

/// <summary>Sequences each slitter that has up to a dozen settings for the fewest knife moves.</summary>
/// <remarks>
/// Where the settings have few <see cref="UsefulArrangements"/>, the order and the arrangements are together the best. Otherwise
/// each setting is offered arrangements that suit the others, and the order is the best for those.
/// </remarks>
internal static class FewestKnifeMoves
{
    public const int MostSettings = 12;

    // With more, the weighted knives could overflow an int.
    private const int MostPieces = 1000;

    // The dynamic program takes 2^settings × arrangements² steps, several at a time: some milliseconds at this limit.
    private const int MostSteps = 1 << 28;
    private const int MostArrangements = 1024;

    // Where not all arrangements can be tried: the most that one setting still brings in full, and how often the others are fitted anew.
    private const int FewArrangements = 8;
    private const int Rounds = 2;

    /// <summary>The runs in a sequence with fewer knife moves on all cuts together; the same runs if none is found.</summary>
    /// <param name="index">The job.</param>
    /// <param name="runs">Sequenced runs: slitter by slitter, and those of one setting together.</param>
    public static List<Run> Improve(JobIndex index, List<Run> runs)
    {
        var totals = PlanTotals.Of(index, runs);
        var cuts = totals.Runs.GroupBy(run => run.Roll.CutNumber).Select(cut => cut.ToList()).ToList();
        if (totals.Faults.Count > 0 || !cuts.Exists(IsWorthSearching))
        {
            return runs;
        }

        var layout = new LayoutBuilder(totals);
        var sequence = new List<ReadRun>(runs.Count);
        var arrangements = new Dictionary<string, KnifeSetting>();
        foreach (var cut in cuts)
        {
            if (!IsWorthSearching(cut))
            {
                sequence.AddRange(cut);
                continue;
            }

            foreach (var block in Best(Blocks(cut, layout.Runs)))
            {
                sequence.AddRange(block.Runs);
                if (block.Runs.Find(run => !run.Roll.HasLanes)?.Roll is { } roll)
                {
                    arrangements[roll.Setting] = block.IsFixed ? new(roll, locked: true) : new(roll, block.Arrangement);
                }
            }
        }

        // The groups meet their settings in a new order too, which may cost them more than the slitters gain.
        var improved = new PieceOrder(sequence, arrangements).Runs;
        return new LayoutBuilder(PlanTotals.Of(index, improved)).KnifeMoves.Sum() < layout.KnifeMoves.Sum() ? improved : runs;
    }

    private static bool IsWorthSearching(List<ReadRun> cut) =>
        cut.TrueForAll(run => run.Roll is { Group: null, PieceCount: <= MostPieces })
        && cut.DistinctBy(run => run.Roll.Setting).Count() is > 1 and <= MostSettings;

    private static List<SettingBlock> Blocks(List<ReadRun> cut, List<RunLayout> layouts) =>
    [
        .. from run in cut
           group run by run.Roll.Setting into setting
           select new SettingBlock([.. setting], layouts[setting.First().Position].Roll, layouts[setting.Last().Position].Roll),
    ];

    private static List<SettingBlock> Best(List<SettingBlock> blocks)
    {
        var most = Math.Min(MostArrangements, (int)Math.Sqrt(MostSteps >> blocks.Count));
        var useful = UsefulArrangements.Of(blocks, most);
        var complete = useful.Sum(list => list?.Count ?? most + 1) <= most;
        List<Choice> path = [];
        for (var round = 0; round < (complete ? 1 : Rounds); round++)
        {
            var choices = new List<Choice>();
            for (var i = 0; i < blocks.Count; i++)
            {
                var offered = complete || useful[i]?.Count <= FewArrangements ? useful[i]! : Fitted(blocks[i], blocks);

                // The present arrangement comes first, so that it stays unless another is better.
                var distinct = offered.Prepend(blocks[i].Arrangement).DistinctBy(arrangement => string.Join(' ', arrangement));
                choices.AddRange(distinct.Select(arrangement => new Choice(i, arrangement)));
            }

            path = BestPath.Through(blocks, choices);
            path.ForEach(choice => blocks[choice.Block].Arrangement = choice.Arrangement);
        }

        return path.ConvertAll(choice => blocks[choice.Block]);
    }

    // Two arrangements for each other setting: one that copies it from the left, and one that starts with all that the two share.
    private static IEnumerable<decimal[]> Fitted(SettingBlock block, List<SettingBlock> blocks)
    {
        foreach (var other in blocks.Where(other => other != block))
        {
            yield return StartingWith(block.Arrangement, other.Arrangement, skipMissing: false);
            yield return StartingWith(block.Arrangement, other.Arrangement.OrderDescending(), skipMissing: true);
        }
    }

    private static decimal[] StartingWith(decimal[] arrangement, IEnumerable<decimal> wanted, bool skipMissing)
    {
        var start = new List<decimal>();
        var rest = arrangement.ToList();
        foreach (var width in wanted)
        {
            if (rest.Remove(width))
            {
                start.Add(width);
            }
            else if (!skipMissing)
            {
                break;
            }
        }

        return [.. start, .. rest];
    }
}
