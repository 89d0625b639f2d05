namespace Slitwise.Panels.Solver;

/// <summary>What the workers on one instance share.</summary>
internal sealed class SearchContext : IDisposable
{
    /// <param name="instance">The instance.</param>
    /// <param name="start">Runs that make a solution of it.</param>
    /// <param name="deadline">When the workers must stop.</param>
    /// <param name="log">Told what they do.</param>
    /// <param name="changed">Called, from any thread, after each better solution or bound.</param>
    public SearchContext(
        PanelInstance instance, IEnumerable<Lot<SheetPattern>> start, Deadline deadline, SearchLog log, Action? changed = null)
    {
        Instance = instance;
        Log = log;
        Incumbent = new Incumbent<PanelSolution>(instance, deadline, changed) { Log = log };
        using var scope = log.Enter("first fit");
        Offer(start);
        Incumbent.Raise(instance.AreaBound());
    }

    public PanelInstance Instance { get; }

    /// <summary>It always has a solution.</summary>
    public Incumbent<PanelSolution> Incumbent { get; }

    public SearchLog Log { get; }

    /// <summary>The relaxation of the whole instance, once it is nearly solved.</summary>
    public RootRelaxation? Root { get; set; }

    /// <summary>Whether the root's column generation is over, and <see cref="Root"/> will not change again.</summary>
    public bool HasRootEnded { get; set; }

    /// <summary>Whether no better solution can lie above a bound.</summary>
    public bool IsHopeless(double bound) => Instance.RoundUp(bound) > Incumbent.Cutoff;

    /// <summary>Keeps the runs if they make a better solution.</summary>
    public bool Offer(IEnumerable<Lot<SheetPattern>> runs) => Incumbent.Offer(PanelSolution.Of(Instance, runs));

    public void Dispose() => Incumbent.Dispose();
}
