using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>One roll, stock or intermediate, in the pattern of a batch.</summary>
internal readonly record struct Use(int Batch, Slit Slit);

/// <summary>A knife setting and the rolls that are slit on it.</summary>
internal sealed class Setting(ulong key, Slit first)
{
    /// <summary>See <see cref="Slit.Setting"/>.</summary>
    public ulong Key => key;

    public int Cut { get; } = first.Stage.Cut;

    /// <summary>Each once.</summary>
    public long[] Widths { get; } = WidthsOf(first);

    public List<Use> Uses { get; } = new(1);

    public double Rolls { get; set; }

    private static long[] WidthsOf(Slit slit)
    {
        var widths = new long[slit.Takes.Length + slit.Inner.Length];
        var count = 0;
        for (var i = 0; i < widths.Length; i++)
        {
            var width = i < slit.Takes.Length ? slit.Takes[i].Strip.Width : slit.Inner[i - slit.Takes.Length].Width;
            if (!widths.AsSpan(0, count).Contains(width))
            {
                widths[count++] = width;
            }
        }

        return count == widths.Length ? widths : widths[..count];
    }
}
