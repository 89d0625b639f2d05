using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>The plan as a whole: key figures, material, cost, machines and shortfalls.</summary>
internal sealed class SummaryTables(PlanView view)
{
    private readonly Words words = view.Words;
    private readonly PlanFigures figures = view.Figures;

    /// <summary>The unit of the amounts of material.</summary>
    public string? MaterialUnit => figures.Measure switch
    {
        MaterialMeasure.Weight => view.Job.Units.Weight ?? words.UnitWeight,
        MaterialMeasure.Area => view.Job.Units is { Width: { } width, Length: { } length } ? $"{width} × {length}" : words.ByArea,
        _ => view.Job.Units.Width ?? words.ByWidth,
    };

    /// <summary>The survey method and its remarks, if one made the plan; which materials are proven; and how times were reckoned.</summary>
    public IEnumerable<string> Notes => SearchNotes().Concat(view.Times.Note is { } note ? [note] : []);

    /// <summary>What breaks no rule, but should be seen before the plan is cut.</summary>
    public IEnumerable<string> Warnings => PlanWarning.Of(view.Job, view.Layout).Select(warning => words.Say(warning.Message));

    public List<Reading> KeyFigures() =>
    [
        .. view.Options.Costs ? new ProofTables(view).Readings() : [],
        new(words.Yield, figures.Yield, ValueKind.Share),
        new(words.OrdersMet, $"{figures.Orders.Count(order => order.Missing == 0)} / {figures.Orders.Count}", ValueKind.Text),
        .. Delivery.Of(figures).Select(Delivered),
        new(words.Rolls, figures.Rolls, view.Layout.Runs.Any(run => run.Stock.Divisible) ? ValueKind.Amount : ValueKind.Exact),
        new(words.Runs, (decimal)view.Plan.Runs.Count, ValueKind.Exact),
        new(words.KnifeSettings, (decimal)figures.KnifeSettings, ValueKind.Exact),
        new(words.KnifeMoves, (decimal)figures.KnifeMoves, ValueKind.Exact),
        new(words.MostOpenOrders, (decimal)figures.MostOpenOrders, ValueKind.Exact),
    ];

    /// <summary>Where the stock that is cut ends up.</summary>
    public List<(string Name, decimal Amount)> MaterialParts() =>
    [
        (words.Finished, figures.Finished), (words.Remnants, figures.Remnants),
        (words.EdgeTrim, figures.EdgeTrim), (words.OtherTrim, figures.OtherTrim),
    ];

    /// <summary>The charges and, below zero, the credits that the plan has.</summary>
    public List<(string Name, decimal Amount)> CostParts()
    {
        var cost = figures.Cost;
        (string Name, decimal Amount)[] others =
        [
            (words.Slitters, cost.Slitters), (words.Trim, cost.Trim), (words.Processing, cost.Processing), (words.Parting, cost.Parting),
            (words.Rewinding, cost.Rewinding), (words.Setups, cost.Setups), (words.Surplus, cost.Surplus),
            (words.Fillers, -cost.FillerCredit), (words.Remnants, -cost.RemnantCredit),
        ];
        return view.Options.Costs ? [(words.Stock, cost.Stock), .. others.Where(part => part.Amount != 0)] : [];
    }

    public Table Material() => new TableBuilder<(string Name, decimal Amount)>(words.Material, UsedMaterialParts())
        .Text(words.Input, part => part.Name)
        .Amount(PlanView.Header(words.Amount, MaterialUnit), part => part.Amount, summed: true)
        .Share("%", part => part.Amount / figures.Input)
        .Build();

    public Table Cost() => new TableBuilder<(string Name, decimal Amount)>(words.Cost, CostParts())
        .Text(words.Cost, part => part.Name)
        .Money(words.Value, part => part.Amount, summed: true)
        .Build();

    public Table Machines() => new TableBuilder<Machine>(words.Machines, view.Machines)
        .Key(words.Machine, machine => machine.Name)
        .Text(words.From, machine => machine.Group is not { } group ? words.Stock : group.Parent ?? words.FirstCut)
        .Amount(words.Rolls, machine => machine.Figures.Rolls)
        .Exact(words.KnifeSettings, machine => machine.Figures.KnifeSettings, summed: true)
        .Exact(words.KnifeMoves, machine => machine.Figures.KnifeMoves, summed: true)
        .Build();

    public Table Shortfalls()
    {
        var orders = view.Job.Orders.ToDictionary(order => order.Id);
        return new TableBuilder<Shortfall>(words.Shortfalls, view.Plan.Shortfalls)
            .Key(words.Order, shortfall => shortfall.Order)
            .Amount(words.Missing, shortfall => shortfall.Missing)
            .Text(words.Unit, shortfall => view.UnitOf(orders[shortfall.Order]))
            .Text(words.Reason, shortfall => words.Say(shortfall.Message))
            .Build();
    }

    private List<(string Name, decimal Amount)> UsedMaterialParts() => MaterialParts().FindAll(part => part.Amount > 0);

    private Reading Delivered(Delivery delivery)
    {
        var unit = view.UnitOf(view.Job.Orders.First(order => order.Unit == delivery.Unit));
        return new(words.Say(ReportMessages.Delivered(unit)), delivery.Share, ValueKind.Share);
    }

    // They are mostly about costs and bounds.
    private List<string> SearchNotes()
    {
        if (!view.Options.Costs)
        {
            return [];
        }

        List<string> notes = view.Plan.Method is { } method ? [$"{words.Method}: {method}"] : [];
        notes.AddRange(view.Plan.NoteMessages.Select(words.Say));
        if (MaterialProofs.Of(view.Plan) is { } proofs)
        {
            notes.Add(words.Say(proofs));
        }

        return notes;
    }
}
