using System.Text;
using System.Text.Json.Nodes;
using Slitwise.Formats.Update;

namespace Slitwise.Formats;

/// <summary>A job brought up to date with imported orders or stock, matched by id, and all that this changes.</summary>
/// <param name="Job">The updated job. It is not validated.</param>
/// <param name="Orders">What happens to orders; those that stay as they are are not listed.</param>
/// <param name="Stock">What happens to the stock.</param>
/// <param name="Misfits">The locked runs that no longer fit, whether or not they were released.</param>
public sealed record JobUpdate(Job Job, IReadOnlyList<RowChange> Orders, IReadOnlyList<RowChange> Stock, IReadOnlyList<Misfit> Misfits)
{
    /// <summary>
    /// Works out an update. A field that no imported row has keeps its value, so a hold or a priority set by hand stays.
    /// </summary>
    /// <param name="job">The job as it is.</param>
    /// <param name="orders">The imported orders, in the job's units; null leaves the orders alone.</param>
    /// <param name="stock">The imported stock; null leaves the stock alone.</param>
    /// <param name="options">What the import means; the defaults if null.</param>
    /// <exception cref="InvalidJobException">An id stands twice in one list, so that rows cannot be matched.</exception>
    public static JobUpdate Of(Job job, IReadOnlyList<Order>? orders, IReadOnlyList<Stock>? stock, UpdateOptions? options = null)
    {
        options ??= new();
        var orderChanges = new List<RowChange>();
        var stockChanges = new List<RowChange>();
        var updated = orders is null ? job : UpdateOrders(job, orders, options, orderChanges);
        updated = stock is null ? updated : UpdateStock(updated, stock, options, stockChanges);

        var canJudgeLocks = updated.Locked.Count > 0 && JobValidator.Faults(updated with { Locked = [] }).Count == 0;
        var misfits = canJudgeLocks ? RunFit.Misfits(updated, updated.Locked) : [];
        return new(options.ReleaseLocks && misfits.Count > 0 ? RunFit.Release(updated) : updated, orderChanges, stockChanges, misfits);
    }

    /// <summary>Whether the numbers of one job can stand in another: no unit that both name differs.</summary>
    public static bool HasSameUnits(Job job, Job imported)
    {
        static bool Agree(string? one, string? other) =>
            one is null || other is null || one.Equals(other, StringComparison.OrdinalIgnoreCase);
        return Agree(job.Units.Width, imported.Units.Width)
            && Agree(job.Units.Weight, imported.Units.Weight)
            && Agree(job.Units.Length, imported.Units.Length);
    }

    private static Job UpdateOrders(Job job, IReadOnlyList<Order> imported, UpdateOptions options, List<RowChange> changes)
    {
        var old = ById(job.Orders, order => order.Id, "orders");
        var ids = ById(imported, order => order.Id, "orders");
        var met = new Dictionary<string, decimal>(job.Carried?.MetOrders ?? new Dictionary<string, decimal>());

        // Rows are merged as they were first ordered, and what was made is taken off afterwards.
        decimal MadeOf(string id) => options.Balances ? 0 : old.GetValueOrDefault(id)?.Made ?? met.GetValueOrDefault(id);
        var merged = Merge(OrderRows([.. job.Orders.Select(order => AsOrdered(order, MadeOf(order.Id)))]), OrderRows(imported));
        var balances = Parse("orders", merged).Orders.Select(order => Balance(order, MadeOf(order.Id), old.GetValueOrDefault(order.Id)))
            .ToList();

        bool IsCut(Order order) => !options.Balances && !old.ContainsKey(order.Id) && met.ContainsKey(order.Id) && order.Least == 0;
        var finished = options.FinishedOrders.ToHashSet();
        bool IsClosed(string id) => (options.CloseMissing || finished.Contains(id)) && !ids.ContainsKey(id);
        changes.AddRange(balances.Where(IsCut).Select(order => new RowChange(order.Id, RowChangeKind.AlreadyCut, [])));
        balances.RemoveAll(IsCut);
        var orders = Compare(job.Orders, balances, OrderRows, IsClosed, changes);

        // An order that has been raised is open again, and one that the whole list lacks will not be imported again.
        orders.FindAll(order => order.Least > 0).ForEach(order => met.Remove(order.Id));
        var remembered = met.Where(entry => !IsClosed(entry.Key)).ToDictionary();
        return job with { Orders = orders, Carried = job.Carried is null ? null : job.Carried with { MetOrders = remembered } };
    }

