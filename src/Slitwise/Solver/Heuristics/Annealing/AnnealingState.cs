using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.Heuristics.Annealing.AnnealingParameters;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>
/// A place in <see cref="AnnealingState.Rolls"/> with an item whose demand is missed, or with -1 if the roll does not fit.
/// </summary>
internal readonly record struct Violation(int Roll, int Item);

/// <summary>
/// The annealer's state: rolls that may not fit and demands that may be missed, each at a penalty of its own weight.
/// Weighs one or two edits together, and makes them if they add less than a given threshold to the energy.
/// </summary>
/// <remarks>
/// energy = cost + the sum, over rolls and demands, of weight * (worth of the miss + <see cref="LeastPenalty"/> if there is one).
/// Priced shortage is such a miss too, at a weight of at most its price: at its full price from the start, nothing could move.
/// </remarks>
internal sealed class AnnealingState
{
    /// <summary>A roll that does not fit is listed as a violation once for every so many of its strips.</summary>
    private const int StripsPerRollViolation = 4;

    /// <summary>Makes the least penalty apply to any real miss, without a branch.</summary>
    private const double Steep = 1e6;

    private readonly Problem problem;
    private readonly Packer packer;
    private readonly Need[] needs;
    private readonly int[] changed = new int[4 * Roll.MostItems];
    private readonly double[] rollsLeft;
    private int changedCount, shortNeeds;
    private bool hasGrades;
    private double cost, shortageCost, spent;

    public AnnealingState(Problem problem, ItemCatalog catalog, BlockCache cache, double[] worth)
    {
        this.problem = problem;
        Catalog = catalog;
        First = new Edit(catalog, cache);
        Second = new Edit(catalog, cache);
        packer = cache.Packer;
        rollsLeft = (double[])problem.Available.Clone();
        needs = [.. problem.Demands.Select((demand, d) => new Need(demand, worth[d]))];
        cost = problem.FixedCost + problem.Demands.Sum(demand => demand.CostOfExcess(0));
        shortageCost = needs.Sum(need => need.ShortCost * need.Lack(0));
        shortNeeds = needs.Count(need => need.Lack(0) > 0);
        Faults = needs.Sum(need => need.Faults(0));
        HasPricedShortage = Array.Exists(needs, need => need.ShortCost > 0);
    }

    public ItemCatalog Catalog { get; }

    public List<Roll> Rolls { get; } = [];

    /// <summary>As of the last <see cref="FindViolations"/>.</summary>
    public List<Violation> Violations { get; } = [];

    public Edit First { get; }

    public Edit Second { get; }

    /// <summary>What any miss counts for at least, however small it is. Takes effect at the next <see cref="Reweigh"/>.</summary>
    public double LeastPenalty { get; set; }

    /// <summary>The cost with priced shortage, and without penalties.</summary>
    public double Total => cost + shortageCost;

    /// <summary>Rolls that do not fit and amounts that no solution has.</summary>
    public int Faults { get; private set; }

    /// <summary>Whether it is a solution with nothing short.</summary>
    public bool IsMet => Faults == 0 && shortNeeds == 0;

    public bool HasPricedShortage { get; }

    /// <summary>What the faults are worth together.</summary>
    public double Missing => Rolls.Sum(roll => roll.Misfit) + needs.Sum(need => need.Faults(need.Made) * need.Worth * need.Miss(need.Made));

    /// <summary>What the rolls alone may cost; a roll is not swapped for a dearer one past this.</summary>
    public double Budget { get; init; } = double.PositiveInfinity;

    public bool Affords(double dearer) => dearer <= 0 || spent + dearer <= Budget;

    public bool HasRoll(Source source) => rollsLeft[source.Stock] >= source.Share;

    /// <summary>
    /// Gives each one-grade demand the grade that most of it has on some rolls, or if it is on none, the first that can make it.
    /// </summary>
    public void ChooseGrades(List<Roll> rolls)
    {
        hasGrades = Array.Exists(problem.Demands, demand => demand.OneGrade);
        var made = new Dictionary<(int Demand, int Grade), double>();
        foreach (var roll in hasGrades ? rolls : [])
        {
            roll.Offer.Offered.ForEach(item => made.TryAdd((Catalog.Items[item].Demand, roll.Source.Grade), 0));
            Array.ForEach(
                roll.Items[..roll.Count], item => made[(Catalog.Items[item].Demand, roll.Source.Grade)] += roll.Offer.Yields[item]);
        }

        foreach (var byGrade in made.GroupBy(entry => entry.Key.Demand).Where(same => problem.Demands[same.Key].OneGrade))
        {
            needs[byGrade.Key].Grade = byGrade.MaxBy(entry => entry.Value).Key.Grade;
        }
    }

