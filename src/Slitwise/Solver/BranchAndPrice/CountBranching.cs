using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Reliability branching on the counts that every plan has whole: a count at v is at most floor(v) or at least ceil(v). It takes
/// the count whose two gains have the greatest product, judged by trial until its history is a guide.
/// </summary>
internal sealed class CountBranching(ColumnGenerator relaxation, RowExpressions expressions, Incumbent incumbent)
{
    // Where intermediates have a price, so has moving a strip, and trials tell as much of strips as of rolls.
    private readonly bool stripsCost = incumbent.Problem.Job.Groups.Any(group => group.Cost > 0);
    private readonly Dictionary<RowExpression, History> histories = [];

    /// <summary>How much of the plan a count covers. The wider ones are tried first.</summary>
    private enum Reach
    {
        Total,
        Part,
        Detail,
    }

    private Master Master => relaxation.Master;

    /// <summary>Null if no count helps. May leave the master at another node.</summary>
    public Decision[]? Choose()
    {
        var last = Master.Node.Last;
        var objective = Master.Objective;
        var trials = 0;
        var bestScore = 0.0;
        Decision[]? best = null;
        foreach (var candidate in Candidates().OrderByDescending(Promise).ToList())
        {
            var down = candidate.History.Down;
            var up = candidate.History.Up;
            var isStrips = candidate.Expression is StripCount;
            if (!candidate.History.IsTried && (stripsCost || !isStrips) && trials++ < TreeParameters.MostTrials)
            {
                down = Try(candidate.Down(last), objective);
                up = Try(candidate.Up(last), objective);
                candidate.History.IsTried = true;
            }
            else if (!candidate.History.IsTried && !isStrips)
            {
                continue;
            }

            var gains = Math.Max(down, up) > TreeParameters.LeastGain * Master.Scale || incumbent.Problem.Strategy.BranchesWithoutGain;
            if (gains && Score(candidate, down, up) is var score && score > bestScore)
            {
                bestScore = score;
                best = up <= down ? [candidate.Up(last), candidate.Down(last)] : [candidate.Down(last), candidate.Up(last)];
            }
        }

        return best;
    }

    /// <summary>Notes how much a decision raised the relaxation.</summary>
    public void Learn(Decision? decision, double gain)
    {
        if (decision is BoundExpression bound && histories.TryGetValue(bound.Expression, out var history))
        {
            history.Note(up: double.IsInfinity(bound.Most), Math.Clamp(gain, 0, Master.Scale));
        }
    }

    /// <summary>The order of trials: untried totals first, then by score, which is a guess for those not tried.</summary>
    private double Promise(Candidate candidate)
    {
        if (candidate.History.IsTried)
        {
            return Score(candidate, candidate.History.Down, candidate.History.Up);
        }

        var guess = TreeParameters.UnknownGain * Master.Scale;
        var fromWhole = Math.Abs(candidate.Value - Math.Round(candidate.Value));
        return candidate.Reach == Reach.Total ? double.MaxValue : Score(candidate, guess, guess) * fromWhole / (1 + (int)candidate.Reach);
    }

    /// <summary>Rounding strips often costs nothing at first and yet uses up room, so the width moved counts as well as the gain.</summary>
    private double Score(Candidate candidate, double down, double up)
    {
        var moved = 0.0;
        if (candidate.Expression is StripCount strips)
        {
            var perRoll = (stripsCost ? TreeParameters.PricedStripMove : TreeParameters.FreeStripMove) * Master.Scale;
            moved = perRoll * incumbent.Problem.Demands[strips.Demand].Width / incumbent.Problem.Sources[0].Width;
        }

        var fraction = candidate.Value % 1;
        var least = TreeParameters.TrialAccuracy * Master.Scale;
        return (down + least + (moved * fraction)) * (up + least + (moved * (1 - fraction)));
    }

    /// <summary>The gain of a decision, up to a roll or to what would prune the node.</summary>
    private double Try(Decision decision, double objective)
    {
        relaxation.MoveTo(new Node(incumbent.Problem, decision, incumbent.Cutoff));
        var status = relaxation.Solve(
            exact: false, incumbent.Deadline, TreeParameters.RoundsOfATrial, TreeParameters.TrialAccuracy * Master.Scale);
        var rise = status is RelaxationStatus.Pruned or RelaxationStatus.Failed ? double.MaxValue : Master.Objective - objective;
        var pruning = Math.Max(0, incumbent.Cutoff - objective + incumbent.Problem.CostStep);
        var gain = Math.Clamp(rise, 0, Math.Min(Master.Scale, pruning));
        Learn(decision, gain);
        return gain;
    }

    private List<Candidate> Candidates()
    {
        var found = new List<Candidate>();
        var strips = new StripUses(Master);
        expressions.Totals.ForEach(expression => Consider(found, expression, Reach.Total));
        expressions.Parts.ForEach(expression => Consider(found, expression, Reach.Part));

        // Which coils are cut decides the most, and their strips mean little before that.
        if (found.Exists(candidate => candidate.Expression is RollCount) && strips.ByDemand.Count > 0)
        {
            return found.FindAll(candidate => candidate.Expression is RollCount);
        }

        foreach (var (demand, uses) in strips.ByDemand)
        {
            ConsiderStrips(found, demand, uses);
        }

        return found;
    }

    /// <summary>A demand's strips from each source, from the sources of at least each yield, and from all.</summary>
    private void ConsiderStrips(List<Candidate> found, int demand, List<StripUse> uses)
    {
        uses.Sort((a, b) => b.Yield.CompareTo(a.Yield));
        var sum = 0.0;
        for (var i = 0; i < uses.Count; i++)
        {
            sum += uses[i].Strips;
            if (!Integrality.IsWhole(uses[i].Strips))
            {
                Consider(found, expressions.From(demand, uses[i].Source), Reach.Detail, uses[i].Strips);
            }

            if (i == 0 || Integrality.IsWhole(sum))
            {
                continue;
            }

            if (i + 1 == uses.Count)
            {
                Consider(found, expressions.FromAll(demand), Reach.Part);
            }
            else if (uses[i + 1].Yield < uses[i].Yield)
            {
                Consider(found, expressions.FromAtLeast(demand, uses[i].Source), Reach.Detail);
            }
        }
    }

    private void Consider(List<Candidate> found, RowExpression expression, Reach reach, double? known = null)
    {
        var value = known ?? Integrality.Total(Master, expression);
        if (Math.Abs(value - Math.Round(value)) > TreeParameters.LeastFraction)
        {
            histories.TryAdd(expression, new History());
            found.Add(new Candidate(expression, value, reach, histories[expression]));
        }
    }

    private sealed record Candidate(RowExpression Expression, double Value, Reach Reach, History History)
    {
        public BoundExpression Down(Decision? last) => new(last, Expression, 0, Math.Floor(Value));

        public BoundExpression Up(Decision? last) => new(last, Expression, Math.Ceiling(Value), double.PositiveInfinity);
    }

    /// <summary>The recent gains of rounding a count each way.</summary>
    private sealed class History
    {
        private int downs, ups;

        public bool IsTried { get; set; }

        public double Down { get; private set; }

        public double Up { get; private set; }

        public void Note(bool up, double gain)
        {
            if (up)
            {
                Up += (gain - Up) / Math.Min(++ups, TreeParameters.GainsRemembered);
            }
            else
            {
                Down += (gain - Down) / Math.Min(++downs, TreeParameters.GainsRemembered);
            }
        }
    }
}
