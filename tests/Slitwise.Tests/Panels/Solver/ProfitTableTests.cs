using Slitwise.Panels.Solver;

namespace Slitwise.Tests.Panels;

public class ProfitTableTests
{
    [Fact]
    public void Profits_and_traces_match_trying_every_count()
    {
        var table = new ProfitTable(new EffortCounter());
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var room = random.Next(1, 90);
            var most = random.Next(2) == 0 ? random.Next(1, 6) : int.MaxValue;
            var pieces = Enumerable.Range(0, 4)
                .Select(_ => (Size: random.Next(25), Profit: random.Next(20), Limit: random.Next(8)))
                .ToList();
            table.Reset(room, pieces.Count, ProfitTable.LayersFor(most, fitting: 1000));
            var row = 0;
            foreach (var (p, (size, profit, limit)) in pieces.Index())
            {
                row = table.Add(row, size, profit, limit, p);
            }

            var chosen = new List<Lot<int>>();
            table.Trace(row, room, most, chosen);

            Assert.Equal(Best(0, room, most), table.Best(row, room, most));
            Assert.Equal(Best(0, room, most), chosen.Sum(lot => lot.Count * pieces[lot.Of].Profit));
            Assert.InRange(chosen.Sum(lot => lot.Count * pieces[lot.Of].Size), 0, room);
            Assert.InRange(chosen.Sum(lot => lot.Count), 0, most);
            Assert.All(chosen, lot => Assert.InRange(lot.Count, 1, pieces[lot.Of].Limit));

            int Best(int p, int space, int left) => p == pieces.Count ? 0 : Enumerable.Range(0, Math.Min(pieces[p].Limit, left) + 1)
                .Where(count => count * pieces[p].Size <= space)
                .Max(count => (count * pieces[p].Profit) + Best(p + 1, space - (count * pieces[p].Size), left - count));
        }
    }

    [Fact]
    public void A_rounded_grid_errs_only_in_its_own_direction()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 2000; trial++)
        {
            var sizes = Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.NextInt64(1, 50_000_000)).ToList();
            var room = Math.Max(sizes.Max(), sizes.Sum() + random.Next(-2, 3));
            var down = new CellGrid(room, step: 1, rows: 10, Rounding.Down);
            var up = new CellGrid(room, step: 1, rows: 10, Rounding.Up);

            Assert.True(sizes.Sum() <= room ? sizes.Sum(down.Size) <= down.Cells : sizes.Sum(up.Size) > up.Cells);
            Assert.True(down.Least(sizes.Sum(down.Size)) <= sizes.Sum());
        }
    }
}
