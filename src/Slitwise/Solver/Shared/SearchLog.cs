using System.Diagnostics;

namespace Slitwise.Solver.Shared;

/// <summary>
/// Tells a listener what the search of one part does. Work runs under the name of a technique, which is charged its
/// time and credited with the plans found meanwhile. Safe for all threads; it does nothing where there is no listener.
/// </summary>
internal sealed class SearchLog
{
    /// <summary>A rising bound is reported at most this often; a proof always is.</summary>
    private const double SecondsBetweenBounds = 0.25;

    [ThreadStatic]
    private static string? technique;

    [ThreadStatic]
    private static long techniqueSince;

    private readonly Totals? totals;
    private readonly string part;
    private readonly SortedDictionary<string, double> counts = new(StringComparer.Ordinal);
    private double lastBoundAt = double.NegativeInfinity;

    private SearchLog(Totals? totals, string part)
    {
        this.totals = totals;
        this.part = part;
        totals?.Add(this);
    }

    public static SearchLog Off { get; } = new(null, "");

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(totals!.Started);

    /// <summary>The log of a whole solve.</summary>
    public static SearchLog To(Action<SearchEvent>? listener) => listener is null ? Off : new SearchLog(new Totals(listener), "");

    public SearchLog ForPart(string name) => totals is null ? Off : new SearchLog(totals, name);

    public void Write(SearchEventKind kind, string about, double? cost, double bound, params ReadOnlySpan<(string, double)> figures)
    {
        if (totals is null)
        {
            return;
        }

        var named = Array.ConvertAll(figures.ToArray(), figure => KeyValuePair.Create(figure.Item1, figure.Item2));
        var known = double.IsFinite(bound) ? bound : (double?)null;
        lock (totals)
        {
            totals.Listener(new SearchEvent(Elapsed, part, kind, about) { Cost = cost, Bound = known, Figures = named });
        }
    }

    public void Plan(double cost, double bound)
    {
        totals?.Charge(technique, ticks: 0, plans: 1);
        Write(SearchEventKind.Plan, technique ?? "", cost, bound);
    }

    public void Bound(double? cost, double bound, bool closed)
    {
        if (totals is not null && (closed || Elapsed.TotalSeconds >= lastBoundAt + SecondsBetweenBounds))
        {
            lastBoundAt = Elapsed.TotalSeconds;
            Write(closed ? SearchEventKind.Proof : SearchEventKind.Bound, technique ?? "", cost, bound);
        }
    }

    /// <summary>Adds to a count that is reported at the end, such as "columns" or "nodes".</summary>
    public void Count(string what, double number = 1)
    {
        if (totals is not null && number != 0)
        {
            lock (totals)
            {
                counts[what] = counts.GetValueOrDefault(what) + number;
            }
        }
    }

    /// <summary>Puts this thread's work under a technique until the result is disposed. It must not span a <c>yield</c>.</summary>
    public Scope Enter(string name) => totals is null ? default : new Scope(this, SwitchTo(name));

    /// <summary>The same steps, each run under a technique.</summary>
    public IEnumerable<bool> Under(string name, IEnumerable<bool> steps) => totals is null ? steps : Timed(name, steps);

    /// <summary>Reports each part's counts, and where the time went.</summary>
    public void Finish()
    {
        if (totals is null)
        {
            return;
        }

        foreach (var log in totals.Parts.Where(log => log.counts.Count > 0))
        {
            log.Write(SearchEventKind.Counts, "", null, double.NaN, [.. log.counts.Select(count => (count.Key, count.Value))]);
        }

        foreach (var (name, use) in totals.ByTechnique.OrderByDescending(entry => entry.Value.Ticks))
        {
            Write(SearchEventKind.Time, name, null, double.NaN, ("seconds", (double)use.Ticks / Stopwatch.Frequency), ("plans", use.Plans));
        }
    }

    private IEnumerable<bool> Timed(string name, IEnumerable<bool> steps)
    {
        using var work = steps.GetEnumerator();
        while (Advance())
        {
            yield return true;
        }

        bool Advance()
        {
            using var scope = Enter(name);
            return work.MoveNext();
        }
    }

    /// <summary>Charges the time since the last switch to the technique at work, and returns that technique.</summary>
    private string? SwitchTo(string? next)
    {
        var previous = technique;
        var now = Stopwatch.GetTimestamp();
        totals!.Charge(previous, now - techniqueSince, plans: 0);
        technique = next;
        techniqueSince = now;
        return previous;
    }

    internal readonly struct Scope(SearchLog? log, string? outer) : IDisposable
    {
        public void Dispose() => log?.SwitchTo(outer);
    }

    /// <summary>What the logs of all parts share. It is also their lock.</summary>
    private sealed class Totals(Action<SearchEvent> listener)
    {
        public Action<SearchEvent> Listener => listener;

        public long Started { get; } = Stopwatch.GetTimestamp();

        public List<SearchLog> Parts { get; } = [];

        public Dictionary<string, (long Ticks, int Plans)> ByTechnique { get; } = [];

        public void Add(SearchLog log)
        {
            lock (this)
            {
                Parts.Add(log);
            }
        }

        public void Charge(string? name, long ticks, int plans)
        {
            if (name is not null)
            {
                lock (this)
                {
                    var use = ByTechnique.GetValueOrDefault(name);
                    ByTechnique[name] = (use.Ticks + ticks, use.Plans + plans);
                }
            }
        }
    }
}
