using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>Two nodes that between them hold every plan of their parent, the more promising first.</summary>
internal sealed record Branch(Decision First, Decision Second);

/// <summary>
/// Chooses what to branch on: a mixed grade; else the expression (rolls, intermediates, strips) whose rounding raises the
/// bound most, judged by trial until its history is a guide; else a pair of strips; else a pattern.
/// </summary>
internal sealed class Brancher(ColumnGenerator relaxation, RowExpressions expressions, Incumbent incumbent)
{
    private const int MostTrials = 6, RoundsOfATrial = 3;

    // Where intermediates have a price, so has moving a strip, and trials tell as much of strips as of rolls.
    private readonly bool stripsCost = incumbent.Problem.Job.Groups.Any(group => group.Cost > 0);
    private readonly Dictionary<RowExpression, History> histories = [];
    private readonly PairBranching pairs = new(incumbent.Problem);

    private Master Master => relaxation.Master;

    /// <summary>Null if the master's solution is whole, or if only expressions are allowed and none helps. May leave the master at another node.</summary>
    public Branch? Choose(bool beyondExpressions)
    {
        if (Integrality.GradeChoice(Master, expressions) is var (only, never))
        {
            return new Branch(only, never);
        }

        var onPattern = OnPattern();
        var finer = beyondExpressions && onPattern is not null ? pairs.Choose(Master) ?? onPattern : null;
        return onPattern is null ? null : OnExpression() ?? finer;
    }

    /// <summary>Notes how much a decision raised the relaxation.</summary>
    public void Learn(Decision? decision, double gain)
    {
        if (decision is BoundExpression bound && histories.TryGetValue(bound.Expression, out var history))
        {
            history.Note(double.IsInfinity(bound.Most), Math.Clamp(gain, 0, Gap(0)));
        }
    }

    private double Gap(double objective) => Math.Min(Master.Scale, objective == 0 ? double.MaxValue : incumbent.Cutoff - objective + incumbent.Problem.CostStep);

    private Branch? OnPattern()
    {
        var node = Master.Node;
        var broken = Master.Used.FindAll(batch => !Integrality.CanCut(node, batch));
        if (broken.Count == 0)
        {
            return null;
        }

        var (pattern, count) = broken.MaxBy(batch => batch.Count / Next(batch));
        var next = Next(new Batch(pattern, count));
        return new Branch(new CutBatch(node.Last, new Batch(pattern, next)), new LimitPattern(node.Last, pattern, count < node.LeastRun(pattern) ? 0 : next - 1));

        double Next(Batch batch) => Math.Max(node.LeastRun(batch.Pattern), batch.Pattern.Source.Divisible ? 0 : Math.Ceiling(batch.Count));
    }

    private Branch? OnExpression()
    {
        var (last, objective) = (Master.Node.Last, Master.Objective);
        var candidates = Candidates().OrderByDescending(candidate => candidate.History.Trials == 0 && candidate.Rank == 0 ? double.MaxValue : Score(candidate)).ToList();
        var (best, bestScore, upFirst, trials) = ((Candidate?)null, 0.0, true, 0);
        foreach (var candidate in candidates)
        {
            var (down, up) = (candidate.History.Down, candidate.History.Up);
            if (candidate.History.Trials == 0 && (stripsCost || candidate.Expression is not StripCount) && trials++ < MostTrials)
            {
                (down, up) = (Try(candidate.Down(last), objective), Try(candidate.Up(last), objective));
                candidate.History.Trials++;
            }
            else if (candidate.History.Trials == 0 && candidate.Expression is not StripCount)
            {
                continue;
            }

            if (Score(candidate, down, up) is var score && score > bestScore && (Math.Max(down, up) > 1e-5 * Master.Scale || incumbent.Problem.IsUneven))
            {
                (best, bestScore, upFirst) = (candidate, score, up <= down);
            }
        }

        return best is null ? null : upFirst ? new Branch(best.Up(last), best.Down(last)) : new Branch(best.Down(last), best.Up(last));
    }

