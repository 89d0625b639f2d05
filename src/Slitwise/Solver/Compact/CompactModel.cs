using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.Compact;

/// <summary>A small yard as one mixed-integer model, with a variable for each piece on each roll.</summary>
/// <remarks>
/// <code>
///   for each roll r:    y_r = 1 if it is cut;  x_rp pieces p on it;  a remnant of width w_r if k_r = 1
///       sum_p span_p x_rp + w_r + kerf k_r &lt;= room y_r             sum_p width_p x_rp + w_r &gt;= (width - most trim) y_r
///       y_r &lt;= sum_p x_rp &lt;= most pieces y_r - k_r                  least remnant k_r &lt;= w_r &lt;= room k_r
///   for each order d:   n_ds strips from each supply s, which its rolls' pieces add up to;  least_d &lt;= sum_s yield_s n_ds &lt;= most_d
///   and, where its ways c of being made up are few (see <see cref="OrderColumns"/>), weights l_c that add up to 1, with
///       n_ds &gt;= sum_c strips_cs l_c          and, for a single coil r,   sum of the l_c that use it &lt;= y_r
/// </code>
/// Column generation knows exactly what fits a roll, and meets the orders with fractions of strips. With the weights, this model
/// knows exactly what meets an order, and fills the rolls with fractions. So each proves yards on which the other stalls.
/// </remarks>
internal sealed class CompactModel : IDisposable
{
    private const int MostRolls = 16, MostPieces = 4000, MostColumnsPerOrder = 1200;

    /// <summary>The model's unit of cost, in rolls.</summary>
    private const double CostUnit = 1e-3;

    private readonly Problem problem;
    private readonly double scale;
    private readonly List<ModelRoll> rolls = [];

    private CompactModel(Problem problem, List<(Source Source, List<RollPiece> Pieces)> yard)
    {
        this.problem = problem;
        scale = CostUnit * CostScale.Typical(problem);
        foreach (var (source, pieces) in yard)
        {
            for (var copy = 0; copy < problem.Available[source.Stock]; copy++)
            {
                AddRoll(source, pieces, copy > 0 ? rolls[^1] : null);
            }
        }

        foreach (var ofStock in rolls.GroupBy(roll => roll.Source.Stock))
        {
            AddRow(0, problem.Available[ofStock.Key], ofStock.Select(roll => (roll.Used, 1.0)));
        }

        for (var d = 0; d < problem.Demands.Length; d++)
        {
            AddOrder(d);
        }
    }

    public LinearModel Model { get; } = new();

    /// <summary>Whether the model knows all of a problem's rules, and the rolls are few.</summary>
    public static bool Suits(Problem problem) =>
        problem is { MinRun: 0, Passes: null, FixedCost: 0 } && problem.Switches.IsOn(Technique.CompactModel)
        && problem.Sources.Sum(source => problem.Available[source.Stock]) <= MostRolls
        && Array.TrueForAll(problem.Sources, source => source is { Divisible: false, SetLength: null, Share: 1 } && Suits(source.Root))
        && Array.TrueForAll(problem.Demands, demand => demand is { Priced: false, OneGrade: false });

    /// <summary>Null if the groups have too many intermediates to list.</summary>
    public static CompactModel? Of(Problem problem)
    {
        var yard = new List<(Source, List<RollPiece>)>();
        var piecesLeft = MostPieces;
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            var copies = (int)problem.Available[source.Stock];
            if (RollPieces.Of(problem, source, piecesLeft / copies) is not { } pieces)
            {
                return null;
            }

            yard.Add((source, pieces));
            piecesLeft -= copies * pieces.Count;
        }

