namespace Slitwise.Verification;

/// <summary>What the readable runs of a plan make, use and cost.</summary>
internal sealed class PlanTotals
{
    /// <summary>Amounts made are compared with an order's limits, and costs with their bounds, to this share.</summary>
    public const decimal Tolerance = JobLimits.Tolerance;

    private readonly HashSet<string> settings = [];
    private decimal rolls, slitters, trim, processing, parting, remnants;

    private PlanTotals(JobIndex index, string list)
    {
        Index = index;
        List = list;
        Made = new decimal[Job.Orders.Count];
        Strips = new decimal[Job.Orders.Count];
        Grades = new List<string?>?[Job.Orders.Count];
        Used = new decimal[Job.Stock.Count];
        Passes = new int[Job.Stock.Count];
        Settings = new int[index.CutCount];
        RollsSlit = new decimal[index.CutCount];
    }

    public JobIndex Index { get; }

    public Job Job => Index.Job;

    /// <summary>What the list of runs is called in the places of faults.</summary>
    public string List { get; }

    /// <summary>What the runs are called in the causes of faults.</summary>
    public Message RunsInWords => PlanMessages.TheRuns(locked: List == "locked");

    /// <summary>Why runs could not be read.</summary>
    public List<Fault> Faults { get; } = [];

    public List<ReadRun> Runs { get; } = [];

    /// <summary>By order, in its unit.</summary>
    public decimal[] Made { get; }

    public decimal[] Strips { get; }

    /// <summary>For each order that may not mix grades, the first two that it is cut from.</summary>
    public List<string?>?[] Grades { get; }

    /// <summary>Rolls, by stock.</summary>
    public decimal[] Used { get; }

    /// <summary>Runs, by stock.</summary>
    public int[] Passes { get; }

    /// <summary>Distinct knife settings, by cut.</summary>
    public int[] Settings { get; }

    /// <summary>Stock rolls or intermediates, by cut.</summary>
    public decimal[] RollsSlit { get; }

    public CostBreakdown Cost { get; private set; } = new();

    /// <summary>What counts when one roll is filled: the strips' value less processing and parting.</summary>
    public decimal Value { get; private set; }

    public static PlanTotals Of(JobIndex index, IReadOnlyList<Run?>? runs, string list = "runs")
    {
        var totals = new PlanTotals(index, list);
        try
        {
            totals.Add(runs);
        }
        catch (OverflowException)
        {
            totals = new PlanTotals(index, list);
            totals.Faults.Add(PlanMessages.CountsTooLarge().At(list));
        }

        return totals;
    }

    public bool IsShort(int order) => Made[order] < Job.Orders[order].Least * (1 - Tolerance);

    private void Add(IReadOnlyList<Run?>? runs)
    {
        if (runs is null)
        {
            Faults.Add(FieldMessages.Null().At(List));
            return;
        }

        var reader = new RunReader(Index, Faults, List);
        for (var i = 0; i < runs.Count; i++)
        {
            if (reader.Read(runs[i], i) is not { } run)
            {
                continue;
            }

            var stock = run.Stock;
            var count = run.Run.Count;
            Runs.Add(run);
            Used[run.StockAt] += count;
            Passes[run.StockAt]++;
            rolls += count * stock.RollCost;
            slitters += count * ((run.Roll.Rules as Slitter)?.Cost ?? 0);
            trim += count * stock.TrimCost * run.Trim;
            remnants += count * (stock.RollCost * (Job.Remnants?.Value ?? 0) * run.Remnant / stock.Width);
            Add(run.Roll, run, copies: 1);
        }

        Close();
    }

    // One stock roll of the run holds this many copies of the roll.
    private void Add(ReadRoll roll, ReadRun run, decimal copies)
    {
        var stock = run.Stock;
        var times = run.Run.Count * copies;
        parting += times * roll.Rules.PartCost * roll.Partings;
        RollsSlit[roll.CutNumber] += times;
        Settings[roll.CutNumber] += settings.Add(roll.Setting) ? 1 : 0;
        foreach (var piece in roll.Pieces)
        {
            var count = times * piece.Count;
            if (piece.Inside is { Group: { } group } inside)
            {
                var byMeasure = (group.CostPerWeight * (piece.Weight ?? 0)) + (group.CostPerLength * (piece.Length ?? 0));
                processing += count * (group.Cost + byMeasure);
                Add(inside, run, copies * piece.Count);
                continue;
            }

            Made[piece.OrderAt] += run.Repeats(piece) * copies * piece.Count * piece.Yield;
            Strips[piece.OrderAt] += count;
            if (piece.Order is { MixGrades: false })
            {
                NoteGrade(piece.OrderAt, stock.Grade);
            }
        }
    }

    private void NoteGrade(int order, string? grade)
    {
        var grades = Grades[order] ??= [];
        if (grades.Count < 2 && !grades.Contains(grade))
        {
            grades.Add(grade);
        }
    }

    private void Close()
    {
        decimal setups = 0, surplus = 0, fillers = 0, worth = 0;
        for (var cut = 0; cut < Settings.Length; cut++)
        {
            setups += Settings[cut] * Index.Cut(cut).SetupCost;
        }

        var rewinding = 0m;
        for (var i = 0; i < Used.Length; i++)
        {
            rewinding += PassRules.Rest(Used[i]) > 0 ? Job.Stock[i].RewindCost : 0;
        }

        for (var i = 0; i < Made.Length; i++)
        {
            var order = Job.Orders[i];
            surplus += order.SurplusCost * Math.Max(0, Made[i] - order.Quantity);
            fillers += order.FillerValue * Math.Max(0, Made[i] - order.Least);
            worth += Math.Min(Strips[i], JobLimits.MaxAmount) * (order.Value ?? order.Width);
        }

        Value = Numbers.Tidy(worth - processing - parting);
        Cost = new CostBreakdown
        {
            Stock = Numbers.Tidy(rolls),
            Slitters = Numbers.Tidy(slitters),
            Trim = Numbers.Tidy(trim),
            Processing = Numbers.Tidy(processing),
            Parting = Numbers.Tidy(parting),
            Rewinding = Numbers.Tidy(rewinding),
            Setups = Numbers.Tidy(setups),
            Surplus = Numbers.Tidy(surplus),
            FillerCredit = Numbers.Tidy(fillers),
            RemnantCredit = Numbers.Tidy(remnants),
            Total = Numbers.Tidy(rolls + slitters + trim + processing + parting + rewinding + setups + surplus - fillers - remnants),
        };
    }
}
