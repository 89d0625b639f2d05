using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>
/// Zak's model has one set of columns for cutting stock into intermediates and another for cutting intermediates into
/// strips, tied by a row for each width of intermediate. A step adds the best column of each kind and at most one new row.
/// </summary>
internal sealed class RowsAndColumns : IDisposable
{
    public static readonly MethodParameter Listed = new("listed", "1 lists every width of intermediate at the start, so that no row is generated", 0, 0, 1);

    private const int MostListed = 100_000;

    private readonly Trial trial;
    private readonly Shop shop;
    private readonly Master master;

    // An intermediate with no content stands for a width; a first-phase pattern is made of those.
    private readonly Dictionary<Part, int>[] rows;
    private readonly Dictionary<(int Stock, Stage Group, int Width), Part> slotsByWidth = [];
    private readonly List<(Pattern Pattern, int Index)> firstPhase = [];
    private readonly List<(Part Slot, Part Content, int Index)> secondPhase = [];
    private readonly HashSet<(int, string)> known = [];

    public RowsAndColumns(Trial trial)
    {
        (this.trial, shop) = (trial, trial.Shop);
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
            AddFirstPhase(stock, Array.ConvertAll(roll.Content, piece => piece.IsStrip ? piece : Open(stock, piece)));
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
            var (inTime, first, contents, isWhole) = (!deadline.Passed, master.RunsOf(firstPhase), Contents(), master.MeetsEveryOrder);
            if (!inTime || !Step(ledger, deadline))
            {
                trial.WasCutShort |= deadline.Passed;
                return new(PhaseJoin.Patterns(first, contents), isWhole, !deadline.Passed);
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
            foreach (var group in shop.Groups)
            {
                // With strips worth a multiple of their span, the value rises at exactly the widths that some content needs.
                double[] values = [.. shop.Strips.Select(strip => (strip.Width + group.Kerf) * Math.Ceiling(1 + group.Cost))];
                var sack = new Sack(shop, stock, values, [.. shop.Orders.Select(order => ledger.Allowed(order, stock))]);
                widths.AddRange(Compartments.BestByWidth(sack, group, trial.Deadline).Select(offer => (stock, offer.Part)));
                if (widths.Count > MostListed)
                {
                    throw new InvalidJobException("parameters.listed", MethodMessages.TooManyWidthsToList(MostListed));
                }
            }
        }

        return widths;
    }

    private ILookup<Part, (Part Content, double Rolls)> Contents() =>
        secondPhase.Where(c => master.Model.Values[c.Index] > 1e-11).ToLookup(c => c.Slot, c => (c.Content, master.Model.Values[c.Index]));

    private bool Step(Ledger ledger, Deadline deadline)
    {
        Steps++;
        var added = false;
        Opening? opening = null;
        foreach (var stock in ledger.StockOnHand.TakeWhile(_ => !deadline.Passed))
        {
            var sack = master.SackFor(ledger, stock);
            var best = shop.Groups.ToDictionary(group => group, group => Compartments.BestByWidth(sack, group, deadline));
            var slots = rows[stock].Select(row => new Offer(row.Key, master.Price(row.Value))).ToList();
            foreach (var (slot, price, _) in slots)
            {
                if (best[slot.Stage!].FindLast(o => o.Part.Width <= slot.Width) is { Part: not null } content && content.Value > price + master.Tolerance)
                {
                    added |= AddSecondPhase(stock, slot, content.Part);
                }
            }

            var fresh = best.Values.SelectMany(offers => offers).Where(o => !slotsByWidth.ContainsKey((stock, o.Part.Stage!, o.Part.Width))).ToList();
            var table = new EqualityKnapsack(slots.Concat(sack.Strips(shop.FirstCut)), sack.Room, everyWidth: false, deadline, fresh);
            if (table.Best is var load && load.Value > master.RollPrice(stock) + master.Tolerance)
            {
                added |= AddFirstPhase(stock, load.Parts);
            }

            var found = Opening.Best(sack, table, fresh, master.RollPrice(stock));
            opening = found?.Gain > (opening?.Gain ?? master.Tolerance) ? found : opening;
        }

        if (opening is null)
        {
            return added;
        }

        return AddFirstPhase(opening.Stock, [.. Enumerable.Repeat(Open(opening.Stock, opening.Intermediate), opening.Copies), .. opening.Beside]);
    }

    // Gives an intermediate its second-phase column, and returns the slot that stands for it in the first phase.
    private Part Open(int stock, Part intermediate)
    {
        var slot = SlotFor(stock, intermediate);
        AddSecondPhase(stock, slot, intermediate);
        return slot;
    }

    private Part SlotFor(int stock, Part intermediate)
    {
        var place = (stock, intermediate.Stage!, intermediate.Width);
        if (!slotsByWidth.TryGetValue(place, out var slot))
        {
            slotsByWidth[place] = slot = intermediate.Stage!.Wrap([], intermediate.Width);
            rows[stock][slot] = master.Model.AddRow(0, double.PositiveInfinity);
        }

        return slot;
    }

    // The group's cost is charged in the second phase, so a slot that stays empty costs nothing.
    private bool AddFirstPhase(int stock, Part[] pieces)
    {
        var roll = shop.FirstCut.Wrap(pieces);
        var isNew = known.Add((stock, roll.Key));
        if (isNew)
        {
            var supply = pieces.Where(piece => !piece.IsStrip).CountBy(slot => rows[stock][slot]).Select(row => (row.Key, (double)row.Value));
            firstPhase.Add((new(stock, roll), master.Add(stock, shop.FirstCut.Wrap(pieces.Where(piece => piece.IsStrip)), supply)));
        }

        return isNew;
    }

    private bool AddSecondPhase(int stock, Part slot, Part content)
    {
        var isNew = known.Add((stock, slot.Key + content.Key));
        if (isNew)
        {
            secondPhase.Add((slot, content, master.Add(stock, content, [(rows[stock][slot], -1)])));
        }

        return isNew;
    }
}