    private static Job UpdateStock(Job job, IReadOnlyList<Stock> imported, UpdateOptions options, List<RowChange> changes)
    {
        var old = ById(job.Stock, stock => stock.Id, "stock");
        var ids = ById(imported, stock => stock.Id, "stock");
        var used = job.Carried?.UsedStock.ToHashSet() ?? [];
        var returned = job.Carried?.ReturnedStock.Where(id => !ids.ContainsKey(id)).ToHashSet() ?? [];

        // A list that does not allow for what was cut shows a coil as whole of which only a part is left.
        Stock Left(Stock stock) =>
            !options.Balances && stock.Available == 1 && old.GetValueOrDefault(stock.Id)?.Available is > 0 and < 1 and var part
                ? stock with { Available = part }
                : stock;
        var merged = Parse("stock", Merge(StockRows(job.Stock), StockRows(imported))).Stock.Select(Left).ToList();

        bool IsCut(Stock stock) => !options.Balances && !old.ContainsKey(stock.Id) && used.Contains(stock.Id);
        bool IsClosed(string id) => options.CloseMissing && !ids.ContainsKey(id) && !returned.Contains(id);
        changes.AddRange(merged.Where(IsCut).Select(stock => new RowChange(stock.Id, RowChangeKind.AlreadyCut, [])));
        merged.RemoveAll(IsCut);
        var carried = job.Carried is null ? null : job.Carried with
        {
            UsedStock = [.. job.Carried.UsedStock.Where(id => !IsClosed(id))],
            ReturnedStock = [.. job.Carried.ReturnedStock.Where(returned.Contains)],
        };
        return job with { Stock = Compare(job.Stock, merged, StockRows, IsClosed, changes), Carried = carried };
    }

    // A limit that has reached 0 no longer tells what it was, and stays there.
    private static Order AsOrdered(Order balance, decimal made) => made == 0 ? balance : balance with
    {
        Quantity = balance.Quantity + made,
        Min = balance.Min > 0 ? balance.Min + made : balance.Min,
        Max = balance.Max + made,
        Made = 0,
    };

    private static Order Balance(Order ordered, decimal made, Order? old)
    {
        var balance = made == 0 ? ordered : OrderBalance.Less(ordered with { Made = 0 }, made);

        // An order of one grade has to go on in the grade that it was begun in.
        return old is { MixGrades: false, Made: > 0 } && !balance.MixGrades ? balance with { Grades = old.Grades } : balance;
    }

    /// <summary>The job's rows with the imported ones merged in, followed by the new ones.</summary>
    private static List<JsonObject> Merge(List<JsonObject> rows, List<JsonObject> imported)
    {
        var merge = new RowMerge(imported);
        var byId = imported.ToDictionary(IdOf);
        var known = rows.Select(IdOf).ToHashSet();
        return
        [
            .. rows.Select(row => byId.TryGetValue(IdOf(row), out var same) ? merge.Merge(row, same) : row),
            .. imported.Where(row => !known.Contains(IdOf(row))),
        ];
    }

    /// <summary>Lists what differs, and returns the rows that stay. The later list begins with the rows of the earlier one.</summary>
    private static List<T> Compare<T>(
        IReadOnlyList<T> before, List<T> after, Func<IReadOnlyList<T>, List<JsonObject>> rowsOf,
        Func<string, bool> isClosed, List<RowChange> changes)
    {
        var oldRows = rowsOf(before);
        var staying = new List<T>();
        foreach (var (i, row) in rowsOf(after).Index())
        {
            var id = IdOf(row);
            var fields = i < before.Count ? RowMerge.Differences(oldRows[i], row) : [];
            if (isClosed(id))
            {
                changes.Add(new(id, RowChangeKind.Closed, []));
            }
            else if (i < before.Count && fields.Count == 0)
            {
                staying.Add(before[i]);
            }
            else
            {
                changes.Add(new(id, i < before.Count ? RowChangeKind.Changed : RowChangeKind.Added, fields));
                staying.Add(after[i]);
            }
        }

        return staying;
    }

    private static Dictionary<string, T> ById<T>(IReadOnlyList<T> rows, Func<T, string> idOf, string list)
    {
        var byId = new Dictionary<string, T>();
        foreach (var row in rows.Where(row => !byId.TryAdd(idOf(row), row)))
        {
            throw new InvalidJobException(list, UpdateMessages.IdTwice(idOf(row)));
        }

        return byId;
    }

    private static string IdOf(JsonObject row) => row["id"]!.GetValue<string>();

    private static List<JsonObject> OrderRows(IReadOnlyList<Order> orders) => Rows(new Job { Orders = orders, Stock = [] }, "orders");

    private static List<JsonObject> StockRows(IReadOnlyList<Stock> stock) => Rows(new Job { Orders = [], Stock = stock }, "stock");

    private static List<JsonObject> Rows(Job job, string list) =>
        [.. JsonNode.Parse(JobJson.Write(job))![list]!.AsArray().Cast<JsonObject>()];

    private static Job Parse(string list, List<JsonObject> rows) =>
        JobJson.ReadDraft(Encoding.UTF8.GetBytes($"{{ \"{list}\": [{string.Join(',', rows.Select(row => row.ToJsonString()))}] }}"));
}
