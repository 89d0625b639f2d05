using static Slitwise.Verification.Numbers;

namespace Slitwise.Daily;

/// <summary>
/// What is still to cut of a plan, under the labels that were printed for it: first the waiting intermediates, each now a run of
/// its own, and then the rolls that have not been touched.
/// </summary>
internal sealed class RemainingRuns
{
    public RemainingRuns(Job job, CutProgress progress, IReadOnlyList<WaitingLot> waiting)
    {
        var plan = RunNumbers.Settled(progress.Job, progress.Plan);
        NextNumber = Math.Max(RunNumbers.Next(plan), job.Carried?.NextRunNumber ?? 1);
        foreach (var lot in waiting)
        {
            Runs.Add(new Run
            {
                Stock = lot.Stock.Id,
                Count = lot.Stock.Available!.Value,
                Sets = lot.Node.Run.Run.Sets,
                Pieces = PiecesOf(lot.Node.Piece!.Inside!),
                Number = NextNumber++,
                Label = lot.Node.Label,
                FirstRoll = lot.FirstRoll,
            });
        }

        var locks = RunMatching.Match([.. progress.Roots.Select(root => root.Run.Run with { Number = root.Run.Number })], job.Locked);
        foreach (var (root, locked) in progress.Roots.Zip(locks))
        {
            AddUncut(root, locked is not null);
        }

        // Runs that were locked after the plan was made were never printed, and so take new numbers.
        foreach (var locked in job.Locked.Except(locks.OfType<Run>(), (IEqualityComparer<Run>)ReferenceEqualityComparer.Instance))
        {
            Runs.Add(locked with { Locked = true, Number = NextNumber++, Label = null, FirstRoll = 1 });
        }

        // Only a locked run may be shorter than the least run, and the rest of a run that was begun has to be cut.
        for (var i = 0; i < Runs.Count; i++)
        {
            Runs[i] = Runs[i] with { Locked = Runs[i].Locked || Runs[i].Count < job.MinRun };
        }
    }

    public List<Run> Runs { get; } = [];

    public int NextNumber { get; private set; }

    private static List<Piece> PiecesOf(RollLayout roll)
    {
        var pieces = new List<Piece>();
        foreach (var placed in roll.Pieces)
        {
            var piece = placed.Order is { } order
                ? Piece.Strip(order.Id) with { Width = placed.Width == order.Width ? null : placed.Width }
                : Piece.Intermediate(placed.Group!.Id, placed.Width, 1, PiecesOf(placed.Inside!));
            if (pieces.Count > 0 && piece.Group is null && RunMatching.Identity(pieces[^1]) == RunMatching.Identity(piece))
            {
                pieces[^1] = piece with { Count = pieces[^1].Count + 1 };
            }
            else
            {
                pieces.Add(piece);
            }
        }

        return pieces;
    }

    private void AddUncut(PatternNode root, bool locked)
    {
        var run = root.Run.Run with { Number = root.Run.Number, Locked = locked };
        if (root.CutRolls.Count == 0)
        {
            Runs.Add(run);
            return;
        }

        var uncut = Enumerable.Range(root.FirstRoll, root.LastRoll - root.FirstRoll + 1).Where(roll => !root.CutRolls.Contains(roll));
        foreach (var (index, (first, last)) in PatternNode.Ranges(uncut).Index())
        {
            var rest = run with { Count = Tidy(last - first + root.Share(last)), FirstRoll = first };
            Runs.Add(index == 0 ? rest : rest with { Number = NextNumber++, Label = root.Label });
        }
    }
}
