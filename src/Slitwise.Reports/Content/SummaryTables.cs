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

    /// <summary>The survey method and its remarks, if one made the plan.</summary>
    public IEnumerable<string> Notes => MethodNotes.Concat(view.Times.Note is { } note ? [note] : []);

    // A method's remarks are mostly costs and bounds.
    private IEnumerable<string> MethodNotes => !view.Options.Costs ? []
        : view.Plan.Method is { } method ? view.Plan.Notes.Prepend($"{words.Method}: {method}")
        : view.Plan.Notes;

    public List<Reading> KeyFigures()
    {
        var plan = view.Plan;
        List<Reading> readings = [new(words.Cost, plan.Cost, ValueKind.Money)];
        if (plan.IsWhole)
        {
            readings.Add(new(words.LowerBound, plan.LowerBound, ValueKind.Money));

            // A gap as large as the cost says nothing, and a cost near zero would make it any size.
            if (plan.Cost - plan.LowerBound < Math.Abs(plan.Cost))
            {
                readings.Add(new(words.Gap, Math.Max(0, plan.Cost - plan.LowerBound) / Math.Abs(plan.Cost), ValueKind.Share));
            }
        }

        return
        [
            .. view.Options.Costs ? readings : [],
            new(words.Yield, figures.Yield, ValueKind.Share),
            new(words.OrdersMet, $"{figures.Orders.Count(order => order.Missing == 0)} / {figures.Orders.Count}", ValueKind.Text),
            new(words.Rolls, figures.Rolls, view.Layout.Runs.Any(run => run.Stock.Divisible) ? ValueKind.Amount : ValueKind.Exact),
            new(words.Runs, (decimal)plan.Runs.Count, ValueKind.Exact),
            new(words.KnifeSettings, (decimal)figures.KnifeSettings, ValueKind.Exact),
            new(words.KnifeMoves, (decimal)figures.KnifeMoves, ValueKind.Exact),
            new(words.MostOpenOrders, (decimal)figures.MostOpenOrders, ValueKind.Exact),
        ];
    }

    /// <summary>Where the stock that is cut ends up.</summary>
    public List<(string Name, decimal Amount)> MaterialParts() =>
        [(words.Finished, figures.Finished), (words.Remnants, figures.Remnants), (words.EdgeTrim, figures.EdgeTrim), (words.OtherTrim, figures.OtherTrim)];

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

    public Table Material() => new TableBuilder<(string Name, decimal Amount)>(words.Material, MaterialParts().FindAll(part => part.Amount > 0))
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
            .Text(words.Reason, shortfall => shortfall.Reason)
            .Build();
    }
}
