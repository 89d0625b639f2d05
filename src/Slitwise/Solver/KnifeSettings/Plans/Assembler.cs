using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>
/// Puts rolls that were planned cut by cut together into whole patterns. A <i>blank</i> is an intermediate whose width is
/// known but whose content is not; each is replaced by a supplied roll of its stage and width.
/// </summary>
internal sealed class Assembler
{
    private readonly Dictionary<(CutStage, long), List<Lot<Slit>>> supply = [];

    public static Slit Blank(CutStage stage, long width) => new(stage, [], [], width);

    public static bool IsBlank(Slit slit) => slit.Pieces == 0;

    /// <summary>Offers intermediates, which may hold blanks themselves.</summary>
    public void Supply(Slit slit, double count)
    {
        supply.TryAdd((slit.Stage, slit.Width), []);
        var lots = supply[(slit.Stage, slit.Width)];
        var shape = ScoredPlan.Shape(slit);
        if (lots.Find(lot => ScoredPlan.Shape(lot.Thing) == shape) is { } same)
        {
            same.Count += count;
        }
        else
        {
            lots.Add(new Lot<Slit>(slit, count));
        }
    }

    /// <summary>Adds the batches that these stock rolls become. False if the supply runs out or a rule is broken.</summary>
    public bool Complete(Source source, Slit root, double count, List<Batch> batches)
    {
        if (Fill(root, count) is not { } filled)
        {
            return false;
        }

        foreach (var (slit, rolls) in filled)
        {
            if (Pattern.Of(source, slit.Takes, slit.Inner) is not { } pattern)
            {
                return false;
            }

            batches.Add(new Batch(pattern, rolls));
        }

        return true;
    }

    private static Slit WithInner(Slit slit, int index, Slit inner)
    {
        Slit[] all = [.. slit.Inner];
        all[index] = inner;
        return inner == slit.Inner[index] ? slit : new Slit(slit.Stage, slit.Takes, all, slit.Width);
    }

    /// <summary>So many of a roll without its blanks; they are split wherever the supply for a blank changes.</summary>
    private List<(Slit Slit, double Count)>? Fill(Slit slit, double count)
    {
        if (IsBlank(slit))
        {
            return Replace(slit, count);
        }

        List<(Slit Slit, double Count)> parts = [(slit, count)];
        for (var i = 0; i < slit.Inner.Length; i++)
        {
            var split = new List<(Slit, double)>();
            foreach (var (part, rolls) in parts)
            {
                if (Fill(part.Inner[i], rolls) is not { } fillings)
                {
                    return null;
                }

                foreach (var (inner, share) in fillings)
                {
                    split.Add((WithInner(part, i, inner), share));
                }
            }

            parts = split;
        }

        return parts;
    }

    private List<(Slit Slit, double Count)>? Replace(Slit blank, double count)
    {
        var parts = new List<(Slit, double)>();
        var lots = supply.GetValueOrDefault((blank.Stage, blank.Width), []);
        while (count > Lots.Crumb)
        {
            var (slit, drawn) = lots.Draw(count);
            if (slit is null || Fill(slit, drawn) is not { } filled)
            {
                return null;
            }

            parts.AddRange(filled);
            count -= drawn;
        }

        return parts;
    }
}
