using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>The first plan: fills one roll at a time with what is left to make, wide strips first, and repeats it while it fits.</summary>
internal sealed class Greedy
{
    /// <summary>
    /// A roll is filled well from a few dozen demands. A sixth are the widest left, and a sixth those of the widest's group.
    /// </summary>
    private const int MostDemands = 48, MostOfOneKind = MostDemands / 6;

    /// <summary>The sources tried for each roll; more only while none has given a pattern.</summary>
    private const int MostSources = 6, MostSourcesInVain = 8 * MostSources;

    /// <summary>A strip is worth its share of the width, a little more for being wide, and more still for being the widest left.</summary>
    private const double WidthBonus = 0.1, WidestBonus = 0.2;

    /// <summary>For each knapsack; more where a roll must be full, since then any pattern at all is hard to find.</summary>
    private const long Effort = 20_000, EffortIfFull = 200_000;

    /// <summary>A pattern may be this share of a roll from the best.</summary>
    private const double Slack = 0.005;

    /// <summary>The worth that is left to strips after which a demand can no longer land in its window.</summary>
    private const double StrandedWorth = 0.01;

    private const int MostStripsToBackOff = 64, MostGroupsOnARoll = 4;

    private readonly Problem left;
    private readonly Knapsack knapsack;
    private readonly Prices prices;
    private readonly Random random;

    /// <summary>The demands still to be made, the dearest to leave short and then the widest last.</summary>
    private readonly List<int> open;
    private readonly Dictionary<string, List<int>> openByGroup;
    private readonly bool[] stuck;

    private Greedy(Problem problem, Knapsack knapsack, Random random)
    {
        left = problem.After([]);
        this.knapsack = knapsack;
        this.random = random;
        prices = new Prices(left.Demands.Length, left.Job.Groups.Count)
        {
            CostWeight = 0,
            Accepts = pattern => left.Allows(pattern, pattern.Source.LeastRun),
        };
        stuck = new bool[left.Demands.Length];
        var wanted = Enumerable.Range(0, left.Demands.Length).Where(IsOpen);
        open = [.. wanted.OrderByDescending(Urgency).ThenByDescending(d => left.Demands[d].Width).Reverse()];
        openByGroup = open.AsEnumerable()
            .Reverse()
            .GroupBy(d => left.Job.Orders[d].Group ?? "")
            .ToDictionary(same => same.Key, same => same.ToList());
    }

    /// <summary>Offers a plan to the incumbent, or leaves a partial one there.</summary>
    public static void Offer(Incumbent incumbent, Knapsack knapsack, Random random, Deadline deadline)
    {
        using var scope = incumbent.Problem.Log.Enter(Technique.Greedy);
        var batches = new Greedy(incumbent.Problem, knapsack, random).Run(deadline);
        incumbent.Partial = deadline.Passed && batches.Count < incumbent.Partial.Count ? incumbent.Partial : batches;
        incumbent.Offer(Solution.Tidy(incumbent.Problem, batches));
    }

    /// <summary>Whether so much leaves a rest that no further strips can bring into the window.</summary>
    private static bool Strands(in Demand demand, double made, Source source)
    {
        var strips = Math.Max(source.LeastRun, source.Divisible ? 0 : Math.Ceiling((demand.Least - made) / demand.BestYield));
        return demand.IsShort(made) && strips * demand.LeastYield > demand.Most - made + Demand.Noise;
    }

    private bool IsOpen(int d) => !stuck[d] && left.Demands[d].Needed;

    /// <summary>
    /// The price of shortage for each unit of width, by its order of magnitude, so that like prices leave it to the width.
    /// </summary>
    private double Urgency(int d) =>
        left.Demands[d] is { ShortCost: > 0 } demand
            ? Math.Floor(Math.Log10(demand.ShortCost * demand.BestYield / demand.Width))
            : double.MaxValue;

