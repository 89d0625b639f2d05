using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Figures;

/// <summary>Lays out the runs of a plan, and follows each machine through its sequence.</summary>
internal sealed class LayoutBuilder
{
    private readonly JobIndex index;
    private readonly Dictionary<string, int> settingNumbers = [];
    private readonly Dictionary<int, CoilPass> lastPasses = [];
    private readonly int[] settingCounts;
    private readonly RollLayout?[] lastSlit;
    private readonly List<List<WorkItem>>?[] work;

    public LayoutBuilder(PlanTotals totals)
    {
        index = totals.Index;
        settingCounts = new int[index.CutCount];
        lastSlit = new RollLayout?[index.CutCount];
        KnifeMoves = new int[index.CutCount];
        work = new List<List<WorkItem>>?[index.Job.Groups.Count];
        var remnants = new RemnantStock(index.Job);
        foreach (var (run, number) in totals.Runs.Zip(RunNumbers.Of(totals)))
        {
            var placer = new PiecePlacer(index, run, number, remnants, SettingNumber);
            var roll = placer.PlaceStockRoll();
            var slitter = index.Cut(run.Roll.CutNumber) as Slitter;
            var layout = new RunLayout(number, run.Run, run.Stock, slitter, roll, Tidy(run.Trim))
            {
                Group = index.Cut(run.Roll.CutNumber) as Group,
                RollLength = Tidy(run.RollLength),
                Sets = run.RollLength is { } length ? run.Sets ?? run.Run.Count * RollLengthRules.RollsFrom(run.Stock, length) : null,
                Pass = PassOf(run, totals),
            };
            Runs.Add(layout);
            if (layout.Group is null)
            {
                Slit(run.Roll.CutNumber, roll);
            }
            else
            {
                AddWork(layout, placer.AsIntermediate(roll));
            }

            Gather(layout, roll);
        }

        for (var depth = 0; depth < JobLimits.MaxNesting; depth++)
        {
            for (var group = 0; group < work.Length; group++)
            {
                if (work[group] is { } settings && Depth(index.Job.Groups[group]) == depth)
                {
                    Groups.Add(new GroupWork(index.Job.Groups[group], settings.ConvertAll(items => Work(index.FirstCuts + group, items))));
                }
            }
        }
    }

    public List<RunLayout> Runs { get; } = [];

    public List<GroupWork> Groups { get; } = [];

    /// <summary>By cut.</summary>
    public int[] KnifeMoves { get; }

    private int Depth(Group group) => group.Parent is null ? 0 : 1 + Depth(index.Job.Groups[index.Group(group.Parent)]);

    // Coils are used up in the sequence of the runs.
    private CoilPass? PassOf(ReadRun run, PlanTotals totals)
    {
        if (!run.Stock.Divisible)
        {
            return null;
        }

        var before = lastPasses.GetValueOrDefault(run.StockAt);
        var from = before?.To ?? 0;
        var pass = new CoilPass((before?.Number ?? 0) + 1, totals.Passes[run.StockAt], from, Tidy(from + run.Run.Count));
        lastPasses[run.StockAt] = pass;
        return pass;
    }

    private int SettingNumber(ReadRoll roll)
    {
        if (!settingNumbers.TryGetValue(roll.Setting, out var setting))
        {
            settingNumbers[roll.Setting] = setting = ++settingCounts[roll.CutNumber];
        }

        return setting;
    }

    private void AddWork(RunLayout run, PlacedPiece intermediate)
    {
        var settings = work[index.Group(intermediate.Group!.Id)] ??= [];
        var setting = intermediate.Inside!.Setting;
        while (settings.Count < setting)
        {
            settings.Add([]);
        }

        settings[setting - 1].Add(new WorkItem(run, intermediate));
    }

    private void Slit(int cut, RollLayout roll)
    {
        var standing = (decimal[]?)lastSlit[cut]?.Knives;
        var wanted = (decimal[])roll.Knives;
        var at = 0;
        foreach (var knife in wanted)
        {
            while (at < standing?.Length && standing[at] < knife)
            {
                at++;
            }

            roll.KnifeMoves += at < standing?.Length && standing[at] == knife ? 0 : 1;
        }

        KnifeMoves[cut] += roll.KnifeMoves;
        lastSlit[cut] = roll;
    }

    private void Gather(RunLayout run, RollLayout roll)
    {
        foreach (var piece in roll.Pieces)
        {
            if (piece.Inside is { } inside)
            {
                AddWork(run, piece);
                Gather(run, inside);
            }
        }
    }

    private SettingWork Work(int cut, List<WorkItem> items)
    {
        var count = 0m;
        foreach (var item in items)
        {
            Slit(cut, item.Intermediate.Inside!);
            count += item.Count;
        }

        var first = items[0].Intermediate.Inside!;
        return new SettingWork(first.Setting, first, Tidy(count), items);
    }
}
