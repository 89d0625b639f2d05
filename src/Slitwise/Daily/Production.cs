using static Slitwise.Verification.Numbers;

namespace Slitwise.Daily;

/// <summary>A remnant or an unslit intermediate that lies on the floor.</summary>
/// <param name="Node">Its place in its run's pattern.</param>
/// <param name="Roll">The roll that it came from.</param>
/// <param name="Weight">What it weighs; null where the stock has no weight.</param>
internal sealed record Leftover(PatternNode Node, int Roll, decimal? Weight);

/// <summary>What has really come of the rolls that are cut.</summary>
/// <remarks>A piece that was not weighed has its share of what it was cut from: planned weight × that one's actual / planned.</remarks>
internal sealed class Production
{
    private decimal taken;
    private decimal finished;

    public Production(CutProgress progress)
    {
        foreach (var root in progress.Roots)
        {
            foreach (var roll in root.CutRolls)
            {
                var planned = root.PlannedWeight(roll) ?? 0;
                var weight = root.ActualWeight(roll, planned) ?? planned;
                taken += weight;
                Used[root.Run.Stock.Id] = Used.GetValueOrDefault(root.Run.Stock.Id) + root.Share(roll);
                Slit(root, roll, planned > 0 ? weight / planned : 1);
            }
        }
    }

    /// <summary>Rolls, by stock id.</summary>
    public Dictionary<string, decimal> Used { get; } = [];

    /// <summary>By order id, in the order's unit.</summary>
    public Dictionary<string, decimal> Made { get; } = [];

    /// <summary>By order id, the grade of the stock that it was cut from last.</summary>
    public Dictionary<string, string?> Grades { get; } = [];

    public List<Leftover> Remnants { get; } = [];

    public List<Leftover> Waiting { get; } = [];

    public WeightBalance Balance => new(Tidy(taken), Tidy(finished), WeightOf(Remnants), WeightOf(Waiting));

    private static decimal WeightOf(List<Leftover> pieces) => Tidy(pieces.Sum(piece => piece.Weight ?? 0));

    private static decimal AmountOf(PatternNode strip, Order order, int roll, decimal weight) => order switch
    {
        { Unit: OrderUnit.Weight } => weight,
        { Unit: OrderUnit.Length } => (strip.Piece!.Length ?? 0) * strip.Share(roll),
        { RollLength: not null } when strip.Run.Run.Sets is { } sets => roll == strip.FirstRoll ? sets : 0,
        { RollLength: { } length } => decimal.Floor((strip.Run.Stock.Length ?? 0) / length),
        _ => 1,
    };

    private void Slit(PatternNode slit, int roll, decimal scale)
    {
        foreach (var node in slit.Children)
        {
            var planned = node.PlannedWeight(roll);
            var expected = planned * scale;
            var actual = node.ActualWeight(roll, expected ?? 0);
            var weight = actual ?? expected;
            if (actual == 0)
            {
                continue;
            }

            if (node.Piece!.Order is { } order)
            {
                finished += weight ?? 0;
                Made[order.Id] = Made.GetValueOrDefault(order.Id) + AmountOf(node, order, roll, weight ?? 0);
                Grades[order.Id] = node.Run.Stock.Grade;
            }
            else if (node.CutRolls.Contains(roll))
            {
                Slit(node, roll, planned > 0 ? weight!.Value / planned.Value : 1);
            }
            else
            {
                (node.Piece.Kind == PieceKind.Remnant ? Remnants : Waiting).Add(new(node, roll, weight));
            }
        }
    }
}
