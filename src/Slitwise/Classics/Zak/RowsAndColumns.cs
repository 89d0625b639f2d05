using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>
/// Zak's model has a set of columns for each phase of cutting, tied by a row for each width of intermediate:
/// what one phase supplies of that width - what the next uses >= 0. A step adds the best columns over the known widths,
/// and at most one new intermediate. Beyond two phases, a later phase supplies widths in its turn.
/// </summary>
internal sealed class RowsAndColumns : IDisposable
{
    public static readonly MethodParameter Listed =
        new("listed", ParameterMessages.Listed(), 0, 0, 1);

    private const int MostListed = 100_000;

    private readonly Trial trial;
    private readonly Shop shop;
    private readonly Master master;

    // For each stock, the row of each slot.
    private readonly Dictionary<Part, int>[] rows;
    private readonly Dictionary<(int Stock, Stage Group, int Width), Part> slotsByWidth = [];
    private readonly List<(Pattern Pattern, int Index)> firstPhase = [];
    private readonly List<(Part Slot, Part Content, int Index)> laterPhases = [];
    private readonly HashSet<(int, string)> known = [];

    public RowsAndColumns(Trial trial)
    {
        this.trial = trial;
        shop = trial.Shop;
        var ledger = new Ledger(shop);
        var listed = trial[Listed] == 1 ? EveryWidth(ledger) : [];
        master = new Master(ledger);
        rows = [.. shop.Stocks.Select(_ => new Dictionary<Part, int>())];
        foreach (var (stock, intermediate) in listed.TakeWhile(_ => !trial.Deadline.Passed))
        {
            SlotFor(stock, intermediate);
        }

        foreach (var ((stock, roll), _) in FirstFit.Finish(ledger, trial.Deadline).Runs)
        {
            AddPattern(stock, host: null, roll.Content);
        }
    }

    public int Widths => slotsByWidth.Count;

    public int Steps { get; private set; }

    public static Ledger Plan(Trial trial)
    {
        using var model = new RowsAndColumns(trial);
        var first = model.Widths;
        var ledger = Rounding.Residual(trial, model.Solve);
        trial.Note(NoteMessages.WidthsGenerated(first, model.Widths - first, model.Steps));
        return ledger;
    }

    public Relaxed Solve(Ledger ledger, Deadline deadline)
    {
        master.Follow(ledger);
        while (master.Solve(trial.Deadline))
        {
            // A step changes the program, so its solution is read first.
            var runs = master.RunsOf(firstPhase);
            var contents = Contents();
            var isWhole = master.MeetsEveryOrder;
            if (deadline.Passed || !Step(ledger, deadline))
            {
                trial.WasCutShort |= deadline.Passed;
                return new(new PhaseJoin(contents).Patterns(runs), isWhole, !deadline.Passed);
            }
        }

        return Relaxed.None;
    }

    public void Dispose() => master.Dispose();

    private List<(int Stock, Part Intermediate)> EveryWidth(Ledger ledger)
    {
        var widths = new List<(int, Part)>();
        foreach (var stock in ledger.StockOnHand.TakeWhile(_ => !trial.Deadline.Passed))
        {
            foreach (var group in shop.Stages.Skip(1))
            {
                // With strips worth a multiple of their span, the value rises at exactly the widths that some content needs.
                var multiple = Math.Ceiling(1 + shop.DearestIntermediate(group));
                double[] values = [.. shop.Strips.Select(strip => (strip.Width + group.Kerf) * multiple)];
                var sack = new Sack(shop, stock, values, [.. shop.Orders.Select(order => ledger.Allowed(order, stock))]);
                var everyWidth = group.Children.Count > 0 || Slot.IsExact(group);
                widths.AddRange(Compartments.BestByWidth(sack, group, trial.Deadline, everyWidth).Select(offer => (stock, offer.Part)));
                if (widths.Count > MostListed)
                {
                    throw new InvalidJobException("parameters.listed", MethodMessages.TooManyWidthsToList(MostListed));
                }
            }
        }

        return widths;
    }

    private ILookup<Part, (Part Content, double Rolls)> Contents() => laterPhases
        .Where(column => master.Model.Values[column.Index] > Master.Noise)
        .ToLookup(column => column.Slot, column => (column.Content, master.Model.Values[column.Index]));

