using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>A plan as single sheets and missing parts, whose changes can be taken back.</summary>
internal sealed class PlanDraft
{
    /// <summary>Beyond this many parts, some sheets of a plan are set aside as they are.</summary>
    private const int MostParts = 12_000;

    private readonly PanelInstance instance;
    private readonly Dictionary<ShapeSet, LeftoverMeasure> measures;
    private readonly List<Lot<SheetPattern>> setAside = [];
    private readonly Stack<SheetDraft> spares = [];
    private readonly List<Lot<int>> missingChanges = [];
    private readonly int[] stock;

    /// <summary>For each sheet changed since the last commit, a copy of how it was; null for a sheet that is new.</summary>
    private readonly List<SheetDraft?> originals = [];

    private double committedCost;
    private long missingCount;

    public PlanDraft(PanelInstance instance, PanelSolution solution, FastRandom random)
    {
        this.instance = instance;
        measures = instance.Layouts.Select(layout => layout.Shapes).Distinct().ToDictionary(set => set, set => new LeftoverMeasure(set));
        stock = Array.ConvertAll(instance.Sheets, sheet => sheet.Available);
        Missing = [.. solution.Missing];
        MissingItems = [.. Enumerable.Range(0, Missing.Length).Where(item => Missing[item] > 0)];
        missingCount = Missing.Sum(count => (long)count);
        Cost = committedCost = solution.Cost;
        var share = MostParts / Math.Max(1, solution.Runs.Sum(run => (double)run.Count * run.Of.PartCount));
        foreach (var (pattern, count) in solution.Runs)
        {
            var loaded = (int)Math.Min(count, (share * count) + (Sheets.Count == 0 ? 1 : random.NextDouble()));
            for (var copy = 0; copy < loaded; copy++)
            {
                Sheets.Add(Blank(pattern.Layout));
                Sheets[^1].Load(pattern);
            }

            stock[pattern.Layout.Sheet.Index] -= count;
            if (loaded < count)
            {
                setAside.Add(new(pattern, count - loaded));
            }
        }
    }

    public List<SheetDraft> Sheets { get; } = [];

    /// <summary>The sheets changed since the last commit.</summary>
    public List<SheetDraft> Changed { get; } = [];

    /// <summary>For each item, how many have no place.</summary>
    public int[] Missing { get; }

    /// <summary>The items with some missing, as of the last commit.</summary>
    public List<int> MissingItems { get; }

    /// <summary>The items that have lost or found a place since the last commit, with the change in how many are missing.</summary>
    public List<Lot<int>> MissingChanges => missingChanges;

    /// <summary>The sheets that hold parts and their strips, plus any finite penalties.</summary>
    public double Cost { get; private set; }

    /// <summary>Whether no part is missing, with the changes since the last commit.</summary>
    public bool PlacesAll => missingCount == 0;

    public bool IsInStock(SheetType sheet) => stock[sheet.Index] > 0;

    public List<Lot<SheetPattern>> ToRuns() =>
        [.. setAside, .. Sheets.Where(sheet => sheet.PartCount > 0).Select(sheet => new Lot<SheetPattern>(sheet.ToPattern(), 1))];

