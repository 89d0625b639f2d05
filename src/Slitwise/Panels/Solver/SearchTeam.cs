namespace Slitwise.Panels.Solver;

/// <summary>Decides which workers search an instance, and what share of the effort each gets.</summary>
internal static class SearchTeam
{
    /// <summary>With more items, or more items times layouts, one round of the relaxation takes too long to be of use.</summary>
    private const int MostItemsToRelax = 2500;

    private const int MostPricingWork = 400_000;

    /// <summary>Runs the workers of some instances until each instance is proven or out of time.</summary>
    public static void Run(IEnumerable<SearchContext> contexts, SolveOptions options, bool isKnapsack = false)
    {
        var workers = contexts.Where(context => !context.Incumbent.Closed).SelectMany(context => For(context, options, isKnapsack)).ToList();
        if (workers.Count > 0)
        {
            WorkScheduler.Run(workers, options.Threads);
        }
    }

    private static List<Worker> For(SearchContext context, SolveOptions options, bool isKnapsack)
    {
        var instance = context.Instance;
        var workers = new List<Worker>();
        var canRelax = instance.Items.Length <= MostItemsToRelax && (long)instance.Items.Length * instance.Layouts.Length <= MostPricingWork;
        if (canRelax && isKnapsack)
        {
            Add("knapsack", 3, (effort, _) => new KnapsackProof(context, effort).Steps());
        }
        else if (canRelax)
        {
            Add("branch and price", 1, (effort, seed) => new BranchAndPrice(context, effort, new Random(seed)).Steps());
            Add("enumeration", 0.3, (effort, _) => new EnumerationProof(context, effort).Steps());
        }

        if (canRelax)
        {
            Add("dive", instance.HasThreeStages ? 0.7 : 1.5, (effort, seed) => new DivingSearch(context, effort, new Random(seed)).Steps());
        }

        // Every further thread gets a local search of its own.
        for (var copies = Math.Max(instance.HasThreeStages ? 2 : 1, options.Threads - workers.Count); copies > 0; copies--)
        {
            Add("ruin and recreate", instance.HasThreeStages ? 2 : 1, (effort, seed) => new RuinAndRecreate(context, effort, seed).Steps());
        }

        return workers;

        void Add(string technique, double share, Func<EffortCounter, int, IEnumerable<bool>> steps)
        {
            if (options.Switches.IsOn(technique))
            {
                var effort = new EffortCounter();
                var work = context.Log.Under(technique, steps(effort, (int)Hash.Mix((ulong)options.Seed + ((ulong)workers.Count << 32))));
                workers.Add(new Worker(work, effort, () => context.Incumbent.Deadline.Passed, () => effort.Total / share));
            }
        }
    }
}
