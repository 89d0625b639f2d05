using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Recombination;

namespace Slitwise.Solver.KnifeSettings.Subproblems;

/// <summary>Finds the roll types and the items of a <see cref="Subproblem"/> in the rolls that it takes out of a plan.</summary>
internal static class SubproblemParts
{
    /// <summary>Narrowest first; null if they are too many.</summary>
    public static List<RollType>? RollTypes(ScoredPlan plan, List<Use> uses, int most, Random random)
    {
        var types = new List<RollType>();
        foreach (var use in uses)
        {
            var (pattern, count) = plan.Batches[use.Batch];
            var at = IndexOf(types, plan, use);
            if (at < 0)
            {
                at = types.Count;
                var leastRun = plan.Problem.LeastRun(pattern.Source);
                types.Add(new RollType(use.Slit.Stage, use.Slit.Width, pattern.Source) { LeastRun = leastRun });
            }

            // A group's settings may be shared by its intermediates and by stock that has been through it.
            types[at].Rolls += count;
            if (types.Count > most || types[at].IsStock != types[0].IsStock)
            {
                return null;
            }
        }

        if (types[0].IsStock)
        {
            AddSpareStock(plan, types, random);
        }

        types.Sort((a, b) => a.Width != b.Width ? a.Width.CompareTo(b.Width) : a.Source.Index.CompareTo(b.Source.Index));
        for (var t = 1; t < types.Count; t++)
        {
            if (types[t].Stage is { Group: >= 0, Pad: true, LimitsTrim: false } stage)
            {
                types[t].Narrower = types.Take(t).LastOrDefault(other => other.Stage == stage);
            }
        }

        return types;
    }

    /// <summary>Widest first; null if an order is cut in two widths, whose amounts would have to add up.</summary>
    public static List<Item>? Items(ScoredPlan plan, List<Use> uses, List<RollType> types)
    {
        var items = new List<Item>();
        var freed = new Dictionary<int, (double Amount, long Width, int Grade)>();
        foreach (var (batch, slit) in uses)
        {
            var (pattern, count) = plan.Batches[batch];
            foreach (var (strip, strips) in slit.Takes)
            {
                if (freed.TryGetValue(strip.Demand, out var before) && before.Width != strip.Width)
                {
                    return null;
                }

                freed[strip.Demand] = (before.Amount + (count * strips * strip.Yield), strip.Width, pattern.Source.Grade);
            }

            foreach (var inner in slit.Inner)
            {
                AddIntermediates(items, inner, count);
            }
        }

        foreach (var (d, (amount, width, grade)) in freed)
        {
            // An order that is short already need only keep what it has.
            var left = plan.Problem.Demands[d].After(plan.Solution.Made[d] - amount, grade);
            left = left with { Least = Math.Min(left.Least, amount), Width = width };
            AddStrips(items, (d, left), types);
        }

        items.Sort((a, b) => b.Width.CompareTo(a.Width));
        return items;
    }

    /// <summary>A binary search, since a stage's strips are in order and this is asked very often.</summary>
    public static Strip? StripOf(CutStage stage, int demand, long width)
    {
        var low = 0;
        var high = stage.Strips.Length - 1;
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var strip = stage.Strips[middle];
            if (strip.Demand == demand && strip.Width == width)
            {
                return strip;
            }

            if (strip.Width > width || (strip.Width == width && strip.Demand < demand))
            {
                low = middle + 1;
            }
            else
            {
                high = middle - 1;
            }
        }

        return null;
    }

    public static int IndexOf(List<Item> items, Slit inner) =>
        items.FindIndex(item => item.Width == inner.Width && item.Blank?.Stage == inner.Stage);

    public static int IndexOf(List<RollType> types, ScoredPlan plan, Use use)
    {
        var source = plan.Batches[use.Batch].Pattern.Source;
        return types.FindIndex(type =>
            type.Stage == use.Slit.Stage && (type.IsStock ? type.Source == source : type.Width == use.Slit.Width));
    }

    private static void AddSpareStock(ScoredPlan plan, List<RollType> types, Random random)
    {
        var problem = plan.Problem;
        var most = Math.Min(Subproblem.MostRollTypes, types.Count + SpareSources);
        for (var draws = Math.Min(SourceDraws, 2 * (problem.Sources.Length - 1)); draws > 0 && types.Count < most; draws--)
        {
            var source = problem.Sources[random.Next(problem.Sources.Length)];
            if (source.Root.Cut == types[0].Stage.Cut && !types.Exists(type => type.Source == source) && Spare(source) > Demand.Noise)
            {
                types.Add(new RollType(source.Root, source.Width, source) { LeastRun = problem.LeastRun(source) });
            }
        }

        types.ForEach(type => type.Rolls += Spare(type.Source));

        double Spare(Source source) =>
            double.IsInfinity(problem.RollsLeft(source)) ? double.PositiveInfinity : problem.RollsLeft(source) - Used(source);

        double Used(Source source) =>
            plan.Batches.Sum(batch => batch.Pattern.Source.Stock == source.Stock ? batch.StockUsed : 0) / source.Share;
    }

    private static void AddIntermediates(List<Item> items, Slit inner, double count)
    {
        if (IndexOf(items, inner) < 0)
        {
            items.Add(new Item(inner.Width) { Blank = Assembler.Blank(inner.Stage, inner.Width) });
        }

        var item = items[IndexOf(items, inner)];
        item.Least += count;
        item.Most += count;
    }

    private static void AddStrips(List<Item> items, (int Index, Demand Left) demand, List<RollType> types)
    {
        var item = items.Find(other =>
            other.Width == demand.Left.Width && other.Blank is null && AreAlike(other.Demands[0], demand, types));
        if (item is null)
        {
            item = new Item(demand.Left.Width);
            items.Add(item);
        }

        item.Demands.Add(demand);
        item.Least += demand.Left.Least;
        item.Most += demand.Left.Most;
    }

    /// <summary>
    /// Whether two orders can be one item. Sharing the strips out afterwards splits runs, which a least run would forbid.
    /// </summary>
    private static bool AreAlike((int Index, Demand Left) a, (int Index, Demand Left) b, List<RollType> types)
    {
        static bool IsPlain(Demand demand) => demand is { Counted: true, Priced: false, OneGrade: false };
        return IsPlain(a.Left) && IsPlain(b.Left) && types.TrueForAll(type =>
            type.LeastRun <= 1 && StripOf(type.Stage, a.Index, a.Left.Width)?.Cost == StripOf(type.Stage, b.Index, b.Left.Width)?.Cost);
    }
}
