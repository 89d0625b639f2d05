using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>Puts new layouts of a bundle back into its draft.</summary>
internal sealed class Splice
{
    private readonly Bundle bundle;
    private readonly Assembler assembler = new();
    private readonly List<Lot<int>>[] shares;

    private Splice(Bundle bundle, List<Layout> layouts)
    {
        this.bundle = bundle;
        shares = [.. bundle.Items.Select((item, i) => item.Demands.Count > 1 ? Share(item, layouts.Sum(layout => layout.Rolls * layout.Pieces[i])) : [])];
        foreach (var (batch, slit) in bundle.Uses)
        {
            Array.ForEach(slit.Inner, inner => assembler.Supply(inner, bundle.Draft.Batches[batch].Count));
        }
    }

    /// <summary>Null if the whole breaks a rule that the bundle does not know, such as the least run of a stock roll.</summary>
    public static Draft? Apply(Bundle bundle, List<Layout> layouts)
    {
        var splice = new Splice(bundle, layouts);
        var touched = bundle.Uses.Select(use => use.Batch).ToHashSet();
        var batches = bundle.Draft.Batches.Where((_, b) => !touched.Contains(b)).ToList();
        var whole = bundle.Holders[0].IsStock ? splice.CutStock(layouts, batches) : splice.CutIntermediates(layouts, touched, batches);
        return whole ? Draft.Of(bundle.Draft.Problem, batches) : null;
    }

    /// <summary>Each demand gets its least, then up to its quantity, then up to its most.</summary>
    private static List<Lot<int>> Share(Item item, double strips)
    {
        var lots = item.Demands.ConvertAll(demand => new Lot<int>(demand.Index, demand.Left.Least));
        strips -= item.Least;
        for (var turn = 0; turn < 2 * lots.Count; turn++)
        {
            var (lot, left) = (lots[turn % lots.Count], item.Demands[turn % lots.Count].Left);
            var more = Math.Max(0, Math.Min(strips, (turn < lots.Count ? Math.Min(Math.Floor(left.SurplusFrom), left.Most) : left.Most) - lot.Count));
            (lot.Count, strips) = (lot.Count + more, strips - more);
        }

        return lots;
    }

    private bool CutStock(List<Layout> layouts, List<Batch> batches) => layouts.TrueForAll(layout =>
    {
        var holder = bundle.Holders[layout.Holder];
        return Slits(holder, layout.Pieces, layout.Rolls).TrueForAll(part => assembler.Complete(holder.Source, part.Slit, part.Rolls, batches));
    });

    private bool CutIntermediates(List<Layout> layouts, HashSet<int> touched, List<Batch> batches)
    {
        // The widest layouts take the widest intermediates, so that none is left with one too narrow.
        var places = bundle.Holders.Select(holder => new Lot<Holder>(holder, holder.Rolls)).Reverse().ToList();
        foreach (var layout in layouts.OrderByDescending(layout => layout.Holder))
        {
            var (least, rolls) = (bundle.Holders[layout.Holder], layout.Rolls);
            foreach (var place in places.Where(place => place.Thing == least || (place.Thing.Stage == least.Stage && place.Thing.Narrower is not null && place.Thing.Width > least.Width)))
            {
                var taken = Math.Min(rolls, place.Count);
                (rolls, place.Count) = (rolls - taken, place.Count - taken);
                Slits(place.Thing, layout.Pieces, taken).ForEach(part => assembler.Supply(part.Slit, part.Rolls));
            }
        }

        return touched.All(b => assembler.Complete(bundle.Draft.Batches[b].Pattern.Source, Blanked(bundle.Draft.Batches[b].Pattern.Root), bundle.Draft.Batches[b].Count, batches));
    }

    private Slit Blanked(Slit slit) =>
        slit.Stage.Cut == bundle.Settings[0].Cut && bundle.Uses.Exists(use => use.Slit == slit) ? Assembler.Blank(slit.Stage, slit.Width)
        : slit.Inner.Length == 0 ? slit
        : new Slit(slit.Stage, slit.Takes, Array.ConvertAll(slit.Inner, Blanked), slit.Width);

    /// <summary>Splits the rolls wherever one demand of an item is met and the next takes its place.</summary>
    private List<(Slit Slit, double Rolls)> Slits(Holder holder, int[] pieces, double rolls)
    {
        var (takes, inner, shared) = (new List<Take>(), new List<Slit>(), new List<int>());
        for (var i = 0; i < pieces.Length; i++)
        {
            var item = bundle.Items[i];
            if (item.Blank is { } blank)
            {
                inner.AddRange(Enumerable.Repeat(blank, pieces[i]));
            }
            else if (item.Demands.Count > 1)
            {
                shared.AddRange(Enumerable.Repeat(i, pieces[i]));
            }
            else if (pieces[i] > 0)
            {
                takes.Add(new Take(Bundle.StripOf(holder.Stage, item.Demands[0].Index, item.Width)!, pieces[i]));
            }
        }

        List<(Take[] Takes, double Rolls)> parts = rolls > Demand.Noise ? [([.. takes], rolls)] : [];
        foreach (var i in shared)
        {
            parts = [.. parts.SelectMany(part => AddStrip(holder.Stage, i, part.Takes, part.Rolls))];
        }

        return parts.ConvertAll(part => (new Slit(holder.Stage, part.Takes, [.. inner], holder.Width), part.Rolls));
    }

    private IEnumerable<(Take[], double)> AddStrip(CutStage stage, int item, Take[] takes, double rolls)
    {
        while (rolls > 0 && Assembler.Draw(shares[item], rolls) is (var demand, > 0 and var drawn))
        {
            var before = Array.Find(takes, take => take.Strip.Demand == demand).Count;
            yield return ([.. takes.Where(take => take.Strip.Demand != demand), new Take(Bundle.StripOf(stage, demand, bundle.Items[item].Width)!, before + 1)], drawn);
            rolls -= drawn;
        }
    }
}
