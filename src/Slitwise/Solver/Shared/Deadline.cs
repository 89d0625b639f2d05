using System.Diagnostics;

namespace Slitwise.Solver.Shared;

/// <summary>A moment by which work must stop, or sooner if it is cancelled.</summary>
internal readonly struct Deadline
{
    private readonly long end;

    public Deadline(TimeSpan limit, CancellationToken token = default)
    {
        end = Stopwatch.GetTimestamp() + (long)(Math.Clamp(limit.TotalSeconds, 0, 1e8) * Stopwatch.Frequency);
        Token = token;
    }

    private Deadline(long end, CancellationToken token) => (this.end, Token) = (end, token);

    public static Deadline Never => new(TimeSpan.MaxValue);

    public CancellationToken Token { get; }

    public bool Passed => Token.IsCancellationRequested || Stopwatch.GetTimestamp() >= end;

    public double SecondsLeft =>
        Token.IsCancellationRequested ? 0 : Math.Max(0, (double)(end - Stopwatch.GetTimestamp()) / Stopwatch.Frequency);

    /// <summary>This deadline, or so many seconds from now if that is sooner.</summary>
    public Deadline Within(double seconds) => new(TimeSpan.FromSeconds(Math.Clamp(seconds, 0, SecondsLeft)), Token);

    /// <summary>The moment at which this share of the time left has passed.</summary>
    public Deadline Share(double share) => Within(SecondsLeft * share);

    /// <summary>The same moment, with a token that must be linked to this one's.</summary>
    public Deadline With(CancellationToken token) => new(end, token);
}
