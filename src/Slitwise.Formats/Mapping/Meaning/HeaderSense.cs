using static Slitwise.Formats.Term;

namespace Slitwise.Formats;

/// <summary>How far along an amount is, from the least to the most telling for a plan.</summary>
internal enum Stage
{
    /// <summary>Already delivered, or reserved for something else.</summary>
    Gone,
    Plain,
    Open,
}

/// <summary>What a header alone says that its column gives.</summary>
/// <param name="Field">A field's name, or one of the constants here, which cells and neighbours must settle.</param>
/// <param name="Strength">Higher for a header that is more telling.</param>
/// <param name="Stage">For amounts.</param>
internal sealed record HeaderSense(string Field, int Strength, Stage Stage = Stage.Plain)
{
    public const string LineNumber = "line";
    public const string MaterialProperty = "property";

    public const int Weak = 20;
    public const int Fair = 40;
    public const int Strong = 60;

    private const int ForUnknownWord = 12;

    /// <summary>The sense of a header of orders or stock; null if it gives nothing that is planned with.</summary>
    public static HeaderSense? Of(HeaderWords words, SheetKind kind)
    {
        var sense = kind switch
        {
            _ when words.Has(Price, Rate, Package) || (words.Has(Clerical) && !words.Has(Quantity, Weight)) => null,
            SheetKind.Orders or SheetKind.Stock => words.Has(Cost) ? OfCost(words, kind) : OfListed(words, kind == SheetKind.Orders),
            _ => OfRule(words),
        };
        return sense is null ? null : sense with { Strength = sense.Strength - (ForUnknownWord * words.Unknown) };
    }

    private static HeaderSense? OfCost(HeaderWords words, SheetKind kind) =>
        kind == SheetKind.Stock && words.Unknown == 0 && words.HasOnly(Cost, Roll, Each) && !words.IsIn(Dimension.Mass)
            ? new("cost", Strong)
            : null;

    private static HeaderSense? OfListed(HeaderWords words, bool isOrder)
    {
        if (words.Has(Term.Unit) && !words.Has(Each) && !(words.Has(Weight, Length) && words.Unit is not null))
        {
            return OfUnitColumn(words);
        }

        return words.Has(Tolerance) || (words.Has(Plus, Minus) && !words.Has(Quantity)) ? (isOrder ? OfTolerance(words) : null)
            : words.Has(Min, Max) ? (isOrder ? OfLimit(words) : null)
            : words.Has(Diameter, Core) ? OfDiameter(words)
            : words.Has(Grammage) || words.IsIn(Dimension.Grammage) ? new(words.Unit == Unit.Pound ? MaterialProperty : "grammage", Strong)
            : words.Has(Width, Girth, Size) ? OfWidth(words, isOrder)
            : words.Has(Thickness, Gauge) || words.Unit == Unit.Micrometre || words.Unit == Unit.Mil ? OfThickness(words)
            : words.Has(Date, Week) ? OfDate(words, isOrder)
            : words.Has(Property) ? new(MaterialProperty, Strong)
            : (isOrder ? OfOrderAmount(words) : OfStockAmount(words)) ?? OfName(words, isOrder);
    }

    private static HeaderSense OfUnitColumn(HeaderWords words) => new(
        words.Has(Width, Size) ? "widthUnit"
            : words.Has(Thickness, Gauge) ? "thicknessUnit"
            : words.Has(Weight) ? "weightUnit"
            : words.Has(Length) ? "lengthUnit"
            : "unit",
        words.Has(Term.Stock) ? Fair : Strong);

    private static HeaderSense? OfTolerance(HeaderWords words) =>
        words.HasOnly(Tolerance, Plus, Minus, Min, Max, Quantity, Weight, Term.Order, Term.Delivery, Shipped)
            && !words.IsIn(Dimension.Distance)
            ? new(words.Has(Plus, Max) == words.Has(Minus, Min) ? "tolerance" : words.Has(Plus, Max) ? "over" : "under", Strong)
            : null;