        return new CompactModel(problem, yard);
    }

    public double ToModel(double cost) => cost / scale;

    public double ToCost(double objective) => objective * scale;

    /// <summary>Null if HiGHS's tolerances let through what the rules do not.</summary>
    public Solution? SolutionOf(double[] values)
    {
        var batches = new List<Batch>();
        foreach (var roll in rolls)
        {
            var cut = roll.Pieces.SelectMany((piece, p) => Enumerable.Repeat(piece, (int)Math.Round(values[roll.FirstPiece + p]))).ToList();
            var strips = cut.Where(piece => piece.Intermediate is null).GroupBy(piece => piece.Takes[0].Strip);
            Take[] takes = [.. strips.Select(same => new Take(same.Key, same.Count()))];
            if (Pattern.Of(roll.Source, takes, [.. cut.Select(piece => piece.Intermediate).OfType<Slit>()]) is { } pattern)
            {
                batches.Add(new Batch(pattern, 1));
            }
        }

        return Solution.Tidy(problem, batches);
    }

    public void Dispose() => Model.Dispose();

    /// <summary>Padding is not modelled, so it must never be needed.</summary>
    private static bool Suits(CutStage root) =>
        !root.HasLanes && !root.LimitsDistinct
        && Array.TrueForAll(root.Children, child => child is { Children: [], IsDownwardClosed: true } && !root.LimitsTrim);

    private static double Units(long ticks) => (double)ticks / Ticks.PerUnit;

    private void AddRoll(Source source, List<RollPiece> pieces, ModelRoll? twin)
    {
        var root = source.Root;
        var used = Model.AddColumn(ToModel(source.Cost), 0, 1, whole: true);
        var roll = new ModelRoll(source, pieces, used, Model.ColumnCount);
        rolls.Add(roll);
        foreach (var piece in pieces)
        {
            var byOrders = piece.Takes.Min(take => problem.Demands[take.Strip.Demand].MostStrips(source, take.Strip.Yield, 1) / take.Count);
            Model.AddColumn(ToModel(piece.Cost), 0, Math.Clamp(source.Room / (piece.Width + root.Kerf), 0, byOrders), whole: true);
        }

        var mayKeep = source.KeepsRemnants ? 1 : 0;
        var keeps = Model.AddColumn(0, 0, mayKeep, whole: true);
        var remnant = Model.AddColumn(ToModel(-source.RemnantCreditPerTick * Ticks.PerUnit), 0, mayKeep * Units(source.Width));
        if (source.KeepsRemnants)
        {
            AddRow(0, LinearModel.Infinity, [(remnant, 1), (keeps, -Units(source.LeastRemnant))]);
            AddRow(-LinearModel.Infinity, 0, [(remnant, 1), (keeps, -Units(source.Room))]);
        }

        var spans = roll.Terms(piece => Units(piece.Width + root.Kerf));
        AddRow(-LinearModel.Infinity, 0, [.. spans, (remnant, 1), (keeps, Units(root.Kerf)), (used, -Units(source.Room))]);
        AddRow(0, LinearModel.Infinity, [.. roll.Terms(_ => 1), (used, -1)]);
        AddRow(-LinearModel.Infinity, 0, [.. roll.Terms(_ => 1), (keeps, 1), (used, -Math.Min(root.MaxPieces, root.PiecesThatFit + 1))]);
        if (root.LimitsTrim)
        {
            AddRow(
                0,
                LinearModel.Infinity,
                [.. roll.Terms(piece => Units(piece.Width)), (remnant, 1), (used, Units(root.MaxTrim - source.Width))]);
        }

        if (root.MaxIntermediates < root.PiecesThatFit)
        {
            AddRow(0, root.MaxIntermediates, roll.Terms(piece => piece.Intermediate is null ? 0 : 1));
        }

        // Of like rolls, the earlier is cut first.
        if (twin is not null)
        {
            AddRow(0, 1, [(twin.Used, 1), (used, -1)]);
        }
    }

    private void AddOrder(int d)
    {
        var demand = problem.Demands[d];
        var supplies = SuppliesOf(d);
        var yields = supplies.ConvertAll(supply => (supply.Strips, supply.Yield));
        var columns = demand.Needed
            ? OrderColumns.Of(demand, [.. supplies.Select(supply => (supply.Yield, supply.Most))], MostColumnsPerOrder)
            : null;
        if (columns is null)
        {
            var least = demand.Least - demand.Overshoot;
            var shortage = Model.AddColumn(ToModel(demand.ShortCost), 0, Math.Max(0, least - demand.Required));
            AddRow(Math.Max(least, demand.Required), demand.Most, [.. yields, (shortage, 1)]);
            return;
        }

        AddRow(0, demand.Most, yields);
        var weights = columns.ConvertAll(column => Model.AddColumn(ToModel(demand.CostOf(column.Made)), 0, 1));
        AddRow(1, 1, weights.Select(weight => (weight, 1.0)));
        foreach (var (s, supply) in supplies.Index())
        {
            var users = weights.Zip(columns, (weight, column) => (Weight: weight, Strips: (double)column.Strips[s]))
                .Where(user => user.Strips > 0)
                .ToList();
            AddRow(demand.CanDropExcess ? 0 : -LinearModel.Infinity, 0, [.. users, (supply.Strips, -1)]);
            AddRow(-LinearModel.Infinity, 0, [.. users.Select(user => (user.Weight, 1.0)), (supply.FirstUsed, -1)]);
        }
    }

    /// <summary>A variable for the demand's strips of each yield from each source; the greatest yield first.</summary>
    private List<Supply> SuppliesOf(int d)
    {
        var supplies = new List<Supply>();
        foreach (var alike in rolls.GroupBy(roll => roll.Source))
        {
            var strips = alike.First().Pieces.SelectMany(piece => piece.Takes).Select(take => take.Strip).Where(strip => strip.Demand == d);
            foreach (var ofYield in strips.GroupBy(strip => strip.Yield))
            {
                var across = alike.Key.Width / ofYield.Min(strip => strip.Width);
                var most = alike.Count() * (int)Math.Min(across, problem.Demands[d].MostStrips(alike.Key, ofYield.Key, 1));
                var count = Model.AddColumn(0, 0, most, whole: true);
                var terms = alike.SelectMany(roll => roll.Terms(piece =>
                    piece.Takes.Sum(take => take.Strip.Demand == d && take.Strip.Yield == ofYield.Key ? take.Count : 0)));
                AddRow(0, 0, [.. terms, (count, -1)]);
                supplies.Add(new Supply(ofYield.Key, most, count, alike.First().Used));
            }
        }

        return [.. supplies.OrderByDescending(supply => supply.Yield)];
    }

    private void AddRow(double least, double most, IEnumerable<(int Column, double Entry)> terms)
    {
        var nonzero = terms.Where(term => term.Entry != 0).ToList();
        Model.AddRow(least, most, [.. nonzero.Select(term => term.Column)], [.. nonzero.Select(term => term.Entry)]);
    }

    /// <summary>One roll, the column of its use, and the first of its pieces' columns.</summary>
    private sealed record ModelRoll(Source Source, List<RollPiece> Pieces, int Used, int FirstPiece)
    {
        public IEnumerable<(int Column, double Entry)> Terms(Func<RollPiece, double> entry) =>
            Pieces.Select((piece, p) => (FirstPiece + p, entry(piece)));
    }

    /// <summary>Strips of one yield from one source: the most there can be, their column, and that of the source's first roll.</summary>
    private sealed record Supply(double Yield, int Most, int Strips, int FirstUsed);
}
