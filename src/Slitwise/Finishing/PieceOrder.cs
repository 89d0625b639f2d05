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
        var phase = runs.ConvertAll(run => run.Roll);
        var fromStock = phase.FindAll(roll => roll.Group is not null);
        phase.RemoveAll(roll => roll.Group is not null);
        while (phase.Count > 0 || fromStock.Count > 0)
        {
            // An intermediate in stock joins the phase in which its group works; it comes last if its group has no other work.
            var working = (phase.Count > 0 ? phase : fromStock).Select(roll => roll.CutNumber).ToHashSet();
            phase.AddRange(fromStock.Where(roll => working.Contains(roll.CutNumber)));
            fromStock.RemoveAll(roll => working.Contains(roll.CutNumber));
            foreach (var machine in SettingsByMachine(phase))
            {
                alignment.Align(machine);
            }

            phase = Intermediates(phase);
        }
    }

    /// <summary>The roll's pieces lane by lane, with equal ones next to each other.</summary>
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
        Width = stretch.Piece.Inside is not null || stretch.Piece.HasOtherWidth ? Numbers.Tidy(stretch.Piece.Width) : null,
        Lane = roll.HasLanes ? stretch.Piece.Piece.Lane : null,
        Pieces = stretch.Piece.Inside is { } inside ? Pieces(inside) : [],
    });

    private static int Compare(ReadPiece a, ReadPiece b) =>
        a.Lane != b.Lane ? a.Lane.CompareTo(b.Lane)
        : a.Width != b.Width ? b.Width.CompareTo(a.Width)
        : a.Inside is null || b.Inside is null ? a.OrderAt.CompareTo(b.OrderAt)
        : string.CompareOrdinal(a.Inside.Content(), b.Inside.Content());

    private void Lock(ReadRoll roll)
    {
        if (!roll.HasLanes)
        {
            settings.TryAdd(roll.Setting, new KnifeSetting(roll, locked: true));
        }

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
            // Defects, not the setting before, decide where the pieces of a roll with lanes lie.
            if (roll.HasLanes || !seen.Add(roll.Setting))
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
        var stretches = new List<Stretch>(sorted.Length);
        if (roll.HasLanes)
        {
            Array.ForEach(sorted, piece => Append(stretches, piece, piece.Count));
            return stretches;
        }

        var dealt = new int[sorted.Length];
        foreach (var bundle in settings[roll.Setting].Bundles)
        {
            for (int i = FirstOfWidth(sorted, bundle.Width), wanted = bundle.Count; wanted > 0; i++)
            {
                var count = Math.Min(wanted, sorted[i].Count - dealt[i]);
                dealt[i] += count;
                wanted -= count;
                Append(stretches, sorted[i], count);
            }
        }

        return stretches;
    }

    private static void Append(List<Stretch> stretches, ReadPiece piece, int count)
    {
        if (stretches.Count > 0 && Compare(stretches[^1].Piece, piece) == 0)
        {
            stretches[^1] = stretches[^1] with { Count = stretches[^1].Count + count };
        }
        else if (count > 0)
        {
            stretches.Add(new Stretch(piece, count));
        }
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