    private static HeaderSense? OfLimit(HeaderWords words)
    {
        var name = words.Has(Max) ? "max" : "min";
        var isWeight = words.Has(Weight) || words.IsIn(Dimension.Mass);
        if (isWeight && words.Has(Roll, Strip) && words.HasOnly(Min, Max, Weight, Roll, Strip, Each))
        {
            return new(name + "CoilWeight", Strong);
        }

        var isOfWidth = words.Unit is { Dimension: Dimension.Distance } unit && unit.Size <= Unit.Inch.Size;
        return words.HasOnly(Min, Max, Quantity, Pieces, Rolls, Weight, Term.Order) && words.Unknown == 0 && !isOfWidth
            ? new(name, isWeight && !words.Has(Quantity, Term.Order) ? Weak : Strong)
            : null;
    }

    private static HeaderSense? OfDiameter(HeaderWords words) =>
        words.Has(Weight, Width, Thickness, Length, Product, Material, Quantity) ? null
            : new(words.Has(Inner, Core) ? "coreDiameter" : "outerDiameter", words.Has(Diameter) ? Strong : Fair);

    private static HeaderSense? OfWidth(HeaderWords words, bool isOrder)
    {
        if (words.Has(Trim, Knife, Kerf, Total, Lot, Number)
            || (isOrder && words.Has(Master, Term.Stock))
            || (!isOrder && words.Has(Term.Order)))
        {
            return null;
        }

        var own = isOrder ? words.Has(Strip, Term.Order, Ordered) : words.Has(Roll, Master, Term.Stock, Open);
        var other = isOrder ? words.Has(Roll) : words.Has(Strip, Original);
        var strength = words.Has(Width) ? Strong : words.Has(Size) ? Fair : Weak;
        return new("width", strength + (own ? 5 : other ? -5 : 0));
    }

    private static HeaderSense? OfThickness(HeaderWords words) =>
        words.Has(Property, Knife) ? new(MaterialProperty, Fair) : new("thickness", words.Has(Thickness) ? Strong : Fair);

    private static HeaderSense? OfDate(HeaderWords words, bool isOrder) =>
        isOrder && words.Has(Term.Delivery, Required) && !words.Has(Shipped, Original) ? new("due", words.Has(Week) ? Fair : Strong) : null;

    private static string? Measured(HeaderWords words) =>
        words.Has(Quantity, Pieces) ? "quantity"
            : words.Has(Length) && !words.Has(Weight) ? "length"
            : words.Has(Weight) || words.IsIn(Dimension.Mass) ? "weight"
            : words.Unit is { Dimension: Dimension.Distance, Size: > 100 } ? "length"
            : words.Has(Rolls, Amount) || words.IsIn(Dimension.Count) || words.IsIn(Dimension.Area) ? "quantity"
            : null;

    private static HeaderSense? OfOrderAmount(HeaderWords words)
    {
        var field = Measured(words);
        if (words.Has(Term.Stock, Available, Reserved, Master, Trim) || words.IsIn(Dimension.Share) || words.IsIn(Dimension.Money))
        {
            return null;
        }

        if (field == "length" && words.Has(Term.Sheet))
        {
            return new("sheetLength", Strong);
        }

        var isOfOneRoll = words.Has(Roll, Rolls) && field is "weight" or "length" && (words.Has(Roll) || words.Has(Weight, Length))
            && !words.Has(Total, Open, Term.Order, Ordered);
        if (words.Has(Each, Term.Unit) || isOfOneRoll)
        {
            return field is "weight" or "length" ? new(field == "weight" ? "rollWeight" : "rollLength", Fair) : null;
        }

        var hasStage = words.Has(Open, Shortage, Shipped, Ordered, Required);
        if (field is null && (!hasStage || words.Has(Number, Status, Term.Delivery, Material, Grade, Customer, Line)))
        {
            return null;
        }

        var stage = words.Has(Open, Shortage) ? Stage.Open : words.Has(Shipped) ? Stage.Gone : Stage.Plain;
        var strength = words.Has(Amount) ? Weak : words.Has(Planned, Term.Delivery, Gross) ? Fair : Strong;
        return new(field ?? "quantity", strength + (words.Has(Ordered, Term.Order, Required) ? 5 : 0), stage);
    }

