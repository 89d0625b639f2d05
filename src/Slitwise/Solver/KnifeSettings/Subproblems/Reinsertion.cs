using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Subproblems;

/// <summary>Puts new layouts of a subproblem back into its plan.</summary>
internal sealed class Reinsertion
{
    private readonly Subproblem subproblem;
    private readonly Assembler assembler = new();
    private readonly HashSet<int> touched;
    private readonly List<Batch> batches;

    /// <summary>By item of several demands: the strips that each of them gets.</summary>
    private readonly List<Lot<int>>[] shares;

    private Reinsertion(Subproblem subproblem, List<Layout> layouts)
    {
        this.subproblem = subproblem;
        touched = [.. subproblem.Uses.Select(use => use.Batch)];
        batches = [.. subproblem.Plan.Except(touched)];
        shares = [.. subproblem.Items.Select((item, i) => item.Demands.Count > 1 ? ShareOut(item, Strips(i)) : [])];
        foreach (var (batch, slit) in subproblem.Uses)
        {
            Array.ForEach(slit.Inner, inner => assembler.Supply(inner, subproblem.Plan.Batches[batch].Count));
        }

        double Strips(int item) => layouts.Sum(layout => layout.Rolls * layout.Pieces[item]);
    }

    /// <summary>Null if the whole breaks a rule that the subproblem does not know, such as the least run of a stock roll.</summary>
    public static ScoredPlan? Apply(Subproblem subproblem, List<Layout> layouts)
    {
        var reinsertion = new Reinsertion(subproblem, layouts);
        var isWhole = subproblem.Types[0].IsStock ? layouts.TrueForAll(reinsertion.CutStock) : reinsertion.CutIntermediates(layouts);
        return isWhole ? ScoredPlan.Of(subproblem.Plan.Problem, reinsertion.batches) : null;
    }

    /// <summary>Each demand gets its least, then up to its quantity, then up to its most.</summary>
    private static List<Lot<int>> ShareOut(Item item, double strips)
    {
        var lots = item.Demands.ConvertAll(demand => new Lot<int>(demand.Index, demand.Left.Least));
        var spare = strips - item.Least;
        FillUpTo(left => Math.Min(Math.Floor(left.SurplusFrom), left.Most));
        FillUpTo(left => left.Most);
        return lots;

        void FillUpTo(Func<Demand, double> limit)
        {
            for (var i = 0; i < lots.Count; i++)
            {
                var more = Math.Max(0, Math.Min(spare, limit(item.Demands[i].Left) - lots[i].Count));
                lots[i].Count += more;
                spare -= more;
            }
        }
    }

    private bool CutStock(Layout layout)
    {
        var type = subproblem.Types[layout.Type];
        return Slits(type, layout.Pieces, layout.Rolls).TrueForAll(part => assembler.Complete(type.Source, part.Slit, part.Rolls, batches));
    }

    private bool CutIntermediates(List<Layout> layouts)
    {
        // The widest layouts take the widest intermediates, so that none is left with one too narrow.
        var places = subproblem.Types.Select(type => new Lot<RollType>(type, type.Rolls)).Reverse().ToList();
        foreach (var layout in layouts.OrderByDescending(layout => layout.Type))
        {
            var least = subproblem.Types[layout.Type];
            var rolls = layout.Rolls;
            foreach (var place in places.Where(place => CanStandFor(place.Thing, least)))
            {
                var taken = Math.Min(rolls, place.Count);
                rolls -= taken;
                place.Count -= taken;
                Slits(place.Thing, layout.Pieces, taken).ForEach(part => assembler.Supply(part.Slit, part.Rolls));
            }
        }

        var old = touched.Select(b => subproblem.Plan.Batches[b]);
        return old.All(batch => assembler.Complete(batch.Pattern.Source, Blanked(batch.Pattern.Root), batch.Count, batches));

        static bool CanStandFor(RollType type, RollType least) =>
            type == least || (type.Stage == least.Stage && type.Narrower is not null && type.Width > least.Width);
    }

    /// <summary>A roll with blanks in place of the intermediates that were taken out.</summary>
    private Slit Blanked(Slit slit)
    {
        if (slit.Stage.Cut == subproblem.Cut && subproblem.Uses.Exists(use => use.Slit == slit))
        {
            return Assembler.Blank(slit.Stage, slit.Width);
        }

        return slit.Inner.Length == 0 ? slit : new Slit(slit.Stage, slit.Takes, Array.ConvertAll(slit.Inner, Blanked), slit.Width);
    }

    /// <summary>Splits the rolls wherever one demand of an item is met and the next takes its place.</summary>
    private List<(Slit Slit, double Rolls)> Slits(RollType type, int[] pieces, double rolls)
    {
        var takes = new List<Take>();
        var inner = new List<Slit>();
        var shared = new List<int>();
        for (var i = 0; i < pieces.Length; i++)
        {
            var item = subproblem.Items[i];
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
                takes.Add(new Take(SubproblemParts.StripOf(type.Stage, item.Demands[0].Index, item.Width)!, pieces[i]));
            }
        }

        List<(Take[] Takes, double Rolls)> parts = rolls > Demand.Noise ? [([.. takes], rolls)] : [];
        foreach (var i in shared)
        {
            parts = [.. parts.SelectMany(part => AddStrip(type.Stage, i, part.Takes, part.Rolls))];
        }

        return parts.ConvertAll(part => (new Slit(type.Stage, part.Takes, [.. inner], type.Width), part.Rolls));
    }

    private IEnumerable<(Take[], double)> AddStrip(CutStage stage, int item, Take[] takes, double rolls)
    {
        while (rolls > 0 && shares[item].Draw(rolls) is (var demand, > 0 and var drawn))
        {
            var strip = SubproblemParts.StripOf(stage, demand, subproblem.Items[item].Width)!;
            var before = Array.Find(takes, take => take.Strip.Demand == demand).Count;
            yield return ([.. takes.Where(take => take.Strip.Demand != demand), new Take(strip, before + 1)], drawn);
            rolls -= drawn;
        }
    }
}
