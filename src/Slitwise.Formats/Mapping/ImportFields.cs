using static Slitwise.Formats.FieldType;

namespace Slitwise.Formats;

/// <summary>
/// All that a column can be mapped to: the <see cref="FieldCatalog"/>, and what an export may give in place of one of its fields.
/// The latter are never written, and no header names one by itself.
/// </summary>
internal static class ImportFields
{
    private static readonly Field[] OfRolls =
    [
        new("size", Text, "Thickness × width", "Espessura × largura", "Two measures in one cell, such as 0.45 x 120."),
        new("grammage", Grammage, "Grammage", "Gramatura", "Grams to the square metre. It becomes part of the material."),
        new("outerDiameter", Width, "Outer diameter", "Diâmetro externo", "With the core and the thickness, it gives the roll's length."),
        new("coreDiameter", Width, "Core diameter", "Diâmetro interno", "The diameter at which the roll's winding starts."),
        new("widthUnit", UnitName, "Unit of width", "Unidade da largura", "The unit of the width in the same row."),
        new("thicknessUnit", UnitName, "Unit of thickness", "Unidade da espessura", "The unit of the thickness in the same row."),
        new("weightUnit", UnitName, "Unit of weight", "Unidade do peso", "The unit of the weight in the same row."),
        new("lengthUnit", UnitName, "Unit of length", "Unidade do comprimento", "The unit of the length in the same row."),
    ];

    private static readonly Field[] OfOrders =
    [
        new("ordered", Amount, "First ordered", "Quantidade original", "The whole order, where the quantity is what is still open."),
        new("shipped", Amount, "Delivered", "Entregue", "Already delivered. It is taken off the quantity."),
        new("rollWeight", Weight, "Weight of one roll", "Peso de um rolo", "With the grammage, it gives the roll's length."),
        new("sheetLength", Width, "Sheet length", "Comprimento da folha", "Makes it an order for sheets, which go through the sheeter."),
        .. OfRolls,
    ];

    private static readonly Field[] OfStock =
    [
        new("unit", FieldType.OrderUnit, "Unit", "Unidade", "What the amount on hand counts. In kg or m, it is what is left of one coil."),
        new("totalWeight", Weight, "Weight of all rolls", "Peso de todas as bobinas", "It is shared among the rolls on hand."),
        new("reserved", Amount, "Reserved", "Reservado", "It is taken off the amount on hand."),
        .. OfRolls,
    ];

    private static readonly Field[] OfCuts =
    [
        new("maxKnives", Whole, "Max knives", "Máx. de facas", "The knives of a cut, those at the two edges included."),
    ];

    public static IEnumerable<Field> Of(SheetKind kind) => FieldCatalog.Of(kind).Concat(SheetOnly(kind));

    public static Field? Find(SheetKind kind, string name) =>
        Of(kind).FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static bool IsSheetOnly(SheetKind kind, string name) => Array.Exists(SheetOnly(kind), field => field.Name == name);

    private static Field[] SheetOnly(SheetKind kind) => kind switch
    {
        SheetKind.Orders => OfOrders,
        SheetKind.Stock => OfStock,
        SheetKind.Locked => [],
        _ => OfCuts,
    };
}