    /// <summary>Adds an empty sheet. It costs nothing until it holds a part.</summary>
    public SheetDraft Open(Layout layout)
    {
        var sheet = Blank(layout);
        Sheets.Add(sheet);
        Changed.Add(sheet);
        originals.Add(null);
        return sheet;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(in Placement place)
    {
        var sheet = place.Sheet!;
        Remember(sheet);
        Charge(sheet, -1);
        sheet.Insert(place.Shape, place.Strip, place.Block);
        Charge(sheet, 1);
        Miss(place.Shape.Item, -1);
    }

    /// <summary>Takes the marked parts off a sheet that has not changed yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(SheetDraft sheet, ReadOnlySpan<bool> marked)
    {
        for (var part = 0; part < sheet.PartCount; part++)
        {
            if (marked[part])
            {
                Miss(sheet.ItemOf(part), 1);
            }
        }

        var original = Remember(sheet)!;
        Charge(sheet, -1);
        sheet.CopyWithout(original, marked);
        Charge(sheet, 1);
    }

    /// <summary>Two sheets of one layout, not changed yet, trade the marked parts, which are whole strips.</summary>
    public void Trade(SheetDraft first, Span<bool> firstMarks, SheetDraft second, Span<bool> secondMarks)
    {
        var firstBefore = Remember(first)!;
        var secondBefore = Remember(second)!;
        Charge(first, -1);
        Charge(second, -1);
        first.CopyWithout(firstBefore, firstMarks);
        second.CopyWithout(secondBefore, secondMarks);
        first.Append(secondBefore, Invert(secondMarks));
        second.Append(firstBefore, Invert(firstMarks));
        Charge(first, 1);
        Charge(second, 1);

        static Span<bool> Invert(Span<bool> marks)
        {
            foreach (ref var mark in marks)
            {
                mark = !mark;
            }

            return marks;
        }
    }

    /// <summary>The change since the last commit in what strips cost, at a rate, less the change in usable leftover.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ChangeInWaste(double costRate)
    {
        var change = 0.0;
        for (var i = 0; i < Changed.Count; i++)
        {
            Changed[i].Measure();
            change += (costRate * Changed[i].StripCost) - Changed[i].Leftover;
            change -= originals[i] is { } original ? (costRate * original.StripCost) - original.Leftover : 0;
        }

        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Commit()
    {
        foreach (var (item, _) in missingChanges)
        {
            if (Missing[item] > 0 && !MissingItems.Contains(item))
            {
                MissingItems.Add(item);
            }
            else if (Missing[item] == 0)
            {
                MissingItems.Remove(item);
            }
        }

        committedCost = Cost;
        EndChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TakeBack()
    {
        foreach (var (item, change) in missingChanges)
        {
            Missing[item] -= change;
            missingCount -= change;
        }

        for (var i = 0; i < Changed.Count; i++)
        {
            var sheet = Changed[i];
            Charge(sheet, -1);
            if (originals[i] is { } original)
            {
                sheet.CopyFrom(original);
            }
            else
            {
                sheet.Clear(sheet.Layout, default);
            }

            Charge(sheet, 1);
        }

        Cost = committedCost;
        EndChange();
    }

    private void EndChange()
    {
        for (var i = 0; i < Changed.Count; i++)
        {
            if (originals[i] is { } original)
            {
                spares.Push(original);
            }

            if (Changed[i].PartCount == 0)
            {
                Sheets.Remove(Changed[i]);
                spares.Push(Changed[i]);
            }
        }

        Changed.Clear();
        originals.Clear();
        missingChanges.Clear();
    }

    private SheetDraft Blank(Layout layout)
    {
        var sheet = Spare();
        sheet.Clear(layout, measures[layout.Shapes]);
        return sheet;
    }

    private SheetDraft Spare() => spares.TryPop(out var spare) ? spare : new SheetDraft(instance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SheetDraft? Remember(SheetDraft sheet)
    {
        for (var i = 0; i < Changed.Count; i++)
        {
            if (Changed[i] == sheet)
            {
                return originals[i];
            }
        }

        var original = Spare();
        original.CopyFrom(sheet);
        Changed.Add(sheet);
        originals.Add(original);
        return original;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(SheetDraft sheet, int sign)
    {
        if (sheet.PartCount > 0)
        {
            Cost += sign * (sheet.Layout.Sheet.Cost + sheet.StripCost);
            stock[sheet.Layout.Sheet.Index] -= sign;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Miss(int item, int change)
    {
        Missing[item] += change;
        missingCount += change;
        missingChanges.Add(new(item, change));
        Cost += instance.AllowsShortage ? change * instance.Items[item].Penalty : 0;
    }
}
