namespace Slitwise.Classics.Tests;

/// <summary>True optima of the small jobs of <see cref="Jobs.Random"/>, from a list of every roll.</summary>
internal static class BruteForce
{
    public static decimal BestValue(Job job) => Rolls(job).Where(roll => Fits(job, roll.Made))
        .Select(roll => Sum(job, roll.Made, order => order.Value!.Value) - roll.Cost).Append(0).Max();

    /// <summary>Null where no plan meets every order.</summary>
    public static decimal? LeastCost(Job job)
    {
        var stock = job.Stock[0];
        var rolls = Rolls(job);
        var queue = new PriorityQueue<Counts, decimal>([(default, 0m)]);
        var seen = new HashSet<Counts>();
        while (queue.TryDequeue(out var made, out var cost))
        {
            if (job.Orders.Index().All(o => made[o.Index] >= o.Item.Least))
            {
                return cost;
            }

            // Once an order with no maximum is met, it does not matter by how much.
            int Capped(int i) => job.Orders[i].AnySurplus ? Math.Min(made[i], (int)job.Orders[i].Least) : made[i];
            if (seen.Add(new(Capped(0), Capped(1), Capped(2))))
            {
                queue.EnqueueRange(rolls.Where(roll => Fits(job, made + roll.Made)).Select(roll =>
                    (
                        made + roll.Made,
                        cost + stock.RollCost + roll.Cost + (stock.TrimCost * (stock.Width - Sum(job, roll.Made, order => order.Width))))));
            }
        }

        return null;
    }

    private static decimal Rolling(Stock stock, Group group, decimal width) =>
        group.Cost + (group.CostPerLength * (stock.Length ?? 0)) + (group.CostPerWeight * (stock.Weight ?? 0) * width / stock.Width);

    private static bool Fits(Job job, Counts made) => job.Orders.Index().All(o => !(made[o.Index] > o.Item.Most));

    private static decimal Sum(Job job, Counts made, Func<Order, decimal> each) =>
        job.Orders.Index().Sum(o => made[o.Index] * each(o.Item));

    private static List<(Counts Made, decimal Cost)> Rolls(Job job) =>
        [.. Contents(job, job.FirstCut, null, job.Stock[0].Width).Select(roll => (roll.Made, roll.Cost)).Distinct()];

    private static List<(decimal Width, Counts Made, decimal Cost)> Contents(Job job, Cut cut, string? id, decimal widest)
    {
        var pieces = job.Orders.Index()
            .Where(o => o.Item.Group == id || job.Groups.Any(g => g.Id == o.Item.Group && g.Optional && g.Parent == id))
            .Select(o => (o.Item.Width, Made: Counts.One(o.Index), Cost: 0m, Intermediates: 0)).ToHashSet();
        foreach (var group in job.Groups.Where(g => g.Parent == id))
        {
            foreach (var (needed, made, cost) in Contents(job, group, group.Id, group.MaxWidth!.Value))
            {
                for (var width = Math.Max(needed, group.MinWidth); width <= (group.Pad ? group.MaxWidth : needed); width++)
                {
                    pieces.Add((width, made, cost + Rolling(job.Stock[0], group, width), 1));
                }
            }
        }

        var all = new List<(decimal, Counts, decimal)>();
        HashSet<(decimal Width, Counts Made, decimal Cost, int Intermediates)> rolls = [(cut.EdgeTrim - cut.Kerf, default, 0, 0)];
        for (var count = 1; rolls.Count > 0 && !(count > cut.MaxPieces); count++)
        {
            rolls = [.. from roll in rolls
                        from piece in pieces
                        where roll.Width + cut.Kerf + piece.Width <= widest
                            && !(roll.Intermediates + piece.Intermediates > cut.MaxIntermediates)
                        select (
                            roll.Width + cut.Kerf + piece.Width,
                            roll.Made + piece.Made,
                            roll.Cost + piece.Cost,
                            roll.Intermediates + piece.Intermediates)];
            all.AddRange(rolls.Select(roll => (roll.Width, roll.Made, roll.Cost)));
        }

        return all;
    }

    private readonly record struct Counts(int A, int B, int C)
    {
        public int this[int order] => order switch { 0 => A, 1 => B, _ => C };

        public static Counts operator +(Counts x, Counts y) => new(x.A + y.A, x.B + y.B, x.C + y.C);

        public static Counts One(int order) => new(order == 0 ? 1 : 0, order == 1 ? 1 : 0, order == 2 ? 1 : 0);
    }
}
