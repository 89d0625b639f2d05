namespace Slitwise.Formats.Tests.Update;

public class JobUpdateTests
{
    // On earlier days 1,000 kg of A were cut, all of M, and the coil C0, which left a remnant.
    private static readonly Job Tuesday = JobJson.Parse("""
        { "stock": [{ "id": "C1", "width": 1000, "weight": 9000, "available": 1, "hold": true, "extra": { "Bay": "B2", "Heat": "H1" } },
                    { "id": "C2", "width": 1000, "weight": 9000, "available": 1 },
                    { "id": "C0-R300", "width": 300, "weight": 2700, "available": 1 }],
          "orders": [{ "id": "A", "width": 100, "unit": "weight", "quantity": 3000, "min": 2600, "max": 3400, "made": 1000,
              "priority": 2 },
                     { "id": "B", "width": 200, "quantity": 3 }],
          "locked": [{ "stock": "C2", "count": 1, "number": 4, "pieces": [{ "order": "B", "count": 3 }] }],
          "carried": { "nextRunNumber": 5, "metOrders": { "M": 4 }, "usedStock": ["C0"], "returnedStock": ["C0-R300"] } }
        """);

    private static readonly Order A = new() { Id = "A", Width = 100, Unit = OrderUnit.Weight, Quantity = 4000, Min = 3600, Max = 4400 };
    private static readonly Order B = new() { Id = "B", Width = 200, Quantity = 3 };
    private static readonly Order M = new() { Id = "M", Width = 50, Quantity = 4 };

    [Fact]
    public void The_order_book_as_first_ordered_brings_back_nothing_that_was_cut()
    {
        var update = JobUpdate.Of(Tuesday, [M, A, B], null);

        Assert.Equal(["M AlreadyCut"], Told(update.Orders));
        Assert.Equal(JobJson.Write(Tuesday), JobJson.Write(update.Job));
    }

    [Fact]
    public void A_raised_order_is_open_for_the_difference_and_keeps_what_the_file_has_no_column_for()
    {
        var update = JobUpdate.Of(Tuesday, [M with { Quantity = 6 }, A with { Quantity = 8000, Min = null, Max = null }], null);

        Assert.Equal(["A Changed quantity 3000>7000 min 2600>6200 max 3400>7800", "M Added"], Told(update.Orders));
        Assert.Equal([(7000, 1000, 2), (3, 0, 0), (2, 4, 0)],
            update.Job.Orders.Select(order => ((int)order.Quantity, (int)order.Made, order.Priority)));
        Assert.Empty(update.Job.Carried!.MetOrders);
    }

    [Fact]
    public void Balances_are_taken_as_they_stand()
    {
        var update = JobUpdate.Of(Tuesday, [A with { Quantity = 2900, Min = 2500, Max = 3300 }], null, new() { Balances = true });

        Assert.Equal(["A Changed quantity 3000>2900 min 2600>2500 max 3400>3300"], Told(update.Orders));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void Closing_an_order_names_its_locked_run_and_releases_it_only_on_request(bool release, int stillLocked)
    {
        var update = JobUpdate.Of(Tuesday, [A], null, new() { CloseMissing = true, ReleaseLocks = release });

        Assert.Equal(["B Closed"], Told(update.Orders));
        Assert.Equal(4, Assert.Single(update.Misfits).Run.Number);
        Assert.Equal(stillLocked, update.Job.Locked.Count);
    }

    [Fact]
    public void A_whole_stock_list_keeps_holds_and_remnants_and_does_not_bring_back_a_used_coil()
    {
        Stock Coil(string id) =>
            new() { Id = id, Width = 1000, Weight = 9000, Available = 1, Extra = new Dictionary<string, string> { ["Bay"] = "A1" } };

        var update = JobUpdate.Of(Tuesday, null, [Coil("C0"), Coil("C1"), Coil("C3")], new() { CloseMissing = true });

        Assert.Equal(["C0 AlreadyCut", "C1 Changed Bay B2>A1", "C2 Closed", "C3 Added"], Told(update.Stock));
        Assert.Equal([("C1", true), ("C0-R300", false), ("C3", false)], update.Job.Stock.Select(stock => (stock.Id, stock.Hold)));
        Assert.Equal("H1", update.Job.Stock[0].Extra["Heat"]);
    }

    [Fact]
    public void An_order_that_the_import_shows_as_finished_is_closed_though_the_list_is_not_whole() =>
        Assert.Equal(["B Closed"], Told(JobUpdate.Of(Tuesday, [], null, new() { FinishedOrders = ["B", "unknown"] }).Orders));

    [Fact]
    public void An_id_that_stands_twice_is_refused() =>
        Assert.Contains("\"B\"", Assert.Throws<InvalidJobException>(() => JobUpdate.Of(Tuesday, [B, B], null)).Message);

    private static IEnumerable<string> Told(IEnumerable<RowChange> changes) => changes.Select(change =>
        $"{change.Id} {change.Kind}{string.Concat(change.Fields.Select(field => $" {field.Field} {field.Before}>{field.After}"))}");
}