    /// <summary>Adds a roll with the source and items of another, unless it has too many pieces or the stock has run out.</summary>
    public void Add(Roll model)
    {
        var roll = new Roll(model.Source, model.Offer, Catalog.Blocks);
        First.Begin(roll);
        Array.ForEach(model.Items[..model.Count], item => _ = HasGrade(item, model.Source) && First.Add(item));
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

    /// <summary>Weighs <see cref="First"/>, and <see cref="Second"/> too if asked, and returns whether they were made.</summary>
    public bool Try(bool both, double threshold)
    {
        if (hasGrades && !(KeepsGrades(First) && (!both || KeepsGrades(Second))))
        {
            return false;
        }

        changedCount = 0;
        Note(First);
        if (both)
        {
            Note(Second);
        }

        var extraCost = 0.0;
        var penalty = 0.0;
        for (var i = 0; i < changedCount; i++)
        {
            ref var need = ref needs[changed[i]];
            need.Changed = false;
            penalty += Penalty(need, need.Next) - need.Penalty;
            if (need.IsPriced)
            {
                ref readonly var demand = ref problem.Demands[changed[i]];
                extraCost += demand.CostOfExcess(need.Next) - demand.CostOfExcess(need.Made);
            }
        }

        // Packing a roll is the dear part, so each is weighed only while the most that it could save would be enough.
        var relief = both ? Second.Relief : 0;
        var taken = extraCost + penalty - First.Relief - relief < threshold && Weigh(First, ref extraCost, ref penalty)
            && (!both || (extraCost + penalty - relief < threshold && Weigh(Second, ref extraCost, ref penalty)))
            && extraCost + penalty < threshold && (!Catalog.HasLanes || FitLanes(both, threshold - extraCost - penalty)) && InStock(both);
        if (taken)
        {
            cost += extraCost;
            CommitNeeds();
            Commit(First);
            if (both)
            {
                Commit(Second);
            }
        }

        return taken;
    }

    /// <summary>Raises the weight of each violation by a factor, and lets the others sink towards a least weight.</summary>
    /// <param name="rise">The factor.</param>
    /// <param name="least">The least weight.</param>
    /// <param name="mending">Puts all weights at their highest, so that rules are kept even at the price of shortage.</param>
    public void Reweigh(double rise, double least, bool mending)
    {
        var floor = mending ? MostWeight : least;
        foreach (ref var need in needs.AsSpan())
        {
            var mayBeShort = need.ShortCost > 0 && need.Required < need.Least && need.Made >= need.Required;
            var highest = mayBeShort ? Math.Min(MostWeight / 4, need.ShortCost / need.Worth) : MostWeight;
            need.Weight = Math.Min(highest, Math.Max(floor, need.Weight * (need.Miss(need.Made) > 0 ? rise : Fall)));
            need.ExcessWeight = mayBeShort ? Math.Max(floor, need.Weight) : need.Weight;
            need.Penalty = Penalty(need, need.Made);
        }

        foreach (var roll in Rolls)
        {
            roll.Weight = Math.Clamp(roll.Weight * (roll.Misfit > 0 ? rise : Fall), floor, MostWeight);
            roll.Penalty = Charge(roll.Weight, roll.Misfit);
        }
    }

    /// <summary>Puts rolls whose strips yield alike next to each other, since trades between those upset demands least.</summary>
    public void Sort(bool byGrade) => Rolls.Sort((a, b) => byGrade && a.Source.Grade != b.Source.Grade
        ? a.Source.Grade.CompareTo(b.Source.Grade)
        : a.Offer.RelativeYield.CompareTo(b.Offer.RelativeYield));

    /// <summary>Lists anew where the violations are.</summary>
    public void FindViolations()
    {
        Violations.Clear();
        for (var r = 0; r < Rolls.Count; r++)
        {
            var roll = Rolls[r];
            for (var place = 0; place < roll.Count; place++)
            {
                if (roll.Misfit > 0 && place % StripsPerRollViolation == 0)
                {
                    Violations.Add(new Violation(r, -1));
                }
                else if (needs[Catalog.Items[roll.Items[place]].Demand].Penalty > 0)
                {
                    Violations.Add(new Violation(r, roll.Items[place]));
                }
            }
        }

        // A demand that has no strip yet is on no roll, so it is listed with the first.
        for (var item = 0; shortNeeds > 0 && item < Catalog.Items.Length; item++)
        {
            if (needs[Catalog.Items[item].Demand] is { Made: < Demand.Noise, Penalty: > 0 })
            {
                Violations.Add(new Violation(item % Rolls.Count, item));
            }
        }
    }

    public Solution? ToSolution()
    {
        var patterns = Rolls.Where(roll => roll.Count > 0).Select(roll => roll.ToPattern(packer)).ToList();
        return patterns.Contains(null) ? null : Solution.Tidy(problem, patterns.Select(pattern => new Batch(pattern!, 1)));
    }

    /// <summary>Lanes are dear to pack, so they are looked at last. Returns whether what they add to the penalty is allowed.</summary>
    private bool FitLanes(bool both, double allowed) =>
        (allowed -= LanePenalty(First)) > 0 && (!both || allowed - LanePenalty(Second) > 0);

    private double LanePenalty(Edit edit)
    {
        var before = Charge(edit.Roll.Weight, edit.Misfit);
        edit.WeighLanes();
        return Charge(edit.Roll.Weight, edit.Misfit) - before;
    }

    private bool HasGrade(int item, Source source) => (needs[Catalog.Items[item].Demand].Grade ?? source.Grade) == source.Grade;

    private bool KeepsGrades(Edit edit)
    {
        for (var i = 0; i < edit.InCount; i++)
        {
            if (!HasGrade(edit.In[i], edit.Source))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Penalty(in Need need, double made) =>
        Charge(made > need.Most ? need.ExcessWeight : need.Weight, need.Worth * need.Miss(made));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Charge(double weight, double miss) => weight * (miss + double.MinNative(LeastPenalty, Steep * miss));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Weigh(Edit edit, ref double extraCost, ref double penalty)
    {
        if (!edit.Weigh())
        {
            return false;
        }

        extraCost += edit.Cost - edit.Roll.Cost;
        penalty += Charge(edit.Roll.Weight, edit.Misfit) - edit.Roll.Penalty;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(Edit edit)
    {
        for (var i = 0; i < edit.OutCount; i++)
        {
            var item = edit.Roll.Items[edit.Out[i]];
            Note(Catalog.Items[item].Demand, -edit.Roll.Offer.Yields[item]);
        }

        for (var i = 0; i < edit.InCount; i++)
        {
            Note(Catalog.Items[edit.In[i]].Demand, edit.Offer.Yields[edit.In[i]]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(int demand, double amount)
    {
        ref var need = ref needs[demand];
        if (!need.Changed)
        {
            need.Changed = true;
            need.Next = need.Made;
            changed[changedCount++] = demand;
        }

        need.Next += amount;
    }

    /// <summary>Draws the edits' rolls from the stock, or returns false and leaves it as it was.</summary>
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
            rollsLeft[edit.Roll.Source.Stock] += edit.Roll.Count > 0 ? times * edit.Roll.Source.Share : 0;
            rollsLeft[edit.Source.Stock] -= edit.Roll.Count - edit.OutCount + edit.InCount > 0 ? times * edit.Source.Share : 0;
        }
    }

    private void CommitNeeds()
    {
        for (var i = 0; i < changedCount; i++)
        {
            ref var need = ref needs[changed[i]];
            var lack = need.Lack(need.Made);
            var nextLack = need.Lack(need.Next);
            Faults += need.Faults(need.Next) - need.Faults(need.Made);
            shortNeeds += (nextLack > 0 ? 1 : 0) - (lack > 0 ? 1 : 0);
            shortageCost += need.ShortCost * (nextLack - lack);
            need.Made = need.Next;
            need.Penalty = Penalty(need, need.Next);
        }
    }

    private void Commit(Edit edit)
    {
        Faults += (edit.Misfit > 0 ? 1 : 0) - (edit.Roll.Misfit > 0 ? 1 : 0);
        spent -= edit.Roll.Count > 0 ? edit.Roll.Source.Cost : 0;
        edit.Commit();
        spent += edit.Roll.Count > 0 ? edit.Roll.Source.Cost : 0;
        edit.Roll.Penalty = Charge(edit.Roll.Weight, edit.Misfit);
    }
}