    private List<Batch> Run(Deadline deadline)
    {
        var batches = new List<Batch>();
        while (!deadline.Passed && Widest() is { } widest)
        {
            // The widest strip alone is a poor pattern, but easy to find.
            if ((BestPattern(Choose(widest), widest, deadline) ?? BestPattern([widest], widest, deadline)) is not { } pattern)
            {
                stuck[widest] = true;
                continue;
            }

            var batch = new Batch(pattern, Repeats(pattern, RunLength(widest, pattern.Source)));
            batches.Add(batch);
            TakeOff(batch);
        }

        return batches;
    }

    private int? Widest()
    {
        while (open.Count > 0 && !IsOpen(open[^1]))
        {
            open.RemoveAt(open.Count - 1);
        }

        return open.Count > 0 ? open[^1] : null;
    }

    /// <summary>In place, since a copy of the problem for each roll would cost more than filling it.</summary>
    private void TakeOff(Batch batch)
    {
        var source = batch.Pattern.Source;
        left.Available[source.Stock] -= batch.StockUsed;
        if (left.Passes?[source.Stock] is { } rule)
        {
            left.Passes[source.Stock] = rule with { RunsLeft = rule.RunsLeft - 1 };
        }

        foreach (var output in batch.Pattern.Outputs)
        {
            left.Demands[output.Demand] = left.Demands[output.Demand].After(output.Amount * batch.Count, source.Grade);
        }
    }

    private List<int> Choose(int widest)
    {
        // Closed demands are swept out only now and then, so that a roll takes no longer in a larger book.
        if (open.Count <= MostDemands * MostDemands || random.Next(open.Count) < MostDemands)
        {
            open.RemoveAll(d => !IsOpen(d));
        }

        if (open.Count <= MostDemands)
        {
            return [.. open, .. Fillers()];
        }

        var chosen = new HashSet<int>(Enumerable.Range(1, open.Count).Select(place => open[^place]).Where(IsOpen).Take(MostOfOneKind));
        if (left.Job.Orders[widest].Group is { } group)
        {
            openByGroup[group].RemoveAll(d => !IsOpen(d));
            chosen.UnionWith(openByGroup[group].TakeLast(MostOfOneKind));
        }

        for (var tries = MostDemands * MostDemands; chosen.Count < MostDemands && tries > 0; tries--)
        {
            if (open[random.Next(open.Count)] is var d && IsOpen(d))
            {
                chosen.Add(d);
            }
        }

        return [.. chosen];
    }

    /// <summary>Demands that are met but have room for more. They fill out a roll that may not have much trim.</summary>
    private IEnumerable<int> Fillers() => Array.TrueForAll(left.Sources, source => source.Root.IsDownwardClosed) ? []
        : Enumerable.Range(0, left.Demands.Length).Where(d => !IsOpen(d) && left.Demands[d].Open).Take(MostDemands);

    private Pattern? BestPattern(List<int> chosen, int widest, Deadline deadline)
    {
        var sources = Array.FindAll(left.Sources, source =>
            left.HasRolls(source) && left.HasRuns(source) && left.RollsLeft(source) >= source.LeastRun
            && MostStrips(widest, source, RunLength(widest, source)) > 0);
        random.Shuffle(sources);
        Pattern? best = null;
        var bestWorth = 0.0;
        for (var s = 0; s < Math.Min(sources.Length, best is null ? MostSourcesInVain : MostSources); s++)
        {
            if (Fill(sources[s], chosen, widest, deadline) is { IsEmpty: false } pattern
                && Worth(pattern) is var worth
                && worth > bestWorth)
            {
                best = pattern;
                bestWorth = worth;
            }
        }

        chosen.ForEach(d => prices.Most[d] = 0);
        return best;
    }

