using static Slitwise.Verification.Numbers;

namespace Slitwise.Panels;

/// <summary>What a list of runs uses, makes and costs, and every rule that it breaks but for the parts' minimums.</summary>
internal sealed class PanelTotals
{
    /// <summary>No plan needs more, and below it no sum can overflow.</summary>
    private const long MostSheets = 10L * PanelLimits.MaxQuantity;

    private readonly Dictionary<string, long> made = [];
    private readonly Dictionary<string, long> used = [];

    public PanelTotals(PanelJob job, IReadOnlyList<PanelRun>? runs)
    {
        Index = new PanelIndex(job);
        var rules = new PanelRunRules(Index, Faults);
        if (runs is null)
        {
            Faults.Add(new Fault("runs", "must not be null"));
        }
        else if (runs.Sum(run => (long)Math.Max(0, run?.Count ?? 0)) > MostSheets)
        {
            Faults.Add(new Fault("runs", $"cut more than {Amount(MostSheets)} sheets"));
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
                Faults.Add(new Fault($"sheets[{i}]", $"the plan cuts {Used(sheet)} of \"{sheet.Id}\", with {available} available"));
            }
        }

        foreach (var (i, part) in Index.Job.Parts.Index())
        {
            if (part.Most is { } most && Made(part) > most)
            {
                Faults.Add(new Fault($"parts[{i}]", $"the plan makes {Made(part)} of \"{part.Id}\", and the most is {most}"));
            }
        }
    }
}
