using System.Diagnostics;
using Slitwise.Panels;

namespace Slitwise.Benchmarks;

/// <summary>Seeded panel jobs of ten times the usual size: 5,000 parts of 500 sizes.</summary>
internal sealed class PanelBenchmark : IProgress<SolveProgress>
{
    private const int Sizes = 500;
    private const int Pieces = 5000;
    private const double Near = 1.01;

    private SolveProgress? first;
    private SolveProgress? near;

    /// <summary>
    /// <c>panels</c> has two stages, either direction, and half of its parts free to turn. <c>panels-3</c> has the same parts
    /// in three stages, with a kerf of 3.2 that makes the sizes ten times as fine.
    /// </summary>
    public static PanelJob? JobOf(string kind) => kind switch
    {
        "panels" => Generate(new Saw { Kerf = 4, EdgeTrim = 20 }),
        "panels-3" => Generate(new Saw { Stages = 3, Kerf = 3.2m, EdgeTrim = 20 }),
        _ => null,
    };

    /// <summary>Prints when there was a first plan, when the plan was within 1% of the bound, and how the solve ended.</summary>
    public static void Run(PanelJob job, double seconds)
    {
        var watch = new PanelBenchmark();
        var plan = PanelPlanner.Solve(job, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds) }, watch);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(
            $"first plan of {watch.first?.Cost} sheets at {watch.first?.Elapsed.TotalSeconds:F2} s, "
            + $"within 1% {(watch.near is null ? "never" : $"at {watch.near.Elapsed.TotalSeconds:F1} s")}, "
            + $"{plan.Status} at {plan.Cost} with bound {plan.LowerBound}, gap {100 * ((plan.Cost / plan.LowerBound) - 1):F2}%, "
            + $"{process.PeakWorkingSet64 >> 20} MB");
    }

    public void Report(SolveProgress value)
    {
        first ??= value.Cost is null ? null : value;
        near ??= (double?)value.Cost <= Near * (double)value.LowerBound ? value : null;
    }

    // Every size is wanted once, and the other pieces go mostly to the first sizes, as in a real order book.
    private static PanelJob Generate(Saw saw)
    {
        var random = new Random(1);
        var quantities = Enumerable.Repeat(1, Sizes).ToArray();
        for (var piece = Sizes; piece < Pieces; piece++)
        {
            quantities[(int)(Sizes * Math.Pow(random.NextDouble(), 1.5))]++;
        }

        return new PanelJob
        {
            Name = "Factory",
            Saw = saw,
            Sheets = [new PanelSheet { Id = "board", Length = 2800, Width = 2070, Cost = 1 }],
            Parts = [.. quantities.Select((quantity, p) => new PanelPart
            {
                Id = $"P{p + 1}",
                Length = random.Next(200, 1601),
                Width = random.Next(80, 801),
                Quantity = quantity,
                Rotate = random.Next(2) == 0,
            })],
        };
    }
}