    private Pattern? Fill(Source source, List<int> chosen, int widest, Deadline deadline)
    {
        var cheapest = double.PositiveInfinity;
        foreach (var d in chosen)
        {
            var width = (double)left.Demands[d].Width / source.Width;
            prices.Most[d] = MostStrips(d, source, RunLength(widest, source));
            prices.PerStrip[d] = left.Demands[d].Needed ? width * (1 + (WidthBonus * width) + (d == widest ? WidestBonus : 0)) : 0;
            cheapest = left.Demands[d].Needed ? Math.Min(cheapest, prices.PerStrip[d]) : cheapest;
        }

        // The intermediates above a strip may not cost more than the narrowest is worth, or that strip would never be cut.
        var mostForOne = cheapest / (1 + Math.Min(prices.PerIntermediate.Length, MostGroupsOnARoll));
        for (var g = 0; g < prices.PerIntermediate.Length; g++)
        {
            prices.PerIntermediate[g] = -Math.Min(mostForOne, (double)left.Job.Groups[g].Cost / (source.Cost + double.Epsilon));
        }

        knapsack.Load(source, prices);
        var mustBeFull = !source.Root.IsDownwardClosed;
        return knapsack.Best(0, mustBeFull ? EffortIfFull : Effort, deadline, refine: mustBeFull, Slack).Pattern;
    }

    /// <summary>The least run, or one long enough to finish the demand where two runs would be too much.</summary>
    private double RunLength(int d, Source source)
    {
        ref readonly var demand = ref left.Demands[d];
        var run = source.LeastRun;
        var yield = source.YieldOf(d);
        var needsOneRun = run > source.LeastStep && yield > 0 && demand.Most < 2 * run * yield;
        var finishing = source.Divisible ? demand.Least / yield : Math.Ceiling((demand.Least - Demand.Noise) / yield);
        return needsOneRun ? Math.Max(run, Math.Min(finishing, left.RollsLeft(source))) : run;
    }

    /// <summary>Backs off from a number of strips that would strand the demand.</summary>
    private int MostStrips(int d, Source source, double run)
    {
        ref readonly var demand = ref left.Demands[d];
        var yield = source.YieldOf(d);
        var most = yield == 0 ? 0 : demand.MostStrips(source, yield, run);

        // More strips than meet the demand are worth nothing, and are allowed only where a roll may need them to be full.
        if (most > 0 && source is { Divisible: false, Root.IsDownwardClosed: true })
        {
            most = (int)Math.Min(most, Math.Ceiling((demand.Least - Demand.Noise) / (yield * run)));
        }

        var fitting = most;
        while (most is > 0 and < MostStripsToBackOff && !source.Divisible && Strands(demand, most * yield * run, source))
        {
            most--;
        }

        // In a partial plan, some is better than none.
        return most == 0 && demand.ShortCost > 0 ? fitting : most;
    }

    /// <summary>The width of the strips that are wanted, for each unit of cost.</summary>
    private double Worth(Pattern pattern)
    {
        var wanted = 0.0;
        foreach (var output in pattern.Outputs)
        {
            ref readonly var demand = ref left.Demands[output.Demand];
            var useful = pattern.Source.Divisible && demand.Needed ? output.Amount : Math.Min(output.Amount, demand.Least);
            wanted += useful / demand.BestYield * demand.Width * (
                Strands(demand, output.Amount * pattern.Source.LeastRun, pattern.Source) ? StrandedWorth : 1);
        }

        return wanted / (pattern.Cost + Tolerances.Improvement);
    }

    /// <summary>Until the first of its open demands is met, or so long as it strands none.</summary>
    private double Repeats(Pattern pattern, double run)
    {
        var count = left.RollsLeft(pattern.Source);
        foreach (var output in pattern.Outputs)
        {
            ref readonly var demand = ref left.Demands[output.Demand];
            count = Math.Min(count, (demand.Needed ? Math.Min(demand.Least, demand.Most) : demand.Most) / output.Amount);
        }

        count = pattern.Source.Divisible ? count : Math.Floor(count + Demand.Noise);
        while (run > pattern.Source.LeastStep && count > run && Array.Exists(pattern.Outputs, IsStranded))
        {
            count -= pattern.Source.Divisible ? run : 1;
        }

        return Math.Max(run, count);

        bool IsStranded(Output output) => Strands(left.Demands[output.Demand], output.Amount * count, pattern.Source);
    }
}
