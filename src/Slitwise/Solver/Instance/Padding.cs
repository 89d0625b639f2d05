using System.Collections.Immutable;

namespace Slitwise.Solver.Instance;

/// <summary>
/// Widens intermediates so that a roll keeps a rule that its tight form breaks: a limit on trim or on distinct
/// widths, or the least width of an unpadded parent.
/// </summary>
/// <remarks>
/// Bottom up, each roll gets the range of widths that it can have; top down, each gets a width. Under a limit on
/// distinct widths, pieces are first put into bands that share one width.
/// </remarks>
internal sealed class Padding
{
    private const int MostBandings = 4000;

    private bool certain = true;

    /// <inheritdoc cref="Pattern.Fit"/>
    public static Pattern? Fit(Source source, Take[] takes, Slit[] inner, out bool certain)
    {
        var padding = new Padding();
        var root = new Slit(source.Root, takes, inner, source.Width);
        Pattern? best = null;
        foreach (var bands in root.Pieces <= source.Root.MaxPieces ? padding.Bandings(root) : [])
        {
            // A remnant may take up the trim, so the roll is tried without padding for that limit first.
            var pattern = Finish(new Roll(root, bands, source.Width, source.Width), Ticks.Unlimited);
            if (pattern is null && Close(root, bands, source.Width, source.Width) is { } roll)
            {
                pattern = Finish(roll, source.Root.MaxTrim);
                padding.certain &= pattern is not null || inner.Length > source.Root.MaxIntermediates;
            }

            best = pattern is not null && !(best?.Cost <= pattern.Cost) ? pattern : best;
        }

        // Padding goes to the cheapest band first, which is best where costs are in proportion to width.
        var costsInProportion = source.Root.Children.All(child => !child.CostsInSteps && child.Children.All(below => !below.PaddingCosts));
        certain = padding.certain && (best is null || costsInProportion);
        return best;

        Pattern? Finish(Roll roll, long maxTrim) => Pattern.Of(source, takes, Widen(roll, source.Width, maxTrim).Inner);
    }

    private static Slit Widen(Roll roll, long width, long maxTrim)
    {
        var slit = roll.Slit;
        var stage = slit.Stage;
        var missing = (stage.Pad ? width - maxTrim : width - (slit.Need - slit.Content)) - roll.Content;
        var inner = new List<Slit>();
        var bands = roll.Bands.Where(band => !band.Rolls.IsEmpty)
            .OrderBy(band => band.CostPerTick)
            .ThenByDescending(band => band.Pieces)
            .ToList();
        for (var i = 0; i < bands.Count; i++)
        {
            var band = bands[i];
            var last = bands.Skip(i + 1).All(later => later.High == later.Low);
            var extra = Math.Clamp((missing + (last ? band.Pieces - 1 : 0)) / band.Pieces, 0, band.High - band.Low);
            missing -= extra * band.Pieces;
            inner.AddRange(band.Rolls.Select(child => Widen(child, band.Low + extra, child.Slit.Stage.TrimAllowed(band.Low + extra))));
        }

        return new Slit(stage, slit.Takes, [.. inner], width);
    }

    /// <summary>The range of widths that a roll with these bands can have; null if there is none.</summary>
    private static Roll? Close(Slit slit, Band[] bands, long least, long most)
    {
        var overhead = slit.Need - slit.Content;
        var widestContent = bands.Sum(band => band.High * band.Pieces);
        var high = slit.Stage.Pad ? slit.Stage.WidestFor(widestContent) : widestContent + overhead;
        var low = Math.Max(least, bands.Sum(band => band.Low * band.Pieces) + overhead);
        if (slit.Stage.MaxTrimShare is { } share && overhead > 0)
        {
            // The edges and kerfs are trim too, and may be only that share of the width.
            low = Math.Max(low, share > 0 ? (long)Math.Min(Ticks.Unlimited, Math.Ceiling(overhead / share)) : Ticks.Unlimited);
        }

        var roll = new Roll(slit, bands, low, Math.Min(most, high));
        return roll.Low <= roll.High && overhead <= slit.Stage.MaxTrim ? roll : null;
    }

    private Roll? Measure(Slit slit)
    {
        var rolls = Bandings(slit).Select(bands => Close(slit, bands, slit.Stage.MinWidth, slit.Stage.MaxWidth)).OfType<Roll>().ToList();
        var narrowest = rolls.MinBy(roll => roll.Content);

        // A parent sees only the narrowest banding of an intermediate, though one that reaches wider might suit it better.
        certain &= rolls.TrueForAll(roll => roll.High <= narrowest!.High);
        return narrowest;
    }

    /// <summary>Every way to put a roll's pieces into no more bands than it may have distinct widths.</summary>
    private List<Band[]> Bandings(Slit slit)
    {
        var pieces = slit.Takes.GroupBy(take => take.Strip.Width)
            .Select(same => new Band(same.Key, same.Key, same.Sum(take => take.Count), []))
            .ToList();
        var strips = pieces.ToArray();
        var found = new List<Band[]>();
        var tried = 0;
        foreach (var inner in slit.Inner)
        {
            if (Measure(inner) is not { } child)
            {
                return [];
            }

            pieces.Add(new Band(child.Low, child.High, 1, [child]));
        }

        if (pieces.Count <= slit.Stage.MaxDistinct)
        {
            return [[.. pieces]];
        }

        Place(strips, strips.Length);
        certain &= tried <= MostBandings;
        return found;

        void Place(Band[] bands, int next)
        {
            if (bands.Length > slit.Stage.MaxDistinct || ++tried > MostBandings)
            {
                return;
            }

            if (next == pieces.Count)
            {
                found.Add(bands);
                return;
            }

            var piece = pieces[next];
            for (var i = 0; i < bands.Length; i++)
            {
                var band = bands[i];
                var joined = new Band(
                    Math.Max(band.Low, piece.Low), Math.Min(band.High, piece.High), band.Pieces + 1, band.Rolls.AddRange(piece.Rolls));
                if (joined.Low <= joined.High)
                {
                    Place([.. bands[..i], joined, .. bands[(i + 1)..]], next + 1);
                }
            }

            Place([.. bands, piece], next + 1);
        }
    }

    private sealed record Band(long Low, long High, int Pieces, ImmutableArray<Roll> Rolls)
    {
        public double CostPerTick => Rolls.Average(roll => roll.Slit.Stage.CostAt(Low + 1) - roll.Slit.Stage.CostAt(Low));
    }

    private sealed record Roll(Slit Slit, Band[] Bands, long Low, long High)
    {
        public long Content => Bands.Sum(band => band.Low * band.Pieces);
    }
}
