namespace Slitwise.Panels.Solver;

/// <summary>Remembers how much branching on each tally has raised the bound, so as to choose the next one.</summary>
internal sealed class PseudoCosts
{
    /// <summary>Counts for a branch that gains nothing, so that the other branch still decides.</summary>
    private const double LeastGain = 1e-4;

    private readonly Dictionary<Tally, (double Down, double Up, int Times)> gains = [];

    /// <summary>The best of the tallies that have a record, and the first few that have none.</summary>
    public List<(Tally Tally, double Total)> Shortlist(List<(Tally Tally, double Total)> fractions, int mostUntried) =>
    [
        .. fractions.Where(fraction => gains.ContainsKey(fraction.Tally)).OrderByDescending(Expected).Take(1),
        .. fractions.Where(fraction => !gains.ContainsKey(fraction.Tally)).Take(mostUntried),
    ];

    /// <summary>Notes what the two branches on a tally gained, and returns their score.</summary>
    public double Learn(Tally tally, double down, double up)
    {
        var known = gains.GetValueOrDefault(tally);
        gains[tally] = (known.Down + down, known.Up + up, known.Times + 1);
        return Score(down, up);
    }

    private static double Score(double down, double up) => Math.Max(down, LeastGain) * Math.Max(up, LeastGain);

    private double Expected((Tally Tally, double Total) fraction)
    {
        var (down, up, times) = gains[fraction.Tally];
        var part = fraction.Total - Math.Floor(fraction.Total);
        return Score(2 * part * down / times, 2 * (1 - part) * up / times);
    }
}
