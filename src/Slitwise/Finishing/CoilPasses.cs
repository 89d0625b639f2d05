using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Keeps the passes of one coil together, since a coil that is taken off between two of them has to be rewound.</summary>
internal static class CoilPasses
{
    /// <summary>Whether some coil has passes that must follow one another.</summary>
    public static bool Matter(List<ReadRun> sequence) => sequence.Where(StaysOn).CountBy(CoilOf).Any(coil => coil.Value > 1);

    /// <summary>
    /// The sequence with each such coil's passes gathered where its first stood. Where two coils share a knife setting, the one ends
    /// with it and the other begins with it.
    /// </summary>
    public static List<ReadRun> Gather(List<ReadRun> sequence)
    {
        var passesByCoil = sequence.Where(StaysOn).ToLookup(CoilOf);
        var waitingBySetting = sequence.GroupBy(run => run.Roll.Setting).ToDictionary(runs => runs.Key, runs => runs.ToList());
        var gathered = new List<ReadRun>(sequence.Count);
        var placed = new HashSet<ReadRun>(ReferenceEqualityComparer.Instance);
        foreach (var start in sequence)
        {
            var next = start;
            while (next is not null && !placed.Contains(next))
            {
                List<ReadRun> passes = StaysOn(next) ? [.. passesByCoil[CoilOf(next)]] : [next];
                foreach (var pass in passes)
                {
                    placed.Add(pass);
                    waitingBySetting[pass.Roll.Setting].RemoveAll(run => ReferenceEquals(run, pass));
                }

                var standing = gathered.Count > 0 ? gathered[^1].Roll.Setting : null;
                gathered.AddRange(
                    passes.OrderBy(pass => pass.Roll.Setting == standing ? 0 : waitingBySetting[pass.Roll.Setting].Count == 0 ? 1 : 2));
                next = waitingBySetting[gathered[^1].Roll.Setting].FirstOrDefault();
            }
        }

        return gathered;
    }

    // Where a setup costs more than a rewind, it is the knife setting that is made once, as the plan's cost assumes.
    private static bool StaysOn(ReadRun run) =>
        run.Stock is { Divisible: true } and not { MaxRuns: null, MinShare: 0, MinRest: 0, RewindCost: 0 }
        && run.Stock.RewindCost >= run.Roll.Rules.SetupCost;

    private static (int Stock, int Cut) CoilOf(ReadRun run) => (run.StockAt, run.Roll.CutNumber);
}
