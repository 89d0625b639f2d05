using System.Text.RegularExpressions;
using static Slitwise.Formats.CutListMessages;

namespace Slitwise.Formats;

/// <summary>One value of a cut list, with where it stands and the unit that its header gives.</summary>
internal readonly record struct CutListCell(Cell Cell, Func<Message> Place, Unit? HeaderUnit = null)
{
    public string Quoted => Words.Quote(Cell.Text);

    /// <summary>Null for an empty cell, and for a dash that stands for one.</summary>
    public string? Text => Cell.IsBlank || Cell.Text is "-" or "–" or "—" ? null : Cell.Text;
}

/// <summary>Reads cells as numbers, sizes and flags. An empty cell gives null; so does a faulty one, which is logged.</summary>
/// <param name="log">Where faults go.</param>
/// <param name="unit">The job's unit, to which sizes are converted.</param>
/// <param name="mark">The decimal mark, if it is known.</param>
internal sealed partial class CutListValues(CutListLog log, string? unit, DecimalMark? mark)
{
    private readonly Unit? jobUnit = Unit.Find(unit) is { Dimension: Dimension.Distance } known ? known : null;

    /// <summary>The numbers in a cell: one, or the sides of a size such as "720 x 560 x 18".</summary>
    public static IEnumerable<NumberText> NumbersIn(Cell cell) => Sides(cell).Select(Parse).OfType<NumberText>();

    public string? Text(CutListCell cell) =>
        cell.Cell.Type == CellType.Error ? Refuse<string>(cell, FailedFormula(cell.Cell.Text)) : cell.Text;

    public decimal? Money(CutListCell cell) => Number(cell, Dimension.Money, NoNumber)?.Value;

    public int? Count(CutListCell cell) => Number(cell, Dimension.Count, NoCount)?.Value switch
    {
        null => null,
        { } count when decimal.IsInteger(count) && Math.Abs(count) <= int.MaxValue => (int)count,
        _ => Refuse<int?>(cell, NoCount(cell.Quoted)),
    };

    public decimal? Size(CutListCell cell)
    {
        if (Number(cell, Dimension.Distance, NoSize) is not var (value, ownUnit))
        {
            return null;
        }

        if ((ownUnit ?? cell.HeaderUnit) is not { } from || from == jobUnit)
        {
            return value;
        }

        return jobUnit is null
            ? Refuse<decimal?>(cell, OtherUnit(from.Name, unit ?? "?"))
            : NumberText.Trim(decimal.Round(value * from.Size / jobUnit.Size, JobLimits.WidthDecimals));
    }

    /// <summary>"720 x 560", or with the thickness as a third. A unit after the last number holds for those that have none.</summary>
    public (decimal Length, decimal Width, CutListCell? Thickness)? Pair(CutListCell cell)
    {
        var sides = Sides(cell.Cell);
        if (sides.Length is not (2 or 3) || Array.Exists(sides, side => Parse(side) is null))
        {
            log.Refuse(cell.Place(), cell.Text is null ? Empty() : NoPair(cell.Quoted));
            return null;
        }

        var each = cell with { HeaderUnit = Parse(sides[^1])!.Unit is { Dimension: Dimension.Distance } last ? last : cell.HeaderUnit };
        var length = Size(each with { Cell = sides[0] });
        var width = Size(each with { Cell = sides[1] });
        return length is null || width is null
            ? null
            : (length.Value, width.Value, sides.Length == 3 ? each with { Cell = sides[2] } : null);
    }

    /// <summary>
    /// As part of a material's name: a number without its unit, so that "18" and "18,0 mm" are alike; other text as it is.
    /// </summary>
    public string? Thickness(CutListCell cell) =>
        Parse(cell.Cell) is { } number && (number.With(mark ?? DecimalMark.Point) ?? number.WithComma ?? number.WithPoint) is { } value
            ? NumberText.Write(decimal.Round(value, JobLimits.WidthDecimals))
            : Text(cell);

    public bool? Flag(CutListCell cell) => Text(cell) is not { } text ? null : Words.Flag(text) ?? Refuse<bool?>(cell, NoFlag(cell.Quoted));

    public T? Refuse<T>(CutListCell cell, Message cause)
    {
        log.Refuse(cell.Place(), cause);
        return default;
    }

    // Design programs put a tilde before a size that they have rounded.
    private static NumberText? Parse(Cell cell) =>
        cell.Text.StartsWith('~') ? NumberText.Parse(cell.Text.TrimStart('~', ' ')) : NumberText.Parse(cell);

    private static Cell[] Sides(Cell cell) =>
        cell.Type == CellType.Text ? Array.ConvertAll(Times().Split(cell.Text, count: 4), Cell.Of) : [cell];

    [GeneratedRegex("[xX×*]")]
    private static partial Regex Times();

    private (decimal Value, Unit? Unit)? Number(CutListCell cell, Dimension dimension, Func<string, Message> notOne)
    {
        if (Text(cell) is null)
        {
            return null;
        }

        if (Parse(cell.Cell) is not { } number || (number.Unit?.Dimension ?? dimension) != dimension)
        {
            return Refuse<(decimal, Unit?)?>(cell, notOne(cell.Quoted));
        }

        // No sheet is thousands of inches long, so 12.125 inches has a decimal point.
        var isInches = dimension == Dimension.Distance && (number.Unit ?? cell.HeaderUnit ?? jobUnit) == Unit.Inch;
        return !number.IsAmbiguous ? ((number.WithPoint ?? number.WithComma)!.Value, number.Unit)
            : mark is { } known ? (number.With(known)!.Value, number.Unit)
            : isInches ? (Math.Min(number.WithPoint!.Value, number.WithComma!.Value), number.Unit)
            : Refuse<(decimal, Unit?)?>(cell, Ambiguous(cell.Quoted, number.WithPoint!.Value, number.WithComma!.Value));
    }
}
