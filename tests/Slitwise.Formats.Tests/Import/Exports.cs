using System.Globalization;
using System.Text;

namespace Slitwise.Formats.Tests;

/// <summary>
/// Imports an export of orders and one of stock, and spells out what they were taken to mean. In a text, "¶" ends a line.
/// </summary>
internal static class Exports
{
    public const string SomeOrders = "Order,Width (mm),Weight (kg)¶A,100,2000";
    public const string SomeStock = "Coil,Width (mm),Weight (kg),Qty¶C,1200,9000,1";

    /// <summary>With no stock, that is 1,200 mm wide and weighs 9,000 kg, in every material.</summary>
    public static ImportResult Read(string orders, string? stock = null, params string[] options) => Read(null, orders, stock, options);

    public static ImportResult Read(Job? plant, string orders, string? stock, params string[] options)
    {
        string[] usual = stock is null && plant?.Stock is not [_, ..] ? ["--stock-width 1200mm", "--stock-weight 9000kg"] : [];
        var parsed = SavedMapping.Parse([.. usual, .. options]);
        return JobImport.Read([.. Sheets(orders, SheetKind.Orders, parsed), .. Sheets(stock, SheetKind.Stock, parsed)], plant, parsed);
    }

    public static IReadOnlyList<MappedSheet> Sheets(string? text, SheetKind kind, ImportOptions options) => text is null
        ? []
        : JobImport.Choose(Spreadsheet.Read(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')), $"{kind}.csv", options), kind, options);

    /// <summary>Such as "A 120 4000kg 3800..4200 [CR] 2027-01-15; B 85 4".</summary>
    public static string Orders(this ImportResult result)
    {
        var job = result.ToJob();
        return string.Join("; ", job.Orders.Select(order => Line(
            order.Id,
            Number(order.Width),
            Number(
                order.Quantity) + order.Unit switch { OrderUnit.Weight => job.Units.Weight, OrderUnit.Length => job.Units.Length, _ => "" },
            order.RollLength is { } length ? $"of {Number(length)}{job.Units.Length}" : null,
            order.Min is null && order.Max is null ? null : $"{Number(order.Min)}..{Number(order.Max)}",
            order.Material is null ? null : $"[{order.Material}]",
            order.Grades.Count == 0 ? null : $"<{string.Join(',', order.Grades)}>",
            order.Group,
            order.Due?.ToString("O", CultureInfo.InvariantCulture))));
    }

    /// <summary>Such as "C1 1200 x2 9600kg [CR]".</summary>
    public static string Stock(this ImportResult result)
    {
        var job = result.ToJob();
        return string.Join("; ", job.Stock.Select(roll => Line(
            roll.Id,
            Number(roll.Width),
            "x" + (Number(roll.Available) ?? "any"),
            roll.Weight is null ? null : Number(roll.Weight) + job.Units.Weight,
            roll.Length is null ? null : Number(roll.Length) + job.Units.Length,
            roll.Cost is null ? null : "$" + Number(roll.Cost),
            roll.Material is null ? null : $"[{roll.Material}]",
            roll.Grade is null ? null : $"<{roll.Grade}>")));
    }

    private static string Line(params string?[] parts) => string.Join(' ', parts.OfType<string>());

    private static string? Number(decimal? number) => number?.ToString("0.###", CultureInfo.InvariantCulture);
}
