namespace Slitwise.Finishing;

/// <summary>Lists the arrangements of a setting among which a best one lies, whatever its neighbours are.</summary>
/// <remarks>
/// A knife's position depends only on the set of pieces to its left, a prefix. A prefix is useful if another setting can have a knife
/// in the same place. An arrangement passes through a chain of prefixes, each holding the one before, and only the useful ones can
/// save a move. So one arrangement for each maximal chain of useful prefixes is enough.
/// </remarks>
internal sealed class UsefulArrangements
{
    private const int MostPrefixes = 4096;

    private readonly EqualPieces[] pieces;
    private readonly List<int[]> useful;
    private readonly Dictionary<int[], List<int[]>> successors = [];
    private readonly List<decimal[]> found = [];
    private readonly List<decimal> placed = [];
    private readonly int most;

    private UsefulArrangements(EqualPieces[] pieces, List<int[]> useful, int most)
    {
        this.pieces = pieces;
        this.useful = useful;
        this.most = most;
    }

    /// <summary>
    /// For each block its useful arrangements, or null if they are more than <paramref name="most"/>. The lists are complete only
    /// if none is null.
    /// </summary>
    public static List<decimal[]>?[] Of(List<SettingBlock> blocks, int most)
    {
        var prefixes = blocks.ConvertAll(Prefixes);

        // For each position, a bit for each block that can have a knife there.
        var reachedBy = new Dictionary<long, int>();
        for (var i = 0; i < blocks.Count; i++)
        {
            foreach (var position in blocks[i].FixedKnives.Concat(prefixes[i]?.Select(prefix => prefix.Position) ?? []))
            {
                reachedBy[position] = reachedBy.GetValueOrDefault(position) | (1 << i);
            }
        }

        var lists = new List<decimal[]>?[blocks.Count];
        for (var i = 0; i < blocks.Count; i++)
        {
            if (blocks[i].IsFixed)
            {
                lists[i] = [blocks[i].Arrangement];
            }
            else if (prefixes[i] is { } own)
            {
                var useful = own.Where(prefix => reachedBy[prefix.Position] != 1 << i).Select(prefix => prefix.Counts);
                var listing = new UsefulArrangements(blocks[i].Pieces, [.. useful], most);
                lists[i] = listing.Extend(new int[listing.pieces.Length]) ? listing.found : null;
            }
        }

        return lists;
    }

    // Every prefix but the empty and the full one, each after all that it holds; null if they are too many.
    private static List<Prefix>? Prefixes(SettingBlock block)
    {
        if (block.IsFixed || block.Pieces.Length == 0)
        {
            return [];
        }

        if (block.Pieces.Aggregate(1.0, (product, equal) => product * (equal.Count + 1)) > MostPrefixes)
        {
            return null;
        }

        List<Prefix> prefixes = [new(new int[block.Pieces.Length], block.Origin)];
        for (var width = 0; width < block.Pieces.Length; width++)
        {
            var equal = block.Pieces[width];
            var added = prefixes.Count * equal.Count;
            for (var i = 0; i < added; i++)
            {
                int[] counts = [.. prefixes[i].Counts];
                counts[width]++;
                prefixes.Add(new(counts, prefixes[i].Position + equal.Pitch));
            }
        }

        return prefixes[1..^1];
    }

    private static bool Holds(int[] larger, int[] smaller)
    {
        for (var i = 0; i < larger.Length; i++)
        {
            if (larger[i] < smaller[i])
            {
                return false;
            }
        }

        return true;
    }

    // Follows every maximal chain from the prefix. False once there are too many.
    private bool Extend(int[] prefix)
    {
        var next = Successors(prefix);
        var length = placed.Count;
        if (next.Count == 0)
        {
            Place(prefix, Array.ConvertAll(pieces, equal => equal.Count));
            found.Add([.. placed]);
            return found.Count <= most;
        }

        foreach (var successor in next)
        {
            placed.RemoveRange(length, placed.Count - length);
            Place(prefix, successor);
            if (!Extend(successor))
            {
                return false;
            }
        }

        return true;
    }

    // The useful prefixes that hold this one with no useful one in between.
    private List<int[]> Successors(int[] prefix)
    {
        if (!successors.TryGetValue(prefix, out var next))
        {
            successors[prefix] = next = [];
            foreach (var other in useful)
            {
                if (other != prefix && Holds(other, prefix) && !next.Exists(between => Holds(other, between)))
                {
                    next.Add(other);
                }
            }
        }

        return next;
    }

    private void Place(int[] from, int[] to)
    {
        for (var i = 0; i < pieces.Length; i++)
        {
            placed.AddRange(Enumerable.Repeat(pieces[i].Width, to[i] - from[i]));
        }
    }

    /// <summary>How many pieces of each width lie to the left of a knife, and where that knife stands.</summary>
    private sealed record Prefix(int[] Counts, long Position);
}
