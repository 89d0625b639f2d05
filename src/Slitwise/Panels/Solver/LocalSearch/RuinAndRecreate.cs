using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>
/// Local search. It empties sheets until the plan is cheaper than the best, and then looks for places for their parts, by
/// simulated annealing on the weight of the missing parts less the usable leftover. A part that stays missing gains weight,
/// until it takes the place of parts that are easier to fit. Where shortage is allowed, the weights are the penalties.
/// </summary>
internal sealed class RuinAndRecreate
{
    private const int MovesInAStep = 200;
    private const int MovesPerClockReading = 32;
    private const int EffortOfAMove = 300;

    /// <summary>A missing part weighs at least this many times its area, which is more than the leftover that it frees.</summary>
    private const double LeastWeight = 1.5;

    /// <summary>In each step, a missing part gains this share of its least weight, and all lose a share of what they have gained.</summary>
    private const double WeightGain = 0.05;

    private const double WeightDecay = 0.002;

    /// <summary>The temperature falls between these shares of the mean part's area, again and again.</summary>
    private const double Hottest = 0.1;

    private const double Coldest = 0.02;

    private const int MovesPerPartInACycle = 1000;

    /// <summary>Heat costs some waste on every sheet, so with more parts than this the search runs colder in proportion.</summary>
    private const double FewParts = 300;

    private readonly SearchContext context;
    private readonly PanelInstance instance;
    private readonly EffortCounter effort;
    private readonly FastRandom random;
    private readonly Ruin ruin;
    private readonly Recreate recreate;
    private readonly double[] leastWeights;
    private readonly double[] weights;
    private readonly double meanArea;
    private readonly double costRate;
    private readonly double cycle;
    private readonly double hottest;
    private PanelSolution? start;
    private PlanDraft draft = null!;
    private double cutoff;
    private double budget;

    /// <summary>How far the budget lies below the cutoff, as a share of the gap. Small steps alone never save a whole sheet.</summary>
    private double ambition;

    public RuinAndRecreate(SearchContext context, EffortCounter effort, int seed)
    {
        this.context = context;
        this.effort = effort;
        instance = context.Instance;
        random = new FastRandom(seed);
        var demands = instance.Items.Select((item, i) => new Lot<int>(i, item.Demand)).ToArray();
        var area = demands.Worth(instance.Areas);
        var parts = demands.Sum(lot => (double)lot.Count);
        meanArea = area / parts;
        cycle = MovesPerPartInACycle * Math.Min(parts, FewParts);
        hottest = meanArea * Hottest * Math.Min(1, FewParts / parts);
        costRate = instance.AllowsShortage
            ? 2 * LeastWeight * area / instance.AllPenalties
            : instance.Layouts.Max(layout => layout.Area) / instance.CostUnit;
        leastWeights = instance.AllowsShortage
            ? Array.ConvertAll(instance.Items, item => costRate * item.Penalty)
            : Array.ConvertAll(instance.Areas, each => LeastWeight * each);
        weights = [.. leastWeights];
        ruin = new Ruin(random);
        recreate = new Recreate(instance, weights, costRate, random, effort);
    }

    public IEnumerable<bool> Steps()
    {
        for (var moves = 0L; ; moves += MovesInAStep)
        {
            effort.Add(weights.Length);
            var beginsCycle = moves > 0 && moves % cycle < MovesInAStep;
            if (beginsCycle && instance.HasFineCosts)
            {
                ambition = ambition > 0 ? 0 : random.NextDouble();
                start = null;
            }

            if (start != context.Incumbent.Best)
            {
                start = context.Incumbent.Best!;
                draft = new PlanDraft(instance, start, random);
                effort.Add(EffortOfAMove * draft.Sheets.Sum(sheet => (long)sheet.PartCount));
                Aim();
            }

            var temperature = hottest * Math.Pow(Coldest / Hottest, moves % cycle / cycle);
            for (var move = 0; move < MovesInAStep && ((move + 1) % MovesPerClockReading > 0 || !context.Incumbent.Deadline.Passed); move++)
            {
                Move(temperature);
            }

            Reweigh();
            yield return true;
        }
    }

    /// <summary>Empties the least full sheets until the draft costs no more than a new budget.</summary>
    private void Aim()
    {
        cutoff = context.Incumbent.Cutoff;
        var gap = Math.Clamp(cutoff - context.Incumbent.Bound, 0, instance.CostUnit);
        budget = instance.AllowsShortage ? double.PositiveInfinity : cutoff - (ambition * gap);
        while (draft.Cost > budget && draft.Sheets.Count > 0)
        {
            ruin.Empty(draft, draft.Sheets.MinBy(AreaPerCost)!);
            draft.Commit();
        }

        static double AreaPerCost(SheetDraft sheet) => (sheet.Layout.Area - sheet.FreeArea) / (sheet.Layout.Sheet.Cost + sheet.StripCost);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(double temperature)
    {
        effort.Add(EffortOfAMove);
        ruin.Apply(draft);
        recreate.Apply(draft, budget);
        var change = draft.ChangeInWaste(costRate);
        foreach (var (item, count) in draft.MissingChanges)
        {
            change += count * weights[item];
        }

        var isBest = draft.Cost <= cutoff && (instance.AllowsShortage || draft.PlacesAll);
        if (!isBest && change > -temperature * Math.Log(random.NextDouble()))
        {
            draft.TakeBack();
            return;
        }

        draft.Commit();
        if (isBest)
        {
            var solution = PanelSolution.Of(instance, draft.ToRuns());
            start = context.Incumbent.Offer(solution) ? solution : null;
            effort.Add(EffortOfAMove * draft.Sheets.Sum(sheet => (long)sheet.PartCount));
            Aim();
        }
    }

    private void Reweigh()
    {
        if (instance.AllowsShortage)
        {
            return;
        }

        for (var item = 0; item < weights.Length; item++)
        {
            weights[item] -= WeightDecay * (weights[item] - leastWeights[item]);
        }

        foreach (var item in draft.MissingItems)
        {
            weights[item] += WeightGain * (leastWeights[item] + (meanArea / 2));
        }
    }
}
