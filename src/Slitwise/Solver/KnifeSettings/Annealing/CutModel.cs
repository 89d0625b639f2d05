using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>A problem laid out cut by cut for one run of the annealer.</summary>
internal sealed class CutModel
{
    /// <summary>The steps of divisible stock in a whole plan. A sum of steps over all cells still fits an <c>int</c>.</summary>
    private const double StepsInAll = 1 << 17;

    private readonly Problem problem;
    private readonly Dictionary<CutStage, StageState> byStage = [];
    private readonly Dictionary<(int Cut, string? Material, double Step), List<CutLayout>> peers = [];

    public CutModel(Problem problem, double rolls)
    {
        this.problem = problem;
        var families = problem.Sources.Where(problem.HasRolls).GroupBy(source => source.Root).ToList();
        Catalog = new PieceCatalog([.. families.SelectMany(family => family.Key.Tree())]);

        // A power of two, so that a whole roll is a whole number of steps.
        var fraction = Math.Min(1, Math.Pow(2, Math.Ceiling(Math.Log2(Math.Max(1, rolls) / StepsInAll))));
        foreach (var family in families)
        {
            Add(family.Key, null, [.. family], family.First().Divisible ? fraction : 1);
        }
    }

    public PieceCatalog Catalog { get; }

    /// <summary>Parents first.</summary>
    public List<StageState> Stages { get; } = [];

    public StageState Of(CutStage stage) => byStage[stage];

    private void Add(CutStage stage, StageState? parent, Source[] sources, double step)
    {
        var strips = new Strip?[Catalog.FirstSlot];
        foreach (var strip in stage.Strips.Where(strip => IsOfUse(problem.Demands[strip.Demand], sources[0])))
        {
            strips[Catalog.Of(strip)] = strip;
        }

        var kind = (stage.Cut, problem.Job.Stock[sources[0].Stock].Material, step);
        peers.TryAdd(kind, []);
        var state = new StageState
        {
            Stage = stage,
            Parent = parent,
            Sources = sources,
            Step = step,
            Strips = strips,
            Offered = [.. stage.Strips.Select(Catalog.Of).Where(piece => strips[piece] is not null)],
            SetupCost = problem.SetupCosts[stage.Cut],
            CostPerTick = sources.Min(source => source.Cost / source.Width),
            Balance = stage.Children.Length > 0 ? new SlotBalance(stage, Catalog) : null,
            BalanceRow = parent?.Balance!.RowOf((int)(stage.MaxWidth / Catalog.Cell)) ?? 0,
            Peers = peers[kind],
            Key = Hash.Mix((ulong)Stages.Count << 32),
        };
        Stages.Add(state);
        parent?.Children.Add(state);
        byStage[stage] = state;
        foreach (var child in stage.Children)
        {
            Add(child, state, sources, step);
        }
    }

    private static bool IsOfUse(Demand demand, Source source) =>
        demand.Most > Demand.Noise && (demand.Grade ?? source.Grade) == source.Grade;
}
