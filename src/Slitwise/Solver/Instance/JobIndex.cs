using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Instance;

/// <summary>Where each id stands in a job's lists.</summary>
internal sealed class JobIndex(Job job)
{
    private static readonly ConditionalWeakTable<Job, JobIndex> Known = [];

    public Dictionary<string, int> Orders { get; } = Places(job.Orders.Select(order => order.Id));

    public Dictionary<string, int> Stock { get; } = Places(job.Stock.Select(stock => stock.Id));

    public Dictionary<string, int> Groups { get; } = Places(job.Groups.Select(group => group.Id));

    public Dictionary<string, int> Slitters { get; } = Places(job.Slitters.Select(slitter => slitter.Id));

    /// <summary>The index is built once for each job, since a large book converts its runs section by section.</summary>
    public static JobIndex Of(Job job) => Known.GetValue(job, key => new JobIndex(key));

    private static Dictionary<string, int> Places(IEnumerable<string> ids)
    {
        var places = new Dictionary<string, int>();
        foreach (var id in ids)
        {
            places[id] = places.Count;
        }

        return places;
    }
}
