using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>A verified plan with its figures and layout, and the language and units to tell it in.</summary>
internal sealed class PlanView
{
    private readonly Dictionary<string, decimal> rests;

    public PlanView(Job job, Plan plan, ReportOptions options)
    {
        Job = job;
        Plan = plan;
        Options = options;
        Figures = PlanFigures.Of(job, plan);
        Layout = PlanLayout.Of(job, plan);
        Words = new Words(options.Language);
        Machines = Machine.AllOf(Layout, Figures, Words);
        var slit = Machines.Where(machine => machine.Group is null).SelectMany(machine => machine.Steps).ToDictionary(step => step.Number);
        Runs = [.. Layout.Runs.Select(run => slit.GetValueOrDefault(run.Number) ?? new Step(run.Number, [new Source(run, null)]))];
        rests = Figures.Stock.Where(stock => stock.Rest > 0).ToDictionary(stock => stock.Stock.Id, stock => stock.Rest);
        HasParting = Layout.Runs.Any(run => TracedPiece.Within(run.Roll).Any(place => place.Piece.Parts > 1));
        Floor = new FloorWords(options.Language);
        Times = new TimeTables(this);
        var content = Layout.Runs.SelectMany(run => TracedPiece.Within(run.Roll), (run, place) =>
            $"{run.Stock.Id} {Count(run.Run.Count)} {place.Piece.Label} {place.Piece.Order?.Id} {Notation.Exact(place.Piece.Width)}");
        Stamp = PlanStamp.Of(Title, plan.Revision, options, string.Join('\n', content).Replace(',', '.'));
    }

    public Job Job { get; }

    public Plan Plan { get; }

    public ReportOptions Options { get; }

    public PlanFigures Figures { get; }

    public PlanLayout Layout { get; }

    public Words Words { get; }

    public FloorWords Floor { get; }

    public TimeTables Times { get; }

    public PlanStamp Stamp { get; }

    /// <summary>Those with work: the slitters, then the groups, parents first.</summary>
    public IReadOnlyList<Machine> Machines { get; }

    /// <summary>A step for each run, in the plan's sequence.</summary>
    public IReadOnlyList<Step> Runs { get; }

    public bool HasParting { get; }

    public bool HasRollLengths => Job.Orders.Any(order => order.RollLength is not null);

    public bool HasDefects => Layout.Runs.Any(run => run.Roll.Defects.Count > 0);

    public bool HasPassRules => Job.Stock.Any(HasRulesOnPasses);

    public Notation Notation => Words.Notation;

    public string Title => string.IsNullOrWhiteSpace(Job.Name) ? Words.SlittingPlan : Job.Name;

    /// <summary>The parts that are there, as one line.</summary>
    public static string Line(params IEnumerable<string?> parts) => string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>The user's own columns, as one line.</summary>
    public static string Details(IReadOnlyDictionary<string, string> extra) =>
        Line(extra.Where(field => field.Value.Length > 0).Select(field => $"{field.Key}: {field.Value}"));

    /// <summary>Whether the runs from a stock follow one another on the same coils.</summary>
    public static bool CountsPasses(Stock stock) => stock.Available is not null || HasRulesOnPasses(stock);

    public static string Header(string name, string? unit) => string.IsNullOrEmpty(unit) ? name : $"{name} ({unit})";

    /// <summary>An order's due date and the user's own columns, as one line.</summary>
    public string Details(Order? order) =>
        order is null ? "" : Line(order.Due is { } due ? $"{Words.Due} {Notation.Date(due)}" : null, Details(order.Extra));

    /// <summary>The share that is left of the last roll begun.</summary>
    public decimal RestOf(Stock stock) => rests.GetValueOrDefault(stock.Id);

    public string WidthHeader(string name) => Header(name, Job.Units.Width);

    public string WeightHeader(string name) => Header(name, Job.Units.Weight);

    public string LengthHeader(string name) => Header(name, Job.Units.Length);

    public string Width(decimal width) => $"{Notation.Exact(width)} {Job.Units.Width}".TrimEnd();

    public string? Weight(decimal? weight) => Measured(weight, Job.Units.Weight, Words.UnitWeight);

    public string? Length(decimal? length) => Measured(length, Job.Units.Length, Words.UnitLength);

    /// <summary>A number of rolls, which on divisible stock can have any number of places.</summary>
    public string Count(decimal count) => Notation.Exact(count < 0.001m ? count : decimal.Round(count, 4));

    public string UnitOf(Order order) => order.Unit switch
    {
        OrderUnit.Weight => Job.Units.Weight ?? Words.UnitWeight,
        OrderUnit.Length => Job.Units.Length ?? Words.UnitLength,
        _ => order.RollLength is null ? Words.UnitPieces : Words.UnitRolls,
    };

    private static bool HasRulesOnPasses(Stock stock) => stock is not { MaxRuns: null, MinShare: 0, MinRest: 0, RewindCost: 0 };

    /// <summary>With no unit to tell a weight from a length, the word does.</summary>
    private string? Measured(decimal? amount, string? unit, string word) =>
        amount is not { } known ? null
            : string.IsNullOrEmpty(unit) ? $"{word} {Notation.Amount(known)}"
            : $"{Notation.Amount(known)} {unit}";
}
