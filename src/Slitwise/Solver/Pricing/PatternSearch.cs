using Slitwise.Solver.Instance;
using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>
/// Branch and bound over the patterns of one roll: depth first, best bound first, keeping every rule exactly and pruning by the
/// tables. <see cref="MoveGenerator"/> lists and bounds the moves; PatternSearch.Moves.cs makes them.
/// </summary>
internal sealed partial class PatternSearch
{
    private readonly MoveStack moves = new();
    private readonly SurchargeTracker surcharges = new();
    private Frame[] frames = new Frame[64];
    private TableBuilder builder = null!;
    private Source source = null!;
    private Prices prices = null!;
    private List<Pattern> found = null!;
    private HashSet<ulong>? listed;
    private int mostListed;
    private Deadline deadline;
    private long mostSteps;
    private long nextClockCheck;

    /// <summary>Patterns worth no more than this are passed over. It rises to the best value found, unless listing.</summary>
    public double Floor { get; private set; }

    /// <summary>Of the last pattern found.</summary>
    public double Value { get; private set; }

    /// <summary>A pattern that is no more than this better than the last is not worth finding.</summary>
    public double Slack { get; set; }

    /// <summary>The most that a pattern could be worth which the search gave up on.</summary>
    public double Unexplored { get; private set; }

    /// <summary>The work done, in table cells looked at.</summary>
    public long Steps { get; private set; }

    /// <summary>How often the knife limit ended a branch that the tables thought promising.</summary>
    public int OutOfKnives { get; private set; }

    /// <summary>The slack, and enough besides to pass over ties.</summary>
    public double Margin(double value) => Slack + (TieShare * Math.Abs(value));

    /// <summary>Adds ever better patterns to <paramref name="patterns"/> or, given a number to list, all above the floor.</summary>
    public void Run(
        TableBuilder tables, Source roll, Prices worth, double floor, long steps, Deadline until, List<Pattern> patterns, int list = 0)
    {
        builder = tables;
        source = roll;
        prices = worth;
        found = patterns;
        listed = list > 0 ? [] : null;
        mostListed = list;
        deadline = until;
        mostSteps = steps;
        nextClockCheck = StepsBetweenClockChecks;

        Floor = floor;
        Unexplored = double.NegativeInfinity;
        Steps = 0;
        OutOfKnives = 0;
        surcharges.Reset(worth);
        frames[0] = new Frame { Table = tables.Root, Room = roll.Room, LastOption = Frame.None, First = Frame.None, Entry = Frame.Closing };
        if (roll.Room >= 0)
        {
            Visit(0);
        }
    }

    private static long StepsToRefresh(Table table) => StepsPerRefresh + (table.Effort / CellsPerEffort);

    private void Visit(int depth)
    {
        var bottom = moves.Top;
        PushMoves(depth);
        moves.Order(bottom);
        if (depth + 1 == frames.Length)
        {
            Array.Resize(ref frames, 2 * frames.Length);
        }

        // Once trying a group again has cost as much as tabling it for what is left of its strips would, that is done.
        var mayRefresh = frames[depth].LastOption != Frame.None && prices.Restricted;
        var refreshAt = mayRefresh ? Steps + StepsToRefresh(frames[depth].LastTable!) : long.MaxValue;
        var mark = builder.Mark;
        while (moves.Top > bottom)
        {
            if (Steps > refreshAt)
            {
                Refresh(ref frames[depth], bottom);
                refreshAt = long.MaxValue;
            }

            var move = moves.PopBest(bottom);
            if (move.Bound <= Floor)
            {
                break;
            }

            if (depth >= Deepest || MustStop())
            {
                // The other moves of this node have lower bounds.
                Unexplored = Math.Max(Unexplored, move.Bound);
                break;
            }

            Make(depth, move);
        }

        moves.Top = bottom;
        builder.Mark = mark;
    }

    /// <summary>Apart from <see cref="Visit"/>, so that the recursion does not carry the generator on its stack.</summary>
    private void PushMoves(int depth)
    {
        var generator = new MoveGenerator(in frames[depth], moves, Floor, builder.Cell);
        Steps += generator.Push(source, prices, surcharges, builder.Cell);
        OutOfKnives += generator.OutOfKnives;
    }

    /// <summary>Tables the group that was just closed anew, and lowers the bounds of the moves that would take it again.</summary>
    private void Refresh(ref Frame frame, int bottom)
    {
        var stale = frame.LastTable!;
        if (!HasRunLow(stale) || builder.Refresh(stale) is not { } fresh)
        {
            return;
        }

        foreach (ref var move in moves.Above(bottom))
        {
            if (move.Entry == frame.Next)
            {
                move = move with { Bound = move.Bound + fresh.Options[move.Choice].Value - stale.Options[move.Choice].Value };
            }
        }

        moves.Order(bottom);
        frame.LastTable = fresh;
        Steps += StepsToRefresh(stale);
    }

    /// <summary>Whether a table counts on more strips than are still allowed.</summary>
    private bool HasRunLow(Table table)
    {
        foreach (ref var entry in table.Entries.AsSpan(0, table.Count))
        {
            if (entry.Table is { } inner ? HasRunLow(inner) : prices.Most[entry.Demand] < entry.Most)
            {
                return true;
            }
        }

        return false;
    }

    private bool MustStop()
    {
        if (Steps > nextClockCheck)
        {
            nextClockCheck = Steps + StepsBetweenClockChecks;
            if (deadline.Passed)
            {
                mostSteps = 0;
            }
        }

        return Steps > mostSteps;
    }

    /// <summary>Builds the pattern that the frames describe, and keeps it if it holds and is worth enough.</summary>
    private void Complete(int depth, double bound)
    {
        var (takes, inner) = Replay.Of(frames.AsSpan(0, depth + 1));
        var certain = true;
        var pattern = depth == 0 && prices.AllowsEmpty ? Pattern.Empty(source) : Pattern.Fit(source, takes, inner, out certain);
        Steps += StepsPerPattern;
        if (!certain)
        {
            Unexplored = Math.Max(Unexplored, bound);
        }

        if (pattern is null || (!pattern.IsEmpty && prices.Accepts?.Invoke(pattern) == false))
        {
            return;
        }

        // The frames know nothing of padding or the remnant; the pattern's own cost does.
        var saving = frames[depth].Cost + source.Cost - pattern.Cost;
        var value = frames[depth].Value + (prices.CostWeight * saving);
        if (value > Floor)
        {
            Keep(pattern, value);
        }
    }

    private void Keep(Pattern pattern, double value)
    {
        if (listed is null)
        {
            Value = value;
            Floor = value + Margin(value);
            found.Add(pattern);
        }
        else if (!pattern.IsEmpty && listed.Add(pattern.Key))
        {
            found.Add(pattern);
            if (found.Count >= mostListed)
            {
                mostSteps = 0;
            }
        }
    }
}
