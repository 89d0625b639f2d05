using Slitwise.Compiled;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning.Heuristics;

/// <summary>
/// Makes a relaxation whole: cuts the rolls that it is surest of, prices against what is left to make, and repeats.
/// When that leads nowhere it backs up and forbids a choice, a limited number of times on any path.
/// </summary>
internal sealed class Dive(ColumnGeneration relaxation, Tallies tallies, Board board, Meter meter, Random random)
{
    private Master Master => relaxation.Master;

    /// <summary>Offers what it finds to the board.</summary>
    /// <param name="start">The node to start from.</param>
    /// <param name="detours">The most choices to go back on along one path.</param>
    /// <param name="effort">No detour is begun once this is spent.</param>
    /// <param name="noise">How far chance may sway a choice, from 0 to 1.</param>
    public IEnumerable<bool> Run(Decision? start, int detours, long effort, double noise)
    {
        var (open, end) = (new Stack<Step>(), meter.Total + effort);
        open.Push(new Step(start, detours, double.NegativeInfinity, false));
        while (open.TryPop(out var step) && !board.Deadline.Passed && !(step.IsDetour && meter.Total > end))
        {
            if (board.Problem.RoundUp(step.Estimate) > board.Cutoff)
            {
                continue;
            }

            relaxation.MoveTo(new Node(board.Problem, step.Last, board.Cutoff, wholeRuns: true));
            Progress progress;
            while ((progress = relaxation.Solve(exact: false, board.Deadline, 8, Tune.Get("close", 0.01) * Master.Scale)) == Progress.Unfinished)
            {
                yield return true;
            }

            if (progress == Progress.Solved && !board.Offer(Wholeness.Solution(Master)) && Choose(noise) is var (choice, otherwise))
            {
                if (otherwise is not null && step.Detours > 0)
                {
                    open.Push(new Step(otherwise, step.Detours - 1, relaxation.Estimate, true));
                }

                open.Push(new Step(choice, step.Detours, relaxation.Estimate, false));
            }

            yield return true;
        }
    }

    private (Decision Choice, Decision? Otherwise)? Choose(double noise)
    {
        var node = Master.Node;
        if (Wholeness.GradeChoice(Master, tallies) is { } grade)
        {
            return grade;
        }

        var used = Master.Used.FindAll(batch => !batch.Pattern.IsEmpty && (!batch.Pattern.Source.Divisible || !Wholeness.CanCut(node, batch)));
        if (used.TrueForAll(batch => Wholeness.CanCut(node, batch)))
        {
            return null;
        }

        // Long runs are cut at once, down to a roll or so that is left to round.
        var last = node.Last;
        foreach (var (pattern, count) in used)
        {
            if (Math.Floor(count + Wholeness.Noise) - Tune.Get("back", 0) is var sure && sure >= node.LeastRun(pattern) && !pattern.Source.Divisible)
            {
                last = new CutBatch(last, new Batch(pattern, sure));
            }
        }

        if (last is not null && last != node.Last)
        {
            return (last, null);
        }

        var ranked = used.Select(batch => new Batch(batch.Pattern, Math.Min(1, batch.Count / node.LeastRun(batch.Pattern)) * (1 - (noise * random.NextDouble()))))
            .OrderByDescending(batch => batch.Count).ToList();
        var first = ranked[0].Pattern;
        last = new CutBatch(node.Last, new Batch(first, node.LeastRun(first)));

        // A large problem is rounded several rolls at a time.
        var left = node.Left.After([((CutBatch)last).Batch]);
        var more = (int)(used.Count / Tune.Get("stride", 60));
        foreach (var (pattern, sureness) in ranked.Skip(1).Take(more))
        {
            if (sureness > 0.6 && left.Allows(pattern, node.LeastRun(pattern)))
            {
                last = new CutBatch(last, new Batch(pattern, node.LeastRun(pattern)));
                left = left.After([((CutBatch)last).Batch]);
            }
        }

        return (last, new LimitPattern(node.Last, first, 0));
    }

    private sealed record Step(Decision? Last, int Detours, double Estimate, bool IsDetour);
}
