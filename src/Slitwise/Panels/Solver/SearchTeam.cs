namespace Slitwise.Panels.Solver;

/// <summary>Decides which workers search an instance, and what share of the effort each gets.</summary>
internal sealed class SearchTeam
{
    /// <summary>With more items, or more items times layouts, one round of the relaxation takes too long to be of use.</summary>
    private const int MostItemsToRelax = 2000;

    private const int MostPricingWork = 200_000;

    // Shares of the effort.
    private const double TreeShare = 1;
    private const double KnapsackShare = 0.5;
    private const double EnumerationShare = 0.2;
    private const double EnumerationShareWithFineCosts = 1;
    private const double NeighbourhoodShare = 1;
    private const double DiveShare = 1;
    private const double DiveShareInAKnapsack = 0.2;
    private const double LocalShare = 0.4;

    /// <summary>With three stages and few of each part the relaxation is loose, and local search finds most of the best plans.</summary>
    private const double LargeLocalShare = 2;

    private const double FewOfEach = 4;

    /// <summary>The tree of a large job never reaches a leaf, so it gets this share once the root is solved.</summary>
    private const double ShareOfALargeTree = 0.2;

    private const int MostLocalSearches = 16;

    private readonly List<Worker> workers = [];
    private readonly SearchContext context;
    private readonly SolveOptions options;
    private Worker? tree;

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
        var share = instance.HasThreeStages && instance.Items.Average(item => item.Demand) < FewOfEach ? LargeLocalShare : LocalShare;
        for (var copy = 0; copy < copies; copy++)
        {
            Add("ruin and recreate", share / copies, Begins.AtOnce, LocalSearch);
        }

        IEnumerable<bool> LocalSearch(EffortCounter effort, Random random) => new RuinAndRecreate(context, effort, random.Next()).Steps();
    }

    private enum Begins
    {
        AtOnce,
        NearTheRoot,
        AfterTheRoot,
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
        var isKnapsack = context.Instance.IsKnapsack;
        if (isKnapsack)
        {
            Add("knapsack", KnapsackShare, Begins.AtOnce, (effort, _) => new KnapsackProof(context, effort).Steps());
        }

        tree = Add("branch and price", TreeShare, Begins.AtOnce, (effort, random) => new BranchAndPrice(context, effort, random).Steps());
        if (tree is null)
        {
            return;
        }

        workers[^1] = tree with { Place = PlaceOfTheTree };
        if (!isKnapsack)
        {
            var share = context.Instance.HasFineCosts ? EnumerationShareWithFineCosts : EnumerationShare;
            Add("enumeration", share, Begins.AfterTheRoot, (effort, _) => new EnumerationProof(context, effort).Steps());
        }

        if (context.Instance.HasFineCosts)
        {
            Add("neighbourhood", NeighbourhoodShare, Begins.AfterTheRoot, Neighbourhoods);
        }

        var diveShare = (isKnapsack ? DiveShareInAKnapsack : DiveShare) / Math.Min(options.Threads, 2);
        Add("dive", diveShare, Begins.NearTheRoot, (effort, random) => new DivingSearch(context, effort, random).Steps(0));
        if (options.Threads > 1)
        {
            Add("dive", diveShare, Begins.AfterTheRoot, (effort, random) => new DivingSearch(context, effort, random).Steps(1));
        }

        IEnumerable<bool> Neighbourhoods(EffortCounter effort, Random random) => new NeighbourhoodSearch(context, effort, random).Steps();
    }

    private double PlaceOfTheTree() =>
        tree!.Counter.Total / (context is { HasRootEnded: true, Root.Solution.IsLarge: true } ? ShareOfALargeTree : TreeShare);

    /// <summary>Adds a worker, unless its technique is switched off.</summary>
    private Worker? Add(string technique, double share, Begins begins, Func<EffortCounter, Random, IEnumerable<bool>> work)
    {
        if (!options.Switches.IsOn(technique))
        {
            return null;
        }

        var effort = new EffortCounter();
        var random = new Random((int)Hash.Mix((ulong)options.Seed + ((ulong)workers.Count << 32)));
        workers.Add(new Worker(WaitAndWork(), effort, () => context.Incumbent.Deadline.Passed, Place));
        return workers[^1];

        bool IsWaiting() => begins != Begins.AtOnce && !context.HasRootEnded && (begins == Begins.AfterTheRoot || context.Root is null);

        // A waiting worker queues just behind the tree, and so looks again after each of its steps.
        double Place() => IsWaiting() ? (tree!.Counter.Total / TreeShare) + 1 : effort.Total / share;

        IEnumerable<bool> WaitAndWork()
        {
            while (IsWaiting())
            {
                var seen = tree!.Counter.Total;
                yield return true;

                // If the tree has not moved, this thread has nothing else to do.
                if (seen == tree.Counter.Total)
                {
                    Thread.Sleep(1);
                }
            }

            var canWork = begins == Begins.AtOnce || context.Root is not null;
            foreach (var step in canWork ? context.Log.Under(technique, work(effort, random)) : [])
            {
                yield return step;
            }
        }
    }
}
