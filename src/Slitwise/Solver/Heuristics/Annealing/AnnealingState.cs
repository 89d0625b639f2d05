using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>A place in <see cref="AnnealingState.Rolls"/> with an item whose demand is missed, or with -1 if the roll overflows.</summary>
internal readonly record struct Violation(int Roll, int Item);

/// <summary>
/// The annealer's state: rolls that may overflow and demands that may be missed, each at a penalty of its own weight.
/// Weighs one or two edits together, and makes them if they cost less than a given threshold.
/// </summary>
internal sealed class AnnealingState
{
    private readonly Problem problem;
    private readonly Packer packer;
    private readonly Need[] needs;
    private readonly int[] changed = new int[4 * Roll.MostItems];
    private readonly double[] rollsLeft;
    private int changedCount;
    private double spent;

    public AnnealingState(Problem problem, ItemCatalog catalog, BlockCache cache, double[] worth)
    {
        (this.problem, ItemCatalog, First, Second) = (problem, catalog, new Edit(catalog, cache), new Edit(catalog, cache));
        packer = cache.Packer;
        (needs, rollsLeft, Cost) = (new Need[problem.Demands.Length], (double[])problem.Available.Clone(), problem.FixedCost);
        for (var d = 0; d < needs.Length; d++)
        {
            var demand = problem.Demands[d];
            needs[d] = new Need
            {
                Least = demand.ShortCost > 0 ? 0 : demand.Least - 1e-10,
                Most = demand.Covered ? double.PositiveInfinity : Math.Max(0, demand.Most) + 1e-10,
                Worth = worth[d],
                Costs = demand.Priced || demand.ShortCost > 0,
            };
            Cost += demand.CostOf(0);
            Faults += needs[d].Least > 0 ? 1 : 0;
        }
    }

    public ItemCatalog ItemCatalog { get; }

    public List<Roll> Rolls { get; } = [];

    /// <summary>As of the last <see cref="FindViolations"/>.</summary>
    public List<Violation> Violations { get; } = [];

    public Edit First { get; }

    public Edit Second { get; }

    /// <summary>What any fault counts for at least, however small it is. Takes effect at the next <see cref="Reweigh"/>.</summary>
    public double LeastPenalty { get; set; }

    /// <summary>Without penalties.</summary>
    public double Cost { get; private set; }

    /// <summary>Rolls that overflow and demands that are missed.</summary>
    public int Faults { get; private set; }

    /// <summary>What the overflows and the misses are worth together.</summary>
    public double Missing => Rolls.Sum(roll => roll.Overflow) + needs.Sum(need => need.Worth * Miss(need, need.Made));

    /// <summary>What the rolls alone may cost; a roll is not swapped for a dearer one past this.</summary>
    public double Budget { get; init; } = double.PositiveInfinity;

    public bool Affords(double dearer) => dearer <= 0 || spent + dearer <= Budget;

    public bool HasRoll(Source source) => rollsLeft[source.Stock] >= 1;

    /// <summary>Adds a roll with the source and items of another, unless it has too many pieces or the stock has run out.</summary>
    public void Add(Roll model)
    {
        var roll = new Roll(model.Source, model.Offer, ItemCatalog.Blocks);
        First.Begin(roll);
        Array.ForEach(model.Items[..model.Count], item => First.Add(item));
        if (First.InCount > 0 && Try(false, double.PositiveInfinity))
        {
            Rolls.Add(roll);
        }
    }

    /// <summary>The sources and items of the rolls.</summary>
    public List<Roll> Copy() => Rolls.ConvertAll(roll =>
    {
        var copy = new Roll(roll.Source, roll.Offer, 0) { Count = roll.Count };
        roll.Items.CopyTo(copy.Items, 0);
        return copy;
    });

    /// <summary>What changing one demand's amount alone adds to the penalty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shift(int demand, double amount)
    {
        ref var need = ref needs[demand];
        return Penalty(need, need.Made + amount) - need.Penalty;
    }

    /// <summary>Weighs <see cref="First"/>, and <see cref="Second"/> too if asked.</summary>
    public bool Try(bool both, double threshold)
    {
        changedCount = 0;
        Note(First);
        if (both)
        {
            Note(Second);
        }

        var (cost, penalty) = (0.0, 0.0);
        for (var i = 0; i < changedCount; i++)
        {
            ref var need = ref needs[changed[i]];
            penalty += Penalty(need, need.Next) - need.Penalty;
            cost += need.Costs ? problem.Demands[changed[i]].CostOf(need.Next) - problem.Demands[changed[i]].CostOf(need.Made) : 0;
        }

        var relief = both ? Second.Relief : 0;
        var taken = cost + penalty - First.Relief - relief < threshold && Weigh(First, ref cost, ref penalty)
            && (!both || (cost + penalty - relief < threshold && Weigh(Second, ref cost, ref penalty)))
            && cost + penalty < threshold && InStock(both);
        for (var i = 0; i < changedCount; i++)
        {
            ref var need = ref needs[changed[i]];
            need.Changed = false;
            if (taken)
            {
                Faults += (Miss(need, need.Next) > 0 ? 1 : 0) - (Miss(need, need.Made) > 0 ? 1 : 0);
                (need.Made, need.Penalty) = (need.Next, Penalty(need, need.Next));
            }
        }

        if (taken)
        {
            Cost += cost;
            Commit(First);
            if (both)
            {
                Commit(Second);
            }
        }

        return taken;
    }

