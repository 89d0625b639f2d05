using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Bound;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>One way to slit an intermediate, by its pieces of each width, and what a roll of it is charged.</summary>
internal readonly record struct Content(int[] Pieces, double Cost);

/// <summary>Finds the <see cref="GroupCut"/>s of one group.</summary>
internal sealed class GroupCutFinder
{
    /// <summary>The share of a setting that this leaves open is not worth a search.</summary>
    private const double CloseEnough = 1e-4;

    private readonly CellGrid grid;
    private readonly CutStage[] stages;
    private readonly int room;
    private readonly int mostPieces;
    private readonly bool isWhole;

    /// <summary>The widths whose pieces are counted exactly, narrowest first.</summary>
    private readonly List<Width> exact;
    private readonly List<Width> priced = [];

    /// <param name="stages">All stages of the group's cut; none of them is a first cut.</param>
    /// <param name="grid">The master's.</param>
    /// <param name="counts">The problem's.</param>
    public GroupCutFinder(CutStage[] stages, CellGrid grid, PieceCounts counts)
    {
        this.grid = grid;
        this.stages = stages;
        room = stages.Max(grid.RoomOf);
        mostPieces = stages.Max(stage => stage.MaxPieces);
        isWhole = counts.IsWhole(Cut);
        var widths = stages.SelectMany(stage => stage.Strips).Select(strip => strip.Width).Distinct().Order();
        var all = widths.Select(width => new Width(stages.Min(stage => grid.SpanOf(stage, width)), counts[Cut, width]));
        var needed = all.Where(width => width.Count.Least > 0).ToLookup(width => double.IsFinite(width.Count.Most));
        exact = [.. needed[true]];
        priced.AddRange(needed[false]);

        // The largest quantities are the easiest to meet along the way.
        while (isWhole && exact.Count > 0 && IsTooLarge())
        {
            var largest = exact.MaxBy(width => width.Count.Most)!;
            exact.Remove(largest);
            priced.Add(largest);
        }
    }

    public int Cut => stages[0].Cut;

    /// <summary>Prices are in settings. Null if nothing is known.</summary>
    public GroupCut? Find(double perRoll, double perCell, EffortCounter counter, Deadline deadline)
    {
        if (exact.Count == 0 || Contents(isWhole ? MostContents : MostContentsInProgram) is not { } all)
        {
            return null;
        }

        // The price of a cell of the other widths is the least that any intermediate costs for each cell that it holds.
        double RollCost(int spans) => perRoll + (perCell * stages.Min(stage => grid.WidthFor(stage, spans)));
        var costs = Enumerable.Range(0, room + 1).Select(RollCost).ToArray();
        var rate = priced.Count == 0 ? 0 : Enumerable.Range(1, room).Min(spans => costs[spans] / spans);
        var paid = priced.Sum(width => rate * width.Span * width.Count.Least);
        var fillings = Fillings();
        var contents = all.ConvertAll(pieces =>
        {
            var spans = pieces.Select((count, w) => count * exact[w].Span).Sum();
            var piecesLeft = mostPieces - pieces.Sum();
            var more = fillings.Where(filling => filling.Pieces <= piecesLeft && spans + filling.Spans <= room);
            return new Content(pieces, more.Min(filling => costs[spans + filling.Spans] - (rate * filling.Spans)));
        });

        PieceCount[] limits = [.. exact.Select(width => width.Count)];
        var least = isWhole
            ? QuantityProgram.Solve(contents, limits, counter, deadline)
            : SolveWithFractions(contents, limits, counter, deadline);
        return least > 0 ? new GroupCut(Cut, perRoll, perCell, least + paid) : null;
    }

    /// <summary>For runs of any length, as an integer program with a switch for each content.</summary>
    private static double SolveWithFractions(List<Content> contents, PieceCount[] limits, EffortCounter counter, Deadline deadline)
    {
        using var model = SmallProgram.Create();
        Array.ForEach(limits, limit => model.AddRow(limit.Least, limit.Most));

        // Each width needs a switch; each run its own; and their total is what is best branched on.
        Array.ForEach(limits, _ => model.AddRow(1, LinearModel.Infinity));
        var links = contents.ConvertAll(_ => model.AddRow(-LinearModel.Infinity, 0));
        var total = model.AddRow(0, 0);
        model.AddColumn(0, 0, contents.Count, [total], [-1], whole: true);
        foreach (var ((pieces, cost), link) in contents.Zip(links))
        {
            int[] held = [.. Enumerable.Range(0, limits.Length).Where(w => pieces[w] > 0)];
            var longest = held.Min(w => limits[w].Most / pieces[w]);
            model.AddColumn(cost, 0, longest, [.. held, link], [.. held.Select(w => (double)pieces[w]), 1]);
            var covered = held.Select(w => limits.Length + w);
            model.AddColumn(1, 0, 1, [.. covered, total, link], [.. held.Select(_ => 1.0), 1, -longest], whole: true);
        }

        model.SolveInteger(deadline, relativeGap: CloseEnough);
        counter.Add(model.Effort);
        return model.Bound;
    }

    private bool IsTooLarge()
    {
        var states = exact.Aggregate(1.0, (product, width) => product * (width.Count.Most + 1));
        if (states > MostStates || Contents(MostContents) is not { } all)
        {
            return true;
        }

        return QuantityProgram.Updates(all, [.. exact.Select(width => width.Count)]) > MostStateUpdates;
    }

    /// <summary>Every set of the exact widths that fits; null if they are too many.</summary>
    private List<int[]>? Contents(int most)
    {
        var all = new List<int[]>();
        var pieces = new int[exact.Count];
        Extend(0, room, mostPieces);
        return all.Count > most ? null : all;

        void Extend(int from, int cellsLeft, int piecesLeft)
        {
            for (var w = from; w < exact.Count && piecesLeft > 0 && exact[w].Span <= cellsLeft && all.Count <= most; w++)
            {
                if (!isWhole || pieces[w] < exact[w].Count.Most)
                {
                    pieces[w]++;
                    all.Add([.. pieces]);
                    Extend(w, cellsLeft - exact[w].Span, piecesLeft - 1);
                    pieces[w]--;
                }
            }
        }
    }

    /// <summary>The spans that the priced widths add up to, each with its fewest pieces.</summary>
    private List<(int Spans, int Pieces)> Fillings()
    {
        var fewest = new int?[room + 1];
        fewest[0] = 0;
        for (var spans = 1; spans <= room; spans++)
        {
            fewest[spans] = priced.Where(width => width.Span <= spans).Min(width => fewest[spans - width.Span] + 1);
        }

        return [.. Enumerable.Range(0, room + 1).Where(spans => fewest[spans] is not null).Select(spans => (spans, fewest[spans]!.Value))];
    }

    private readonly record struct Width(int Span, PieceCount Count);
}
