using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>So many equal things: rolls that are slit alike, or strips of one order.</summary>
internal sealed class Lot<T>(T thing, double count)
{
    public T Thing => thing;

    public double Count { get; set; } = count;
}

/// <summary>
/// Puts rolls that were planned cut by cut together into whole patterns. A <i>blank</i> is an intermediate whose width is
/// known but whose content is not; each is replaced by a supplied roll of its stage and width.
/// </summary>
internal sealed class Assembler
{
    private const double Crumb = 1e-9;

    private readonly Dictionary<(CutStage, long), List<Lot<Slit>>> supply = [];

    public static Slit Blank(CutStage stage, long width) => new(stage, [], [], width);

    public static bool IsBlank(Slit slit) => slit.Pieces == 0;

    /// <summary>Takes up to so many from the lot that splits a run the least; nothing if all are used up.</summary>
    public static (T? Thing, double Count) Draw<T>(List<Lot<T>> lots, double wanted)
    {
        Lot<T>? best = null;
        foreach (var lot in lots)
        {
            if (lot.Count > Crumb && (best is null || (best.Count < wanted - Crumb ? lot.Count > best.Count : lot.Count >= wanted - Crumb && lot.Count < best.Count)))
            {
                best = lot;
            }
        }

        if (best is null)
        {
            return default;
        }

        var count = best.Count >= wanted - Crumb ? wanted : best.Count;
        best.Count -= count;
        return (best.Thing, count);
    }

    /// <summary>Offers intermediates, which may hold blanks themselves.</summary>
    public void Supply(Slit slit, double count)
    {
        if (!supply.TryGetValue((slit.Stage, slit.Width), out var lots))
        {
            supply[(slit.Stage, slit.Width)] = lots = [];
        }

        var shape = Draft.Shape(slit);
        if (lots.Find(lot => Draft.Shape(lot.Thing) == shape) is { } same)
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
                    split.Add((inner == part.Inner[i] ? part : new Slit(part.Stage, part.Takes, [.. part.Inner[..i], inner, .. part.Inner[(i + 1)..]], part.Width), share));
                }
            }

            parts = split;
        }

        return parts;
    }

    private List<(Slit Slit, double Count)>? Replace(Slit blank, double count)
    {
        var (parts, lots) = (new List<(Slit, double)>(), supply.GetValueOrDefault((blank.Stage, blank.Width), []));
        while (count > Crumb)
        {
            var (slit, drawn) = Draw(lots, count);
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
