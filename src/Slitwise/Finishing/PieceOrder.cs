using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Puts the pieces of sequenced runs in order from left to right. Rolls with one knife setting get one order.</summary>
internal sealed class PieceOrder
{
    private readonly Dictionary<string, KnifeSetting> settings = [];

    /// <summary>Goes phase by phase, since a group meets its settings in the order in which the phase before makes them.</summary>
    public PieceOrder(List<ReadRun> runs)
    {
        foreach (var run in runs)
        {
            if (run.Run.Locked)
            {
                Lock(run.Roll);
            }
        }

        var alignment = new KnifeAlignment();
        for (var phase = runs.ConvertAll(run => run.Roll); phase.Count > 0; phase = Intermediates(phase))
        {
            foreach (var machine in SettingsByMachine(phase))
            {
                alignment.Align(machine);
            }
        }
    }

    /// <summary>The roll's pieces, with equal ones next to each other.</summary>
    public static ReadPiece[] WidestFirst(ReadRoll roll)
    {
        var sorted = (ReadPiece[])roll.Pieces.Clone();
        Array.Sort(sorted, Compare);
        return sorted;
    }

    /// <summary>The roll's pieces in their order, with their parts.</summary>
    public List<Piece> Pieces(ReadRoll roll) => Arranged(roll).ConvertAll(stretch => stretch.Piece.Piece with
    {
        Count = stretch.Count,
        Parts = stretch.Piece.Parts,
        Width = stretch.Piece.Inside is null ? null : Numbers.Tidy(stretch.Piece.Width),
        Pieces = stretch.Piece.Inside is { } inside ? Pieces(inside) : [],
    });

    private static int Compare(ReadPiece a, ReadPiece b) =>
        a.Width != b.Width ? b.Width.CompareTo(a.Width)
        : a.Inside is null || b.Inside is null ? a.OrderAt.CompareTo(b.OrderAt)
        : string.CompareOrdinal(a.Inside.Content(), b.Inside.Content());

    private void Lock(ReadRoll roll)
    {
        settings.TryAdd(roll.Setting, new KnifeSetting(roll, locked: true));
        foreach (var piece in roll.Pieces)
        {
            if (piece.Inside is { } inside)
            {
                Lock(inside);
            }
        }
    }

    private List<List<KnifeSetting>> SettingsByMachine(List<ReadRoll> rolls)
    {
        var machines = new List<List<KnifeSetting>>();
        var byCut = new Dictionary<int, List<KnifeSetting>>();
        var seen = new HashSet<string>();
        foreach (var roll in rolls)
        {
            if (!seen.Add(roll.Setting))
            {
                continue;
            }

            if (!settings.TryGetValue(roll.Setting, out var setting))
            {
                settings[roll.Setting] = setting = new KnifeSetting(roll, locked: false);
            }

            if (!byCut.TryGetValue(roll.CutNumber, out var machine))
            {
                machines.Add(byCut[roll.CutNumber] = machine = []);
            }

            machine.Add(setting);
        }

        return machines;
    }

    private List<ReadRoll> Intermediates(List<ReadRoll> rolls)
    {
        var intermediates = new List<ReadRoll>();
        foreach (var roll in rolls)
        {
            if (Array.Exists(roll.Pieces, piece => piece.Inside is not null))
            {
                foreach (var stretch in Arranged(roll))
                {
                    if (stretch.Piece.Inside is { } inside)
                    {
                        intermediates.Add(inside);
                    }
                }
            }
        }

        return intermediates;
    }

    // A locked setting may have one width in several bundles, so pieces are dealt out until each bundle is full.
    private List<Stretch> Arranged(ReadRoll roll)
    {
        var sorted = WidestFirst(roll);
        var dealt = new int[sorted.Length];
        var stretches = new List<Stretch>(sorted.Length);
        foreach (var bundle in settings[roll.Setting].Bundles)
        {
            for (int i = FirstOfWidth(sorted, bundle.Width), wanted = bundle.Count; wanted > 0; i++)
            {
                var count = Math.Min(wanted, sorted[i].Count - dealt[i]);
                (dealt[i], wanted) = (dealt[i] + count, wanted - count);
                if (stretches.Count > 0 && Compare(stretches[^1].Piece, sorted[i]) == 0)
                {
                    stretches[^1] = stretches[^1] with { Count = stretches[^1].Count + count };
                }
                else if (count > 0)
                {
                    stretches.Add(new Stretch(sorted[i], count));
                }
            }
        }

        return stretches;
    }

    private static int FirstOfWidth(ReadPiece[] widestFirst, decimal width)
    {
        int low = 0, high = widestFirst.Length;
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = widestFirst[middle].Width > width ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private sealed record Stretch(ReadPiece Piece, int Count);
}
