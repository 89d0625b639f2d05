using Slitwise.Tests.Verification;
using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Figures;

public class StockAfterTests
{
    [Fact]
    public void Used_rolls_go_and_remnants_come_as_stock_for_the_next_job()
    {
        var job = Mill.Job with
        {
            Stock = [Coil with { Available = 4, Grade = "x" }, Coil with { Id = "coil-R19" }, Coil with { Id = "few", Available = 3 }],
            Remnants = new RemnantRule { MinWidth = 10, Preference = 0.2m },
        };
        var kept = Mill.Run with { Remnant = 19 };
        var after = StockAfter.Of(job, Claiming(kept, kept, Mill.Run with { Stock = "few" }));

        Assert.Equal([("coil-R19", null), ("few", 1), ("coil-R19-2", 4)], after.Select(stock => (stock.Id, (int?)stock.Available)));
        Assert.Equal(job.Stock[0] with { Id = "coil-R19-2", Width = 19, Weight = 190, Cost = 38, Preference = 0.2m }, after[2]);
        Assert.Empty(JobValidator.Faults(job with { Stock = after }));
    }

    [Fact]
    public void A_divisible_roll_used_up_within_the_tolerance_is_gone()
    {
        var job = With(Coil with { Available = 1, Divisible = true });
        Assert.Empty(StockAfter.Of(job, Claiming(Mill.Run with { Count = 0.9999999m })));
        Assert.Equal(0.25m, Assert.Single(StockAfter.Of(job, Claiming(Mill.Run with { Count = 0.75m }))).Available);
    }
}
