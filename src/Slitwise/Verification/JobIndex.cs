namespace Slitwise.Verification;

/// <summary>A valid job's entries by id.</summary>
internal sealed class JobIndex
{
    private readonly Dictionary<string, int> orders, stock, groups, slitters;

    public JobIndex(Job job)
    {
        Job = job;
        orders = Positions(job.Orders, order => order.Id);
        stock = Positions(job.Stock, roll => roll.Id);
        groups = Positions(job.Groups, group => group.Id);
        slitters = Positions(job.Slitters, slitter => slitter.Id);
    }

    public Job Job { get; }

    /// <summary>Cuts are numbered from 0: the slitters or else the first cut, then the groups.</summary>
    public int FirstCuts => Math.Max(1, Job.Slitters.Count);

    public int CutCount => FirstCuts + Job.Groups.Count;

    public Cut Cut(int number)
    {
        if (number >= FirstCuts)
        {
            return Job.Groups[number - FirstCuts];
        }

        return Job.Slitters.Count > 0 ? Job.Slitters[number] : Job.FirstCut;
    }

    /// <summary>The order's position in the job, or -1; likewise the next three.</summary>
    public int Order(string? id) => Find(orders, id);

    public int Stock(string? id) => Find(stock, id);

    public int Group(string? id) => Find(groups, id);

    public int Slitter(string? id) => Find(slitters, id);

    private static int Find(Dictionary<string, int> positions, string? id) =>
        id is not null && positions.TryGetValue(id, out var at) ? at : -1;

    private static Dictionary<string, int> Positions<T>(IReadOnlyList<T> entries, Func<T, string> id)
        where T : class
    {
        var positions = new Dictionary<string, int>(entries.Count);
        for (var i = 0; i < entries.Count; i++)
        {
            positions.TryAdd(id(entries[i]), i);
        }

        return positions;
    }
}
