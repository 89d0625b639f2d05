using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>The second half of a move: puts missing parts, mostly the large first, where they cost the least usable leftover.</summary>
/// <param name="instance">The instance.</param>
/// <param name="weights">How much each item's absence counts, as an area.</param>
/// <param name="costRate">The area that one unit of cost counts as.</param>
/// <param name="random">The source of chance.</param>
/// <param name="effort">Charged for the work.</param>
internal sealed class Recreate(PanelInstance instance, double[] weights, double costRate, FastRandom random, EffortCounter effort)
{
    /// <summary>Of the items that were missing before the move, at most this many are tried.</summary>
    private const int MostOldItems = 16;

    /// <summary>Beside the sheets that the move has changed, at most this many others are looked at.</summary>
    private const int MostOtherSheets = 24;

    private const int LayoutTries = 4;
    private const int EffortOfAPlace = 2;
    private const int EffortOfAPart = 50;

    private readonly List<SheetDraft> sheets = [];
    private readonly bool[] isListed = new bool[instance.Items.Length];
    private int[] items = new int[64];
    private double[] keys = new double[64];
    private int itemCount;

    /// <summary>Opens no sheet or strip that takes the draft's cost beyond the budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(PlanDraft draft, double budget)
    {
        ListItems(draft);
        ListSheets(draft);
        for (var i = 0; i < itemCount; i++)
        {
            var item = items[i];
            isListed[item] = false;
            while (draft.Missing[item] > 0 && FindPlace(draft, item, budget) is { Sheet: not null } place)
            {
                draft.Place(place);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListItems(PlanDraft draft)
    {
        itemCount = 0;
        var order = random.Next(8);
        var noise = random.NextDouble() * random.NextDouble();
        var shapes = instance.Layouts[random.Next(instance.Layouts.Length)].Shapes;
        foreach (var (item, _) in draft.MissingChanges)
        {
            List(item);
        }

        var old = draft.MissingItems;
        for (var i = 0; i < Math.Min(old.Count, MostOldItems); i++)
        {
            List(old[old.Count <= MostOldItems ? i : random.Next(old.Count)]);
        }

        keys.AsSpan(0, itemCount).Sort(items.AsSpan(0, itemCount));

        void List(int item)
        {
            if (isListed[item])
            {
                return;
            }

            if (itemCount == items.Length)
            {
                Array.Resize(ref items, 2 * itemCount);
                Array.Resize(ref keys, 2 * itemCount);
            }

            var ways = shapes.ByItem[item];
            var size = order switch
            {
                < 3 => weights[item],
                < 6 => ways.Length > 0 ? ways[order == 3 ? ^1 : 0].Height : 0,
                6 => ways.Length > 0 ? ways[0].Length : 0,
                _ => 1,
            };
            isListed[item] = true;
            keys[itemCount] = -size * (1 + (noise * random.NextDouble()));
            items[itemCount++] = item;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListSheets(PlanDraft draft)
    {
        sheets.Clear();
        foreach (var sheet in draft.Changed)
        {
            if (sheet.PartCount > 0)
            {
                sheets.Add(sheet);
            }
        }

        var all = draft.Sheets;
        var place = random.Next(all.Count);
        for (var i = Math.Min(all.Count, MostOtherSheets); i > 0; i--)
        {
            if (all[place].PartCount > 0 && !draft.Changed.Contains(all[place]))
            {
                sheets.Add(all[place]);
            }

            place = place + 1 < all.Count ? place + 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Placement FindPlace(PlanDraft draft, int item, double budget)
    {
        var best = new Placement { Loss = double.PositiveInfinity };
        var looks = sheets.Count;

        // A little less, so that rounding in the sum of areas never hides a sheet that the part fills.
        var area = instance.Areas[item] * (1 - 1e-6);
        foreach (var sheet in sheets)
        {
            if (sheet.FreeArea >= area)
            {
                looks += Look(sheet, item, budget - draft.Cost, ref best);
            }
        }

        for (var tries = Math.Min(LayoutTries, instance.Layouts.Length); tries > 0 && best.Sheet is null; tries--)
        {
            var layout = instance.Layouts[random.Next(instance.Layouts.Length)];
            var spare = budget - draft.Cost - layout.Sheet.Cost;
            if (spare >= 0 && draft.IsInStock(layout.Sheet) && layout.HoldsItem(item))
            {
                Look(draft.Open(layout), item, spare, ref best);
                if (best.Sheet is not null)
                {
                    sheets.Add(best.Sheet);
                }
            }
        }

        effort.Add(EffortOfAPart + (EffortOfAPlace * looks));
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Look(SheetDraft sheet, int item, double spare, ref Placement best)
    {
        var looks = 0;
        foreach (var shape in sheet.Layout.Shapes.ByItem[item])
        {
            var stripLoss = shape.Rule.Cost <= spare ? costRate * shape.Rule.Cost : double.PositiveInfinity;
            looks += sheet.FindPlace(shape, stripLoss, random, ref best);
        }

        return looks;
    }
}
