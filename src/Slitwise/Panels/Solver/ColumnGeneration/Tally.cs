namespace Slitwise.Panels.Solver;

/// <summary>A number that is whole in every plan: sheets of all types, of one type or of one layout, or a layout's high strips.</summary>
/// <param name="Sheet">The type of sheet, or <see cref="Any"/>.</param>
/// <param name="Layout">The layout, or <see cref="Any"/>.</param>
/// <param name="Height">0 to count sheets; otherwise it counts the strips that are at least this high.</param>
internal readonly record struct Tally(int Sheet, int Layout, long Height)
{
    public const int Any = -1;

    public static Tally AllSheets => new(Any, Any, 0);

    public static Tally Of(SheetType sheet) => new(sheet.Index, Any, 0);

    public static Tally Of(Layout layout) => new(Any, layout.Index, 0);

    public static Tally OfStrips(Layout layout, long leastHeight) => new(Any, layout.Index, leastHeight);

    public bool CountsSheet(Layout layout) =>
        Height == 0 && (Sheet == Any || Sheet == layout.Sheet.Index) && (Layout == Any || Layout == layout.Index);

    public bool CountsStrip(Layout layout, long height) => Height > 0 && Layout == layout.Index && height >= Height;
}

/// <summary>A range for a tally.</summary>
internal readonly record struct TallyLimit(Tally Tally, double Least, double Most)
{
    public static TallyLimit AtLeast(Tally tally, double least) => new(tally, least, double.PositiveInfinity);

    public static TallyLimit AtMost(Tally tally, double most) => new(tally, double.NegativeInfinity, most);
}
