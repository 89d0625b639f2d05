namespace Slitwise;
// TEMPORARY
internal static class Tune
{
    private static readonly Dictionary<string, double> Values = (Environment.GetEnvironmentVariable("TUNE") ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries).Select(s => s.Split('=')).ToDictionary(p => p[0], p => double.Parse(p[1], System.Globalization.CultureInfo.InvariantCulture));

    public static double Get(string name, double value) => Values.Count > 0 && Values.TryGetValue(name, out var set) ? set : value;
}

internal static class Log
{
    public static readonly bool On = Environment.GetEnvironmentVariable("LOG") is not null;
    private static readonly System.Diagnostics.Stopwatch Watch = System.Diagnostics.Stopwatch.StartNew();
    public static long Iterations { get; set; }
    public static long Solves { get; set; }
    public static long Pricings { get; set; }
    public static long[] Ticks { get; } = new long[8];

    public static void Line(string text)
    {
        if (On)
        {
            Console.Error.WriteLine($"{Watch.Elapsed.TotalSeconds,7:F3} [lp {Solves}/{Iterations} {Ticks[0] / 1e9:F2}s inv {Ticks[3]} pr {Pricings} {Ticks[1] / 1e9:F2}s+{Ticks[2] / 1e9:F2}s] {text}");
        }
    }
}
