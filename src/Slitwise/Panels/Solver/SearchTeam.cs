namespace Slitwise.Panels.Solver;

/// <summary>Decides which workers search an instance, and what share of the effort each gets.</summary>
internal sealed class SearchTeam
{
    /// <summary>With more items, or more items times layouts, one round of the relaxation takes too long to be of use.</summary>
    private const int MostItemsToRelax = 2000;

    private const int MostPricingWork = 200_000;

    // Shares of the effort, beside the tree's share of 1.
    private const double KnapsackShare = 0.5;
    private const double EnumerationShare = 0.2;
    private const double DiveShare = 1.2;
    private const double DiveShareInAKnapsack = 0.2;
    private const double LocalShareOfTwoStages = 0.3;

    /// <summary>With three stages the relaxation is looser, and local search finds most of the best plans.</summary>
    private const double LocalShareOfThreeStages = 3;

    /// <summary>The tree of a large job never reaches a leaf, so once the root is solved its effort counts this many times.</summary>
    private const double LargeTreeHandicap = 5;

    private const int MostLocalSearches = 16;

    private readonly List<Worker> workers = [];
    private readonly SearchContext context;
    private readonly SolveOptions options;

    private SearchTeam(SearchContext context, SolveOptions options)
    {
        this.context = context;
        this.options = options;
        var instance = context.Instance;
        if (instance.Items.Length <= MostItemsToRelax && (long)instance.Items.Length * instance.Layouts.Length <= MostPricingWork)
        {
            AddRelaxationWorkers();
        }

        // Every further thread gets a local search of its own.
        var copies = Math.Clamp(options.Threads - workers.Count, Math.Min(options.Threads, 2), MostLocalSearches);
        var share = instance.HasThreeStages ? LocalShareOfThreeStages : LocalShareOfTwoStages;
        for (var copy = 0; copy < copies; copy++)
        {
            Add("ruin and recreate", share / copies, (effort, seed) => new RuinAndRecreate(context, effort, seed).Steps());
        }
    }

    /// <summary>Runs the workers of some instances until each instance is proven or out of time.</summary>
    public static void Run(IEnumerable<SearchContext> contexts, SolveOptions options)
    {
        var open = contexts.Where(context => !context.Incumbent.Deadline.Passed);
        var workers = open.SelectMany(context => new SearchTeam(context, options).workers).ToList();
        if (workers.Count > 0)
        {
            WorkScheduler.Run(workers, options.Threads);
        }
    }

    private void AddRelaxationWorkers()
    {
        if (context.Instance.IsKnapsack)
        {
            Add("knapsack", KnapsackShare, (effort, _) => new KnapsackProof(context, effort).Steps());
        }

        if (Add("branch and price", 1, (effort, seed) => new BranchAndPrice(context, effort, new Random(seed)).Steps()) is not { } tree)
        {
            return;
        }

        workers[^1] = tree with { Place = () => tree.Place() * (context is { HasRootEnded: true, Root.Solution.IsLarge: true } ? LargeTreeHandicap : 1) };
        if (!context.Instance.IsKnapsack)
        {
            Add("enumeration", EnumerationShare, (effort, _) => new EnumerationProof(context, effort).Steps(), (tree, IsFinal: true));
        }

        var diveShare = context.Instance.IsKnapsack ? DiveShareInAKnapsack : DiveShare;
        var dives = Math.Min(options.Threads, 2);
        for (var copy = 0; copy < dives; copy++)
        {
            var isSecond = copy > 0;
            Add("dive", diveShare / dives, (effort, seed) => new DivingSearch(context, effort, new Random(seed)).Steps(copy), (tree, isSecond));
        }
    }

    /// <summary>Adds a worker unless its technique is switched off. It may wait for the tree's first root, or for its final one.</summary>
    private Worker? Add(string technique, double share, Func<EffortCounter, int, IEnumerable<bool>> begin, (Worker Tree, bool IsFinal)? after = null)
    {
        if (!options.Switches.IsOn(technique))
        {
            return null;
        }

        var effort = new EffortCounter();
        var seed = (int)Hash.Mix((ulong)options.Seed + ((ulong)workers.Count << 32));
        var steps = context.Log.Under(technique, begin(effort, seed));
        var isWaiting = after is not null;
        workers.Add(new Worker(WaitAndWork(), effort, () => context.Incumbent.Deadline.Passed, Place));
        return workers[^1];

        double Place() => isWaiting ? after!.Value.Tree.Place() + 1 : effort.Total / share;

        IEnumerable<bool> WaitAndWork()
        {
            while (after is var (tree, needsFinal) && !context.HasRootEnded && (needsFinal || context.Root is null))
            {
                var seen = tree.Counter.Total;
                yield return true;

                // If the tree has not moved, this thread has nothing else to do.
                if (seen == tree.Counter.Total)
                {
                    Thread.Sleep(1);
                }
            }

            isWaiting = false;
            foreach (var step in after is not null && context.Root is null ? [] : steps)
            {
                yield return step;
            }
        }
    }
}
