using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>
/// Plans a very large order book in sections of whole groups, each compiled as a small problem of its own. A hundred orders
/// already combine nearly as well as a thousand, and are planned many times sooner. All sections get a greedy plan first, so that
/// there is a whole plan early, and then a dive each.
/// </summary>
internal sealed class Sections(Incumbent incumbent, Knapsack knapsack, EffortCounter counter, Random random)
{
    private const int DemandsEach = 110, FewestSections = 3;

    /// <summary>The share of its cost that a section's dive may lose for speed.</summary>
    private const double AllowedLoss = 5e-4;

    /// <summary>Rounds each section's share of limited stock up.</summary>
    private const double AlmostOne = 0.999;

    /// <summary>The plan is put together this often in a pass of dives, since that takes as long as the book is.</summary>
    private const int OffersPerPass = 16;

    private readonly List<Section> sections = [];

    private Problem Problem => incumbent.Problem;

    public static bool Suits(Problem problem) =>
        problem.Demands.Count(demand => demand.Needed) > FewestSections * DemandsEach
        && problem.Passes is null && problem.Switches.IsOn(Technique.Sections);

    /// <summary>Gives each section a greedy plan, from its share of the stock that is left.</summary>
    public IEnumerable<bool> FirstPass()
    {
        var split = Split();
        var available = (double[])Problem.Available.Clone();
        var loadLeft = split.Sum(Load);
        foreach (var demands in split.TakeWhile(_ => !incumbent.Deadline.Passed))
        {
            var section = new Section(Compile(demands, ShareOf(available, Load(demands) / loadLeft)));
            using var local = new Incumbent(section.Problem, incumbent.Deadline);
            Greedy.Offer(local, knapsack, random, local.Deadline);
            Adopt(section, local.Best?.Batches ?? local.Partial, local.Best);
            sections.Add(section);
            section.Batches.ForEach(batch => available[batch.Pattern.Source.Stock] -= batch.StockUsed);
            loadLeft -= Load(demands);
            yield return true;
        }

        incumbent.Partial = [.. sections.SelectMany(section => section.Batches)];
        Offer();
    }

    /// <summary>Dives on each section, with the stock that it has and its share of what no section uses.</summary>
    public IEnumerable<bool> SecondPass()
    {
        var spare = Problem.After(sections.SelectMany(section => section.Batches)).Available;
        foreach (var (s, section) in sections.Index())
        {
            section.Batches.ForEach(batch => spare[batch.Pattern.Source.Stock] += batch.StockUsed);
            var own = ShareOf(spare, 1.0 / (sections.Count - s));
            foreach (var ofStock in section.Batches.GroupBy(batch => batch.Pattern.Source.Stock))
            {
                own[ofStock.Key] = Math.Min(spare[ofStock.Key], own[ofStock.Key] + ofStock.Sum(batch => batch.StockUsed));
            }

            foreach (var step in Dive(section, own))
            {
                yield return step;
            }

            section.Batches.ForEach(batch => spare[batch.Pattern.Source.Stock] -= batch.StockUsed);
            if ((sections.Count - 1 - s) % (1 + (sections.Count / OffersPerPass)) == 0)
            {
                Offer();
            }
        }
    }

    /// <summary>A share of each limited stock, in whole rolls.</summary>
    private static double[] ShareOf(double[] available, double share)
    {
        var carry = AlmostOne;
        return Array.ConvertAll(available, rolls =>
        {
            if (!double.IsFinite(rolls))
            {
                return rolls;
            }

            carry += rolls * share;
            var given = Math.Min(rolls, Math.Floor(carry));
            carry -= given;
            return given;
        });
    }

    private IEnumerable<bool> Dive(Section section, double[] available)
    {
        using var local = new Incumbent(section.Problem with { Available = available }, incumbent.Deadline);
        local.Offer(section.Best);
        var expressions = new RowExpressions(local.Problem, forBranching: false);
        using var relaxation = new ColumnGenerator(local.Problem, expressions, knapsack, counter);
        relaxation.CapPrices();
        var dive = new Dive(relaxation, expressions, local, counter, random) { AllowedLoss = AllowedLoss };
        foreach (var step in dive.Run(null, tries: 1, effort: 0, noise: 0))
        {
            yield return step;
        }

        if (local.Best is { } best && best != section.Best)
        {
            Adopt(section, best.Batches, best);
        }
    }

    private void Offer() => incumbent.Offer(Solution.Tidy(Problem, sections.SelectMany(section => section.Batches)));

    private void Adopt(Section section, IEnumerable<Batch> batches, Solution? best)
    {
        section.Best = best;
        section.Batches = Runs.ToBatches(Problem, Runs.Of(section.Problem, batches));
    }

    private double Load(List<int> demands) => demands.Sum(d => Problem.Demands[d].Least * Problem.Demands[d].Width);

    /// <summary>The same stock serves a demand in its section as in the whole, so its unit is the same.</summary>
    private Problem Compile(List<int> demands, double[] available)
    {
        var job = Problem.Job with { Orders = [.. demands.Select(d => Problem.Job.Orders[d])], Locked = [] };
        return ProblemCompiler.Compile(job) with
        {
            Demands = [.. demands.Select(d => Problem.Demands[d])],
            Available = available,
            CostStep = Problem.CostStep,
            ReachableCosts = null,
        };
    }

    /// <summary>Deals the first-phase groups out to the smallest section so far, in pieces if they are large.</summary>
    private List<List<int>> Split()
    {
        var parents = Problem.Job.Groups.ToDictionary(group => group.Id, group => group.Parent);
        int[] needed = [.. Enumerable.Range(0, Problem.Demands.Length).Where(d => Problem.Demands[d].Needed)];
        random.Shuffle(needed);
        var split = Enumerable.Range(0, (needed.Length + DemandsEach - 1) / DemandsEach).Select(_ => new List<int>()).ToList();
        var families = needed.GroupBy(d => Top(Problem.Job.Orders[d].Group)).OrderBy(family => family.Key is null);
        foreach (var piece in families.SelectMany(family => family.Chunk(family.Key is null ? 1 : DemandsEach / FewestSections)))
        {
            split.MinBy(section => section.Count)!.AddRange(piece);
        }

        return split;

        string? Top(string? group) => group is not null && parents[group] is { } parent ? Top(parent) : group;
    }

    private sealed class Section(Problem problem)
    {
        public Problem Problem => problem;

        /// <summary>Null while its plan is partial.</summary>
        public Solution? Best { get; set; }

        /// <summary>Its plan, as batches of the whole problem.</summary>
        public List<Batch> Batches { get; set; } = [];
    }
}
