using System.Runtime.CompilerServices;

namespace Slitwise.Formats;

/// <summary>What a job file remembers of earlier days.</summary>
internal static class CarriedJson
{
    public static CarriedOver Read(JsonFields carried) => new()
    {
        NextRunNumber = carried.Whole("nextRunNumber") ?? 1,
        MetOrders = ReadAmounts(carried, "metOrders"),
        UsedStock = carried.Texts("usedStock"),
        ReturnedStock = carried.Texts("returnedStock"),
    };

    public static JsonText? Write(CarriedOver? carried) => carried is null ? null : new JsonText()
        .Add("nextRunNumber", carried.NextRunNumber)
        .Add("metOrders", WriteAmounts(carried.MetOrders))
        .Add("usedStock", carried.UsedStock)
        .Add("returnedStock", carried.ReturnedStock);

    public static Dictionary<string, decimal> ReadAmounts(JsonFields owner, string name) => owner
        .Map(name, (amounts, key) => amounts.Number(key) is { } amount ? new StrongBox<decimal>(amount) : null)
        .ToDictionary(entry => entry.Key, entry => entry.Value.Value);

    public static JsonText WriteAmounts(IReadOnlyDictionary<string, decimal> amounts) =>
        amounts.Aggregate(new JsonText(), (map, entry) => map.Add(entry.Key, entry.Value));
}
