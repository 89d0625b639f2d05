using static Slitwise.Verification.Numbers;

namespace Slitwise.Panels;

/// <summary>What a list of runs uses, makes and costs, and every rule that it breaks but for the parts' minimums.</summary>
internal sealed class PanelTotals
{
    /// <summary>No plan needs more, and below it no sum can overflow.</summary>
    private const long MostSheets = 10L * PanelLimits.MaxQuantity;

    private readonly Dictionary<string, long> made = [];
    private readonly Dictionary<string, long> used = [];

    public PanelTotals(PanelJob job, IReadOnlyList<PanelRun> runs)
    {
        ArgumentNullException.ThrowIfNull(runs);
        Index = new PanelIndex(job);
        var rules = new PanelRunRules(Index, Faults);
        if (runs.Sum(run => (long)Math.Max(0, run?.Count ?? 0)) > MostSheets)
        {
            Faults.Add(PanelRuleMessages.TooManySheets(MostSheets).At("runs"));
        }
        else
        {
            foreach (var run in runs.Where((run, i) => rules.Check(run, $"runs[{i}]")))
            {
                Add(run);
            }
        }

        IsComplete = Faults.Count == 0;
        CheckCeilings();
    }

    public PanelIndex Index { get; }

    public List<Fault> Faults { get; } = [];

    /// <summary>Whether every run is in the totals. One that breaks a rule of its own is left out.</summary>
    public bool IsComplete { get; }

    public decimal SheetCost { get; private set; }

    public decimal StripCost { get; private set; }

    public decimal Cost => Tidy(SheetCost + StripCost);

    /// <summary>The parts' value less the strips' cost. Only for one sheet, where it cannot overflow.</summary>
    public decimal Value => Tidy(Index.Job.Parts.Sum(part => Made(part) * part.PartValue) - StripCost);

    public long Made(PanelPart part) => made.GetValueOrDefault(part.Id);

    public int Missing(PanelPart part) => (int)Math.Max(0, part.Least - Made(part));

    public long Used(PanelSheet sheet) => used.GetValueOrDefault(sheet.Id);

    private void Add(PanelRun run)
    {
        used[run.Sheet] = used.GetValueOrDefault(run.Sheet) + run.Count;
        SheetCost += run.Count * Index.Sheets[run.Sheet].SheetCost;
        foreach (var strip in run.Strips)
        {
            var strips = (long)run.Count * strip.Count;
            StripCost += strips * Index.GroupOf(strip.Group).Cost;
            foreach (var block in strip.Blocks)
            {
                foreach (var entry in block.Parts)
                {
                    made[entry.Part] = made.GetValueOrDefault(entry.Part) + (strips * block.Count * entry.Count);
                }
            }
        }
    }

    private void CheckCeilings()
    {
        foreach (var (i, sheet) in Index.Job.Sheets.Index())
        {
            if (sheet.Available is { } available && Used(sheet) > available)
            {
                Faults.Add(PanelRuleMessages.AboveAvailable(Used(sheet), sheet.Id, available).At($"sheets[{i}]"));
            }
        }

        foreach (var (i, part) in Index.Job.Parts.Index())
        {
            if (part.Most is { } most && Made(part) > most)
            {
                Faults.Add(PanelRuleMessages.AboveMost(Made(part), part.Id, most).At($"parts[{i}]"));
            }
        }
    }
}