    /// <summary>Raises the weight of each fault by a factor, and lets the others sink towards a least weight.</summary>
    public void Reweigh(double rise, double fall, double least)
    {
        foreach (ref var need in needs.AsSpan())
        {
            need.Weight = Math.Clamp(need.Weight * (Miss(need, need.Made) > 0 ? rise : fall), least, 1000);
            need.Penalty = Penalty(need, need.Made);
        }

        foreach (var roll in Rolls)
        {
            roll.Weight = Math.Clamp(roll.Weight * (roll.Overflow > 0 ? rise : fall), least, 1000);
            roll.Penalty = Charge(roll.Weight, roll.Overflow);
        }
    }

    /// <summary>Puts rolls whose strips yield alike next to each other, since trades between those upset demands least.</summary>
    public void Sort(bool byGrade)
    {
        Rolls.Sort((a, b) => byGrade && a.Source.Grade != b.Source.Grade ? a.Source.Grade.CompareTo(b.Source.Grade) : a.Offer.RelativeYield.CompareTo(b.Offer.RelativeYield));
    }

    /// <summary>Lists anew where the faults are.</summary>
    public void FindViolations()
    {
        Violations.Clear();
        for (var r = 0; r < Rolls.Count; r++)
        {
            var roll = Rolls[r];
            for (var place = 0; place < roll.Count; place++)
            {
                if (needs[ItemCatalog.Items[roll.Items[place]].Demand].Penalty > 0 || (roll.Overflow > 0 && place % 4 == 0))
                {
                    Violations.Add(new Violation(r, roll.Overflow > 0 && place % 4 == 0 ? -1 : roll.Items[place]));
                }
            }
        }
    }

    public Solution? ToSolution()
    {
        var patterns = Rolls.Where(roll => roll.Count > 0).Select(roll => roll.ToPattern(packer)).ToList();
        return patterns.Contains(null) ? null : Solution.Tidy(problem, patterns.Select(pattern => new Batch(pattern!, 1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Miss(in Need need, double made) => double.MaxNative(0, double.MaxNative(need.Least - made, made - need.Most));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Penalty(in Need need, double made) => Charge(need.Weight, need.Worth * Miss(need, made));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Charge(double weight, double miss) => weight * (miss + double.MinNative(LeastPenalty, 1e6 * miss));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Weigh(Edit edit, ref double cost, ref double penalty)
    {
        if (!edit.Weigh())
        {
            return false;
        }

        cost += edit.Cost - edit.Roll.Cost;
        penalty += Charge(edit.Roll.Weight, edit.Overflow) - edit.Roll.Penalty;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(Edit edit)
    {
        for (var i = 0; i < edit.OutCount; i++)
        {
            var item = edit.Roll.Items[edit.Out[i]];
            Note(ItemCatalog.Items[item].Demand, -edit.Roll.Offer.Yields[item]);
        }

        for (var i = 0; i < edit.InCount; i++)
        {
            Note(ItemCatalog.Items[edit.In[i]].Demand, edit.Offer.Yields[edit.In[i]]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(int demand, double amount)
    {
        ref var need = ref needs[demand];
        if (!need.Changed)
        {
            (need.Changed, need.Next, changed[changedCount++]) = (true, need.Made, demand);
        }

        need.Next += amount;
    }

    private bool InStock(bool both)
    {
        Draw(First, 1);
        Draw(Second, both ? 1 : 0);
        var enough = rollsLeft[First.Source.Stock] >= 0 && (!both || rollsLeft[Second.Source.Stock] >= 0);
        Draw(First, enough ? 0 : -1);
        Draw(Second, both && !enough ? -1 : 0);
        return enough;
    }

    private void Draw(Edit edit, int times)
    {
        if (times != 0)
        {
            rollsLeft[edit.Roll.Source.Stock] += edit.Roll.Count > 0 ? times : 0;
            rollsLeft[edit.Source.Stock] -= edit.Roll.Count - edit.OutCount + edit.InCount > 0 ? times : 0;
        }
    }

    private void Commit(Edit edit)
    {
        Faults += (edit.Overflow > 0 ? 1 : 0) - (edit.Roll.Overflow > 0 ? 1 : 0);
        spent -= edit.Roll.Count > 0 ? edit.Roll.Source.Cost : 0;
        edit.Commit();
        spent += edit.Roll.Count > 0 ? edit.Roll.Source.Cost : 0;
        edit.Roll.Penalty = Charge(edit.Roll.Weight, edit.Overflow);
    }

    private struct Need
    {
        public double Least, Most, Made, Next, Worth, Weight, Penalty;
        public bool Changed, Costs;
    }
}