    private bool Step(Ledger ledger, Deadline deadline)
    {
        Steps++;
        var added = false;
        var openings = new List<Opening?>();
        foreach (var stock in ledger.StockOnHand.TakeWhile(_ => !deadline.Passed))
        {
            var sack = master.SackFor(ledger, stock);
            var slots = rows[stock].Select(row => new Offer(row.Key, master.Price(row.Value))).ToLookup(slot => slot.Part.Stage!);
            var best = shop.Stages.Skip(1)
                .ToDictionary(group => group, group => Compartments.BestByWidth(sack, group, deadline, Slot.IsExact(group)));
            foreach (var stage in shop.Stages)
            {
                List<Offer> pieces = [.. stage.Children.SelectMany(child => slots[child]), .. sack.Strips(stage)];
                var fresh = stage.Children.SelectMany(child => best[child]).Where(offer => !HasRow(stock, offer.Part)).ToList();
                if (stage == shop.FirstCut)
                {
                    var table = new EqualityKnapsack(pieces, sack.Room, everyWidth: false, deadline, fresh);
                    var load = table.Best;
                    added |= load.Value > master.RollPrice(stock) + master.Tolerance && AddPattern(stock, host: null, load.Parts);
                    openings.Add(Opening.Best(sack, table, fresh, master.RollPrice(stock)));
                }
                else if (stage.Children.Count == 0)
                {
                    added |= AddContents(stock, slots[stage], best[stage]);
                }
                else
                {
                    added |= AddContents(stock, slots[stage], Compartments.BestByWidth(sack, stage, pieces, deadline, Slot.IsExact(stage)));
                    openings.AddRange(OpeningsIn(slots[stage], sack, stage, pieces, fresh, deadline));
                }
            }
        }

        var opening = openings.MaxBy(each => each?.Gain);
        return (opening?.Gain > master.Tolerance && AddPattern(opening.Stock, opening.Host, opening.Pieces)) || added;
    }

    private static IEnumerable<Opening?> OpeningsIn(
        IEnumerable<Offer> slots, Sack sack, Stage group, List<Offer> pieces, List<Offer> fresh, Deadline deadline)
    {
        var table = new EqualityKnapsack(pieces, sack.RoomOf(group), everyWidth: false, deadline, fresh);
        var tariff = sack.TariffOf(group);
        return slots.Select(slot => Opening.Best(sack, table, fresh, slot.Value + tariff.For(slot.Part.Width), slot.Part));
    }

    /// <summary>Gives each slot the best content that fits it, where that is worth more than the slot's price.</summary>
    private bool AddContents(int stock, IEnumerable<Offer> slots, List<Offer> bestByWidth)
    {
        var added = false;
        foreach (var (slot, price, _) in slots)
        {
            var content = bestByWidth.FindLast(offer => offer.Part.Width <= slot.Width);
            var gains = content.Part is not null && content.Value > price + master.Tolerance;
            added |= gains && Slot.Takes(slot, content.Part!.Content) && AddPattern(stock, slot, content.Part.Content);
        }

        return added;
    }

    private bool HasRow(int stock, Part intermediate) => slotsByWidth.ContainsKey((stock, intermediate.Stage!, intermediate.Width));

    private Part SlotFor(int stock, Part intermediate)
    {
        var group = intermediate.Stage!;
        if (!slotsByWidth.TryGetValue((stock, group, intermediate.Width), out var slot))
        {
            slot = group.Wrap([], intermediate.Width);
            slotsByWidth[(stock, group, intermediate.Width)] = slot;

            // A slot that stayed empty would leave an unpadded intermediate too narrow.
            rows[stock][slot] = master.Model.AddRow(0, Slot.IsExact(group) ? 0 : double.PositiveInfinity);
        }

        return slot;
    }

    /// <summary>An intermediate with its content becomes a slot, and a column of the next phase. Other pieces stay as they are.</summary>
    private Part Slotted(int stock, Part piece)
    {
        if (piece.IsStrip || Slot.Is(piece))
        {
            return piece;
        }

        var slot = SlotFor(stock, piece);
        AddPattern(stock, slot, piece.Content);
        return slot;
    }

    /// <summary>
    /// Adds the column that slits a slot, or a stock roll, into these pieces; false if it is there already. A group's cost
    /// is charged where its slot is slit, so a slot that stays empty costs nothing.
    /// </summary>
    private bool AddPattern(int stock, Part? host, Part[] pieces)
    {
        var slotted = Array.ConvertAll(pieces, piece => Slotted(stock, piece));
        var pattern = host is null ? shop.FirstCut.Wrap(slotted) : Slot.Content(host, slotted);
        if (!known.Add((stock, host?.Key + pattern.Key)))
        {
            return false;
        }

        var entries = slotted.Where(Slot.Is).CountBy(slot => rows[stock][slot]).Select(row => (row.Key, (double)row.Value));
        if (host is null)
        {
            firstPhase.Add((new(stock, pattern), master.Add(stock, pattern, entries)));
        }
        else
        {
            laterPhases.Add((host, pattern, master.Add(stock, pattern, entries.Append((rows[stock][host], -1)))));
        }

        return true;
    }
}