    private double Score(Candidate candidate) =>
        candidate.History.Trials > 0 ? Score(candidate, candidate.History.Down, candidate.History.Up)
            : Score(candidate, 0.02 * Master.Scale, 0.02 * Master.Scale) * (0.5 - Math.Abs((candidate.Value % 1) - 0.5)) / (1 + candidate.Rank);

    /// <summary>Rounding strips often costs nothing at first and yet uses up room, so the width moved counts as well as the gain.</summary>
    private double Score(Candidate candidate, double down, double up)
    {
        var moved = candidate.Expression is StripCount strips ? (stripsCost ? 0.02 : 2) * Master.Scale * incumbent.Problem.Demands[strips.Demand].Width / incumbent.Problem.Sources[0].Width : 0;
        var (fraction, least) = (candidate.Value % 1, 1e-4 * Master.Scale);
        return (down + least + (moved * fraction)) * (up + least + (moved * (1 - fraction)));
    }

    private double Try(Decision decision, double objective)
    {
        relaxation.MoveTo(new Node(incumbent.Problem, decision, incumbent.Cutoff));
        var progress = relaxation.Solve(exact: false, incumbent.Deadline, RoundsOfATrial, 1e-4 * Master.Scale);
        var gain = Math.Clamp(progress is RelaxationStatus.Pruned or RelaxationStatus.Failed ? double.MaxValue : Master.Objective - objective, 0, Math.Max(0, Gap(objective)));
        Learn(decision, gain);
        return gain;
    }

    private List<Candidate> Candidates()
    {
        var (found, counts) = (new List<Candidate>(), new StripUses(Master));
        expressions.Totals.ForEach(expression => Consider(expression, 0));
        expressions.Parts.ForEach(expression => Consider(expression, 1));

        // Which coils are cut decides the most, and their strips mean little before that.
        if (found.Exists(candidate => candidate.Expression is RollCount) && counts.ByDemand.Count > 0)
        {
            return found.FindAll(candidate => candidate.Expression is RollCount);
        }

        foreach (var (demand, uses) in counts.ByDemand)
        {
            uses.Sort((a, b) => b.Yield.CompareTo(a.Yield));
            var sum = 0.0;
            for (var i = 0; i < uses.Count; i++)
            {
                sum += uses[i].Strips;
                if (!Integrality.IsWhole(uses[i].Strips))
                {
                    Note(expressions.From(demand, uses[i].Source), uses[i].Strips, 2);
                }

                if (i > 0 && !Integrality.IsWhole(sum) && (i + 1 == uses.Count || uses[i + 1].Yield < uses[i].Yield))
                {
                    Consider(i + 1 == uses.Count ? expressions.FromAll(demand) : expressions.FromAtLeast(demand, uses[i].Source), i + 1 == uses.Count ? 1 : 2);
                }
            }
        }

        return found;

        void Consider(RowExpression expression, int rank) => Note(expression, Integrality.Total(Master, expression), rank);

        void Note(RowExpression expression, double value, int rank)
        {
            if (Math.Abs(value - Math.Round(value)) > 1e-4)
            {
                histories.TryAdd(expression, new History());
                found.Add(new Candidate(expression, value, rank, histories[expression]));
            }
        }
    }

    private sealed record Candidate(RowExpression Expression, double Value, int Rank, History History)
    {
        public BoundExpression Down(Decision? last) => new(last, Expression, 0, Math.Floor(Value));

        public BoundExpression Up(Decision? last) => new(last, Expression, Math.Ceiling(Value), double.PositiveInfinity);
    }

    /// <summary>The recent gains of rounding a expression each way.</summary>
    private sealed class History
    {
        private int downs, ups;

        public int Trials { get; set; }

        public double Down { get; private set; }

        public double Up { get; private set; }

        public void Note(bool up, double gain)
        {
            if (up)
            {
                Up += (gain - Up) / Math.Min(++ups, 8);
            }
            else
            {
                Down += (gain - Down) / Math.Min(++downs, 8);
            }
        }
    }
}
