using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>
/// Plans a very large order book in sections of whole groups, one dive each. A hundred orders already combine nearly
/// as well as a thousand, and their relaxation is solved many times sooner.
/// </summary>
internal static class Sections
{
    private const int DemandsEach = 110, FewestSections = 3;

    /// <summary>The share of its cost that a section's dive may lose for speed.</summary>
    private const double AllowedLoss = 5e-4;

    /// <summary>Rounds each section's share of limited stock up.</summary>
    private const double AlmostOne = 0.999;

    public static bool Suits(Problem problem) =>
        problem.Demands.Count(demand => demand.Needed) > FewestSections * DemandsEach && problem.Switches.IsOn(Technique.Sections);

    public static IEnumerable<bool> Run(Incumbent incumbent, Knapsack knapsack, EffortCounter counter, Random random)
    {
        var problem = incumbent.Problem;
        var cut = new List<Batch>();
        var sections = Split(problem, random);
        for (var s = 0; s < sections.Count; s++)
        {
            var left = problem.After(cut);
            var share = Load(left, sections[s]) / sections.Skip(s).Sum(section => Load(left, section));
            using var local = new Incumbent(Section(left, sections[s], share), incumbent.Deadline);
            Greedy.Offer(local, knapsack, random, local.Deadline);
            var expressions = new RowExpressions(local.Problem, forBranching: false);
            using var relaxation = new ColumnGenerator(local.Problem, expressions, knapsack, counter);
            relaxation.CapPrices();
            var dive = new Dive(relaxation, expressions, local, counter, random) { AllowedLoss = AllowedLoss };
            foreach (var step in dive.Run(null, tries: 1, effort: 0, noise: 0))
            {
                yield return step;
            }

            if (local.Best is null)
            {
                yield break;
            }

            cut.AddRange(local.Best.Batches);
        }

        incumbent.Offer(Solution.Tidy(problem, cut));
    }

    private static double Load(Problem problem, List<int> demands) => demands.Sum(d => problem.Demands[d].Least * problem.Demands[d].Width);

    /// <summary>Only these demands, with their share of limited stock.</summary>
    private static Problem Section(Problem problem, List<int> own, double share)
    {
        var demands = Array.ConvertAll(problem.Demands, demand => demand with { Least = 0, Floor = 0, Most = 0 });
        own.ForEach(d => demands[d] = problem.Demands[d]);
        var carry = AlmostOne;
        var available = Array.ConvertAll(problem.Available, rolls =>
        {
            var given = double.IsFinite(rolls) ? Math.Min(rolls, Math.Floor(carry += rolls * share)) : rolls;
            carry -= double.IsFinite(given) ? given : 0;
            return given;
        });
        return problem with { Demands = demands, Available = available };
    }

    /// <summary>Deals the first-phase groups out to the smallest section so far, in pieces if they are large.</summary>
    private static List<List<int>> Split(Problem problem, Random random)
    {
        var parents = problem.Job.Groups.ToDictionary(group => group.Id, group => group.Parent);
        int[] needed = [.. Enumerable.Range(0, problem.Demands.Length).Where(d => problem.Demands[d].Needed)];
        random.Shuffle(needed);
        var sections = Enumerable.Range(0, (needed.Length + DemandsEach - 1) / DemandsEach).Select(_ => new List<int>()).ToList();
        var families = needed.GroupBy(d => Top(problem.Job.Orders[d].Group)).OrderBy(family => family.Key is null);
        foreach (var piece in families.SelectMany(family => family.Chunk(family.Key is null ? 1 : DemandsEach / 3)))
        {
            sections.MinBy(section => section.Count)!.AddRange(piece);
        }

        return sections;

        string? Top(string? group) => group is not null && parents[group] is { } parent ? Top(parent) : group;
    }
}