    private static HeaderSense? OfStockAmount(HeaderWords words)
    {
        var field = Measured(words);
        if (words.Has(Term.Order, Ordered, Required, Shipped, Planned, Status, Trim)
            || words.IsIn(Dimension.Share)
            || words.IsIn(Dimension.Money))
        {
            return null;
        }

        if (field is null
            && (!words.Has(Open, Available, Term.Stock, Reserved) || words.Has(Number, Material, Grade, Product, Line, Tag, Lot)))
        {
            return null;
        }

        var strength = words.Has(Original, Amount) ? Weak : words.Has(Gross) ? Fair : Strong;
        strength += words.Has(Available) ? 10 : words.Has(Open, Term.Stock, Net) ? 5 : 0;
        var isOfAllRolls = field is null or "quantity" || (!words.Has(Weight, Length) && words.Has(Open, Available, Term.Stock));
        return words.Has(Reserved) ? new("reserved", strength, Stage.Gone)
            : isOfAllRolls ? new("available", strength)
            : field == "weight" && words.Has(Total) ? new("totalWeight", strength)
            : new(field!, strength + (words.Has(Open) ? 5 : 0));
    }

    private static HeaderSense? OfName(HeaderWords words, bool isOrder)
    {
        if (words.Has(Grade) && words.HasOnly(Grade, Material, Number, Product, Required))
        {
            return new(isOrder ? "grades" : "grade", words.Has(Product, Number) ? Fair : Strong);
        }

        if (words.Has(Material) && words.HasOnly(Material, Number, Product, Master))
        {
            return new("material", words.Has(Product) ? Fair : Strong);
        }

        return isOrder ? OfOrderName(words) : OfStockName(words);
    }

    private static HeaderSense? OfOrderName(HeaderWords words) =>
        words.Has(Term.Delivery) && words.HasOnly(Term.Delivery, Required, Planned) ? new("due", Fair)
            : words.Has(Priority) && words.HasOnly(Priority, Term.Order) ? new("priority", Strong)
            : words.Has(Process) && words.HasOnly(Process) && words.Unknown == 0 ? new("group", Strong)
            : words.Has(Line) && words.HasOnly(Line, Number, Term.Order, Each) ? new(LineNumber, words.Has(Term.Order) ? Strong : Fair)
            : words.Has(Term.Order) && words.HasOnly(Term.Order, Number, Customer, Product) && !(words.Has(Product) && !words.Has(Number))
                ? new("id", words.Has(Customer) ? Fair : Strong)
            : words.Has(Number) && words.HasOnly(Number) && words.Unknown == 0 ? new("id", Weak)
            : null;

    private static HeaderSense? OfStockName(HeaderWords words) =>
        !words.HasOnly(Roll, Master, Tag, Lot, Term.Stock, Number) ? null
            : words.Has(Roll, Master, Tag) ? new("id", Strong + (words.Has(Number) ? 2 : 0))
            : words.Has(Lot, Term.Stock) ? new("id", Strong - 5)
            : words.Has(Number) && words.Unknown == 0 ? new("id", Weak)
            : null;

    /// <summary>A rule is taken only from a header whose every word is known, since nothing in its cells could confirm it.</summary>
    private static HeaderSense? OfRule(HeaderWords words) =>
        words.Unknown > 0 ? null
            : words.Has(Knife) && words.HasOnly(Knife, Max, Number, Pieces, Quantity) ? new("maxKnives", Strong)
            : words.Has(Kerf) && words.HasOnly(Kerf, Width) ? new("kerf", Strong)
            : words.Has(Trim) && words.HasOnly(Trim, Side, Each, Total, Width) && words.Has(Side) == words.Has(Each)
                ? new(words.Has(Side) ? "edgeTrimPerSide" : "edgeTrim", Strong)
            : words.Has(Max) && words.Has(Strip, Pieces) && words.HasOnly(Max, Strip, Pieces, Number) ? new("maxPieces", Strong)
            : words.Has(Width) && words.Has(Min, Max) && words.HasOnly(Width, Min, Max) ? new(
                words.Has(Max) ? "maxWidth" : "minWidth", Strong)
            : null;
}
