using Slitwise.Compiled;

namespace Slitwise.Planning.Annealing;

/// <summary>Puts given strips into the fewest, then the narrowest, intermediates of a group, innermost groups first.</summary>
internal sealed class Packer
{
    private const int MostSteps = 300;

    private readonly Station station;
    private readonly Part[] parts;
    private readonly Bin[] bins;
    private readonly int[] places, best;
    private readonly int fewest;
    private int bestBins = int.MaxValue, steps;
    private long bestPadding = long.MaxValue;

    private Packer(Station station, List<Part> parts)
    {
        parts.Sort((a, b) => b.Span.CompareTo(a.Span));
        (this.station, this.parts, bins, places, best) = (station, [.. parts], new Bin[parts.Count], new int[parts.Count], new int[parts.Count]);
        var room = station.Room(station.MaxWidth);
        fewest = (int)Math.Max((parts.Sum(part => part.Span) + room - 1) / room, (parts.Count + (long)station.MaxPieces - 1) / station.MaxPieces);
    }

    /// <summary>The intermediates of a station that hold those of the items that are cut at or below it.</summary>
    public static List<Slit> Pack(Station station, Menu menu, ReadOnlySpan<int> items)
    {
        var parts = new List<Part>();
        foreach (var item in items)
        {
            if (menu.Stations[item] == station)
            {
                parts.Add(new Part(menu.Strips[item], null, menu.Strips[item]!.Width + station.Kerf));
            }
        }

        foreach (var child in station.Children)
        {
            parts.AddRange(Pack(child, menu, items).Select(slit => new Part(null, slit, slit.Width + station.Kerf)));
        }

        return parts.Count == 0 ? [] : new Packer(station, parts).Solve();
    }

    public static Take[] Takes(IEnumerable<Strip> strips) => [.. strips.GroupBy(strip => strip).Select(same => new Take(same.Key, same.Count()))];

    private List<Slit> Solve()
    {
        Place(0, 0);
        var slits = new List<Slit>(bestBins);
        for (var bin = 0; bin < bestBins; bin++)
        {
            var inside = parts.Where((_, p) => best[p] == bin).ToList();
            slits.Add(new Slit(station, Takes(inside.Select(part => part.Strip).OfType<Strip>()), [.. inside.Select(part => part.Inner).OfType<Slit>()]));
        }

        return slits;
    }

    private void Place(int next, int opened)
    {
        if (next == parts.Length)
        {
            var padding = 0L;
            for (var bin = 0; bin < opened; bin++)
            {
                padding += Math.Max(0, station.Room(station.MinWidth) - bins[bin].Span);
            }

            if (opened < bestBins || padding < bestPadding)
            {
                (bestBins, bestPadding) = (opened, padding);
                places.CopyTo(best, 0);
            }

            return;
        }

        var (part, first) = (parts[next], next > 0 && parts[next - 1] == parts[next] ? places[next - 1] : 0);
        for (var bin = first; bin <= opened && Math.Max(opened, bin + 1) <= bestBins - (bestPadding == 0 ? 1 : 0); bin++)
        {
            if (bestBins < int.MaxValue && (steps++ > MostSteps || (bestBins == fewest && bestPadding == 0)))
            {
                return;
            }

            var before = bin < opened ? bins[bin] : default;
            var after = new Bin(before.Span + part.Span, before.Pieces + 1, before.Intermediates + (part.Inner is null ? 0 : 1));
            if (bin == opened || (after.Span <= station.Room(station.MaxWidth) && after.Pieces <= station.MaxPieces && after.Intermediates <= station.MaxIntermediates))
            {
                (bins[bin], places[next]) = (after, bin);
                Place(next + 1, Math.Max(opened, bin + 1));
                bins[bin] = before;
            }
        }
    }

    private sealed record Part(Strip? Strip, Slit? Inner, long Span);

    private readonly record struct Bin(long Span, int Pieces, int Intermediates);
}
