using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Tests.Oracle;
using Slitwise.Tests.Planning;
using static Slitwise.Tests.Settings.SetupJobs;

namespace Slitwise.Tests.Settings;

/// <summary>Each bound is shown to fire here. <see cref="SetupCostTests"/> holds them all to the optima of tiny jobs.</summary>
public class SetupBoundTests
{
    [Fact]
    public void A_setting_cannot_outlast_its_smallest_order()
    {
        // Both widths fit one setting, but that could run only for the one roll that the narrow strip is wanted on.
        var job = Jobs.Classic(100, (60, 10), (40, 1)) with { FirstCut = new Cut { SetupCost = 10 } };
        Assert.Equal(10, SetupFloor.Of(ProblemCompiler.Compile(job)).Cost);
        var bounds = Bounds(job, material: 10, cutoff: 40);
        Assert.Equal(10 + (10 * (1 + 0.9)), bounds[0], 1e-4);

        // Branching then makes the settings whole.
        Assert.Equal(10 + 20, bounds[^1], 1e-4);
    }

    [Fact]
    public void Branching_makes_the_rolls_whole()
    {
        // Up to nine strips fill three rolls on one setting, but the relaxation cuts only two and a third.
        var job = Jobs.Classic(100, (30, 7)) with { FirstCut = new Cut { SetupCost = 0.01m } };
        var bounds = Bounds(job with { Orders = [job.Orders[0] with { Max = 9 }] }, material: 0, cutoff: 10);
        Assert.Equal((7.0 / 3) + 0.01, bounds[0], 1e-4);
        Assert.Equal(3.01, bounds[^1], 1e-4);
    }

    [Fact]
    public void A_group_cut_counts_the_settings_that_quantities_need()
    {
        // Seven strips, two to an intermediate: one setting takes seven intermediates, and four intermediates take two settings.
        var group = new Group { Id = "pass", MaxWidth = 20, Cost = 6, SetupCost = 10 };
        var job = InGroup(Jobs.Classic(100, (10, 7)), group);
        Assert.Equal(1 + 24 + 20, BruteForce.Best(job));
        Assert.InRange(Bounds(job, material: 25, cutoff: 60)[1], 44.5, 45);
        Assert.InRange(Bounds(job, material: 25, cutoff: 60, Techniques.GroupCuts)[0], 35, 38);
    }

    [Fact]
    public void An_intermediate_of_a_strips_width_lets_a_setting_run_on()
    {
        // One setting cuts both rolls: its narrow piece is a strip on one, and an intermediate on the other.
        var job = Jobs.Classic(100, (60, 2), (40, 1), (35, 1)) with
        {
            FirstCut = new Cut { SetupCost = 10 },
            Groups = [new Group { Id = "pass", MaxWidth = 45 }],
        };
        job = job with { Orders = [job.Orders[0], job.Orders[1], job.Orders[2] with { Group = "pass" }] };
        Assert.Equal(12, Bounds(job, material: 2, cutoff: 30).Max(), 1e-4);
    }

    [Fact]
    public void The_program_over_quantities_agrees_with_trying_every_run()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 60; trial++)
        {
            var leasts = Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(1, 12)).ToArray();
            var limits = Array.ConvertAll(leasts, least => new PieceCount(least, least + random.Next(2)));
            var singles = limits.Select((_, w) => limits.Select((_, other) => other == w ? 1 : 0).ToArray());
            var mixed = Enumerable.Range(0, 3).Select(_ => Array.ConvertAll(leasts, least => random.Next(Math.Min(3, least + 1))));
            var contents = mixed.Where(pieces => pieces.Sum() > 0).Concat(singles);
            List<Content> all = [.. contents.Select(pieces => new Content(pieces, random.NextDouble()))];
            var least = QuantityProgram.Solve(all, limits, new EffortCounter(), Deadline.Never);
            var truth = Cheapest(all, limits, 0, new int[limits.Length]);
            Assert.InRange(least, truth - 1e-3, truth + 1e-9);
        }
    }

    private static double Cheapest(List<Content> contents, PieceCount[] limits, int next, int[] made)
    {
        // The last contents are the single widths, each of which has only to make up its own.
        if (next == contents.Count - limits.Length)
        {
            return limits.Select((limit, w) => made[w] >= limit.Least ? 0 : 1 + ((limit.Least - made[w]) * contents[next + w].Cost)).Sum();
        }

        var (pieces, cost) = contents[next];
        var best = Cheapest(contents, limits, next + 1, made);
        for (var rolls = 1; made.Select((count, w) => count + (rolls * pieces[w]) <= limits[w].Most).All(fits => fits); rolls++)
        {
            int[] more = [.. made.Select((count, w) => count + (rolls * pieces[w]))];
            best = Math.Min(best, 1 + (rolls * cost) + Cheapest(contents, limits, next + 1, more));
        }

        return best;
    }
}
