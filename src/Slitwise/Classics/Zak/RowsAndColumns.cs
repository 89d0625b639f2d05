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
    private readonly List<(Pattern Pattern, int Index)> firstPhase = [];
    private readonly List<(Part Slot, Part Content, int Index)> secondPhase = [];
    private readonly HashSet<(int, string)> known = [];

    public RowsAndColumns(Trial trial)
    {
        (this.trial, shop) = (trial, trial.Shop);
        var ledger = new Ledger(shop);
        var starts = new List<(int Stock, Stage Group, int Width)>();
        foreach (var stock in ledger.StockOnHand.TakeWhile(_ => !trial.Deadline.Passed))
        {
            var sack = Sack.ByWidth(shop, stock, [.. shop.Orders.Select(order => ledger.Allowed(order, stock))]);
            starts.AddRange(shop.Groups.SelectMany(group => FirstWidths(sack, group).Select(width => (stock, group, width))));
            if (starts.Count > MostListed)
            {
                throw new InvalidJobException("method", FormattableString.Invariant($"zak cannot start from more than {MostListed} widths of intermediate"));
            }
        }

        master = new Master(ledger);
        rows = [.. shop.Stocks.Select(_ => new Dictionary<Part, int>())];
        foreach (var (stock, group, width) in starts.TakeWhile(_ => !trial.Deadline.Passed))
        {
            AddRow(stock, group, width);
        }
    }

    public int Widths => rows.Sum(row => row.Count);

    public int Steps { get; private set; }

    public static Ledger Plan(Trial trial)
    {
        using var model = new RowsAndColumns(trial);
        var first = model.Widths;
        var ledger = Rounding.Residual(trial, model.Solve);
        trial.Note($"Widths of intermediate: {first} at the start, {model.Widths - first} generated in {model.Steps} steps.");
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

    private IEnumerable<int> FirstWidths(Sack sack, Stage group)
    {
        if (trial[Listed] == 0)
        {
            return sack.RoomOf(group).Span > 0 && sack.Strips(group).Any() ? [sack.Widest(group)] : [];
        }

        // With strips worth their span, the value rises at exactly the widths that some content needs.
        var spans = sack with { Values = [.. shop.Strips.Select(strip => (strip.Width + group.Kerf) * (1 + group.Cost) * 2)] };
        return Compartments.BestByWidth(spans, group, trial.Deadline).Select(offer => offer.Part.Width);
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

            var widths = slots.Select(slot => (slot.Part.Stage, slot.Part.Width)).ToHashSet();
            var fresh = best.Values.SelectMany(offers => offers).Where(o => !widths.Contains((o.Part.Stage, o.Part.Width))).ToList();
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

        var opened = AddRow(opening.Stock, opening.Intermediate.Stage!, opening.Intermediate.Width);
        AddSecondPhase(opening.Stock, opened, opening.Intermediate);
        return AddFirstPhase(opening.Stock, [.. Enumerable.Repeat(opened, opening.Copies), .. opening.Beside]);
    }

    private Part AddRow(int stock, Stage group, int width)
    {
        var slot = group.Wrap([], width);
        rows[stock][slot] = master.Model.AddRow(0, double.PositiveInfinity);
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
