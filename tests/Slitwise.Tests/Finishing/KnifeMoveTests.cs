using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Finishing;

public class KnifeMoveTests
{
    private const int EdgeTrim = 10;

    [Fact]
    public void Seven_paper_settings_take_fourteen_moves()
    {
        int[][] settings = [[560, 590, 590], [560, 690, 720], [560, 730, 730], [590, 720, 720], [340, 590, 720], [410, 590, 720], [410, 690, 720]];
        Assert.Equal(14, Moves(settings, kerf: 0).Total);
    }

    [Theory]
    [InlineData(2, 5, 30)]
    [InlineData(5, 4, 40)]
    [InlineData(8, 3, 20)]
    [InlineData(12, 3, 2)]
    public void No_order_and_no_arrangement_has_fewer_moves(int count, int pieces, int jobs)
    {
        for (var seed = 0; seed < jobs; seed++)
        {
            var settings = RandomSettings(seed, count, pieces);
            var kerf = seed % 3;
            var everyArrangement = Array.ConvertAll(settings, widths => Permutations(widths).Select(order => Knives(order, kerf)).ToArray());
            Assert.Equal(Fewest(everyArrangement), Moves(settings, kerf).Total);
        }
    }

    [Fact]
    public void With_too_many_arrangements_to_try_the_order_is_still_the_best()
    {
        for (var seed = 0; seed < 5; seed++)
        {
            var (total, knives) = Moves(RandomSettings(seed, 12, 14), kerf: 0);
            Assert.Equal(Fewest(Array.ConvertAll(knives, setting => new[] { setting })), total);
        }
    }

    private static int[][] RandomSettings(int seed, int count, int pieces)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, 10 * count)
            .Select(_ => Enumerable.Range(0, pieces).Select(_ => 10 * random.Next(3, 11)).Order().ToArray())
            .DistinctBy(widths => string.Join(' ', widths))
            .Take(count)];
    }

    private static (int Total, decimal[][] Knives) Moves(int[][] settings, int kerf)
    {
        var widths = settings.SelectMany(setting => setting).Distinct();
        var job = new Job
        {
            FirstCut = new Cut { EdgeTrim = EdgeTrim, Kerf = kerf },
            Stock = [Coil with { Width = 2050 }],
            Orders = [.. widths.Select(width => new Order { Id = $"{width}", Width = width, Quantity = 0, AnySurplus = true })],
        };
        var plan = PlanFinisher.Finish(job, [.. settings.Select(setting => Cutting(1, [.. setting.Select(width => Piece.Strip($"{width}"))]))], 0);
        return (PlanFigures.Of(job, plan).KnifeMoves, [.. PlanLayout.Of(job, plan).Runs.Select(run => run.Roll.Knives.ToArray())]);
    }

    private static IEnumerable<int[]> Permutations(int[] widths) => widths.Length == 0
        ? [[]]
        : widths.Distinct().SelectMany(first => Permutations([.. widths.Where((_, i) => i != Array.IndexOf(widths, first))])
            .Select(rest => (int[])[first, .. rest]));

    private static decimal[] Knives(int[] widths, int kerf) =>
        [EdgeTrim / 2, .. widths.Select((_, i) => (decimal)((EdgeTrim / 2) + widths[..(i + 1)].Sum() + (i * kerf)))];

    // The fewest knives placed, by plain recursion over what is left to cut and what stands.
    private static int Fewest(decimal[][][] arrangements)
    {
        var all = arrangements.SelectMany((knives, setting) => knives.Select(standing => (Setting: setting, Knives: standing))).ToArray();
        var placed = Array.ConvertAll(all, from => Array.ConvertAll(all, to => to.Knives.Except(from.Knives).Count()));
        var known = new Dictionary<(int, int), int>();
        var everything = (1 << arrangements.Length) - 1;
        return Enumerable.Range(0, all.Length).Min(first => all[first].Knives.Length + After(first, everything ^ (1 << all[first].Setting)));

        int After(int standing, int left)
        {
            if (left != 0 && !known.ContainsKey((standing, left)))
            {
                known[(standing, left)] = Enumerable.Range(0, all.Length)
                    .Where(next => (left & (1 << all[next].Setting)) != 0)
                    .Min(next => placed[standing][next] + After(next, left ^ (1 << all[next].Setting)));
            }

            return known.GetValueOrDefault((standing, left));
        }
    }
}
