namespace Slitwise.Compiled;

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

    public static Pattern? Fit(Source source, Take[] takes, Slit[] inner, out bool certain)
    {
        var padding = new Padding();
        var root = new Slit(source.Root, takes, inner, source.Width);
        Pattern? pattern = null;
        if (root.Pieces <= source.Root.MaxPieces && padding.Measure(root, source.Width, source.Width) is { } roll)
        {
            var padded = Widen(roll, source.Width);
            pattern = Pattern.Of(source, padded.Takes, padded.Inner);
            padding.certain &= pattern is not null && !source.Root.PaddingCosts;
        }

        certain = padding.certain && !source.KeepsRemnants;
        return pattern;
    }

    private static Slit Widen(Roll roll, long width)
    {
        var (slit, station) = (roll.Slit, roll.Slit.Station);
        var missing = (station.Pad ? width - station.MaxTrim : width - (slit.Need - slit.Content)) - roll.Bands.Sum(band => band.Low * band.Pieces);
        var inner = new List<Slit>();
        var bands = roll.Bands.Where(band => !band.Rolls.IsEmpty).OrderByDescending(band => band.Pieces).ToList();
        var last = bands.FindLastIndex(band => band.High > band.Low);
        for (var i = 0; i < bands.Count; i++)
        {
            var band = bands[i];
            var extra = Math.Clamp((missing + (i == last ? band.Pieces - 1 : 0)) / band.Pieces, 0, band.High - band.Low);
            missing -= extra * band.Pieces;
            inner.AddRange(band.Rolls.Select(child => Widen(child, band.Low + extra)));
        }

        return new Slit(station, slit.Takes, [.. inner], width);
    }

    private static Roll? Close(Slit slit, Band[] bands, long least, long most)
    {
        var overhead = slit.Need - slit.Content;
        var high = bands.Sum(band => band.High * band.Pieces) + (slit.Station.Pad ? slit.Station.MaxTrim : overhead);
        var roll = new Roll(slit, bands, Math.Max(least, bands.Sum(band => band.Low * band.Pieces) + overhead), Math.Min(most, high));
        return roll.Low <= roll.High && overhead <= slit.Station.MaxTrim ? roll : null;
    }

    private Roll? Measure(Slit slit, long least, long most)
    {
        var pieces = slit.Takes.GroupBy(take => take.Strip.Width).Select(same => new Band(same.Key, same.Key, same.Sum(take => take.Count), [])).ToList();
        var fixedBands = pieces.ToArray();
        foreach (var inner in slit.Inner)
        {
            if (Measure(inner, inner.Station.MinWidth, inner.Station.MaxWidth) is not { } child)
            {
                return null;
            }

            pieces.Add(new Band(child.Low, child.High, 1, [child]));
        }

        if (pieces.Count <= slit.Station.MaxDistinct)
        {
            return Close(slit, [.. pieces], least, most);
        }

        // A parent sees only the narrowest banding of an intermediate, though another might suit it better.
        certain &= slit.Station.Group < 0 || slit.Inner.Length == 0;
        Roll? best = null;
        var tried = 0;
        Place(fixedBands, fixedBands.Length);
        return best;

        void Place(Band[] bands, int next)
        {
            if (bands.Length > slit.Station.MaxDistinct)
            {
                return;
            }

            if (++tried > MostBandings)
            {
                certain = false;
            }
            else if (next == pieces.Count)
            {
                best = Close(slit, bands, least, most) is { } roll && (best is null || roll.Content < best.Content) ? roll : best;
            }
            else
            {
                var piece = pieces[next];
                for (var i = 0; i < bands.Length; i++)
                {
                    var joined = new Band(
                        Math.Max(bands[i].Low, piece.Low), Math.Min(bands[i].High, piece.High), bands[i].Pieces + 1, bands[i].Rolls.AddRange(piece.Rolls));
                    if (joined.Low <= joined.High)
                    {
                        Place([.. bands[..i], joined, .. bands[(i + 1)..]], next + 1);
                    }
                }

                Place([.. bands, piece], next + 1);
            }
        }
    }

    private sealed record Band(long Low, long High, int Pieces, System.Collections.Immutable.ImmutableArray<Roll> Rolls);

    private sealed record Roll(Slit Slit, Band[] Bands, long Low, long High)
    {
        public long Content => Bands.Sum(band => band.Low * band.Pieces);
    }
}
