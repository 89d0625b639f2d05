using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Finds columns that are only carried through although the plan plainly depends on them.</summary>
internal static partial class UnusedColumnChecks
{
    private const int MostListed = 4;
    private const int LongestRowNumber = 3;

    private static readonly Term[] NeverOfMaterials =
    [
        Term.Status, Term.Clerical, Term.Customer, Term.Date, Term.Week, Term.Delivery, Term.Unit, Term.Price, Term.Cost, Term.Package,
        Term.Diameter, Term.Core, Term.Length, Term.Weight, Term.Width, Term.Quantity, Term.Pieces, Term.Order, Term.Priority,
        Term.Tolerance, Term.Min, Term.Max, Term.Process, Term.Open, Term.Shipped, Term.Reserved,
    ];

    public static void Run(ImportedBook book)
    {
        foreach (var orders in book.Import.Exports(SheetKind.Orders))
        {
            book.Import.Exports(SheetKind.Stock).ForEach(stock => CheckSharedKinds(orders, stock));
        }

        foreach (var table in book.Import.Exports(SheetKind.Orders).Concat(book.Import.Exports(SheetKind.Stock)))
        {
            CheckNamesOfMaterials(table, isAlone: !book.Import.Has(SheetKind.Stock) && book.Import.Setting("stockWidth") is not null);
            CheckStatuses(table);
        }
    }

    private static IEnumerable<Column> Unused(Table table) => table.Columns.Where(
        column => column is { Field: null, IsRuled: false, IsDerived: false }
        && !column.Header.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal));

    private static HashSet<string> KindsIn(Table table, Column column) =>
        new(table.KeptRows.Select(row => column.In(table.Rows[row]).Text).Where(text => text.Length > 0), StringComparer.OrdinalIgnoreCase);

    private static string Listed(IEnumerable<string> kinds) => string.Join(", ", kinds.Take(MostListed).Select(Words.Quote));

    /// <summary>
    /// The columns that could set materials apart: the unused ones, and those that give a material or a grade on this side only.
    /// </summary>
    private static List<(Column Column, HashSet<string> Kinds)> Dividers(Table table, Table other)
    {
        bool IsOneSided(Column column) =>
            column is { Field.Name: "grade" or "grades", IsRuled: false } && (other.Find("grade") ?? other.Find("grades")) is null;
        return [.. Unused(table).Where(column => !column.Words.Has(NeverOfMaterials))
            .Concat(table.Columns.Where(IsOneSided))
            .Select(column => (Column: column, Kinds: KindsIn(table, column)))
            .Where(each => each.Kinds.Count > 0)];
    }

    private static void CheckSharedKinds(Table orders, Table stock)
    {
        var ofStock = Dividers(stock, orders);
        foreach (var (column, kinds) in Dividers(orders, stock))
        {
            bool Matches((Column Column, HashSet<string> Kinds) other)
            {
                var shared = kinds.Count(other.Kinds.Contains);
                var areNames = kinds.All(
                    kind => NumberText.Parse(kind) is null && DateText.Parse(kind) is null && Words.Flag(kind) is null);
                var isSameColumn = ColumnRule.Same(column.Header, other.Column.Header)
                    ? !IsRowNumber(column, kinds)
                    : areNames && shared == kinds.Count;
                return isSameColumn
                    && 2 * shared >= kinds.Count
                    && (column.Field ?? other.Column.Field) is null or { Name: "grade" or "grades" }
                    && Separates(orders, column, stock, other.Column);
            }

            if (ofStock.Find(Matches).Column is not { } partner)
            {
                continue;
            }

            // Two rules are needed where the headers differ. Once one is given, the other is asked for in turn.
            var isSameHeader = ColumnRule.Same(column.Header, partner.Header);
            var (table, unused, field) = partner.Field is not null ? (orders, column, "grades")
                : column.Field is not null ? (stock, partner, "grade")
                : (orders, column, orders.Find("grades") is null && stock.Find("grade") is null ? "grades" : "material");
            var answer = isSameHeader && column.Field is null && partner.Field is null
                ? new(QuestionMessages.PartOfMaterial(), $"--map {column.Header}=material")
                : table.Mapping(unused, field, null, QuestionMessages.PartOfMaterial());
            var question = QuestionMessages.DividesIntoKinds(
                Listed(kinds.Union(KindsIn(stock, partner))), Words.Quote((unused == column ? partner : column).Header));
            table.Ask(null, unused, question, answer, table.Carrying(unused));
        }
    }

    private static bool IsRowNumber(Column column, HashSet<string> kinds) => column.Words.HasOnly(Term.Number, Term.Line)
        && (column.Words.SaysAnything
            ? kinds.All(kind => kind.Length <= LongestRowNumber && kind.All(char.IsAsciiDigit))
            : kinds.Count > MostListed && Enumerable.Range(1, kinds.Count).All(number => kinds.Contains($"{number}")));

    /// <summary>Whether some order could now be cut from stock that has another value in this column.</summary>
    private static bool Separates(Table orders, Column ordered, Table stock, Column stocked)
    {
        static string KindOf(Table table, int row) => (table.Materials[row] ?? "").ToUpperInvariant();
        var byMaterial = stock.KeptRows.Select(
            row => (Material: KindOf(stock, row), Value: stocked.In(stock.Rows[row]).Text.ToUpperInvariant()))
            .Where(each => each.Value.Length > 0).Distinct().ToLookup(each => each.Material, each => each.Value);
        return orders.KeptRows.Any(row => ordered.In(orders.Rows[row]).Text.ToUpperInvariant() is { Length: > 0 } value
            && byMaterial[KindOf(orders, row)].Any(other => other != value));
    }

    /// <summary>
    /// A column's cells may say what its header does not. That goes for headings such as "CR 1.2 mm", and for any column of orders that
    /// have no stock list to be held against.
    /// </summary>
    private static void CheckNamesOfMaterials(Table table, bool isAlone)
    {
        foreach (var column in Unused(table).Where(column => !column.Words.Has(NeverOfMaterials)))
        {
            var isHeading = column.Header == GroupHeadings.Unnamed && MaterialLabels.Parts(table).Count == 0;
            if ((isHeading || isAlone) && KindsIn(table, column) is { Count: > 1 } kinds
                && kinds.All(
                    kind => (isHeading && kind.Any(char.IsAsciiDigit)) || (MaterialName().IsMatch(kind) && table.Find("material") is null))
                && table.Find("grades") is null && Separates(table, column, table, column))
            {
                var answer = new ImportAnswer(QuestionMessages.PartOfMaterial(), $"--map {column.Header}=material");
                table.Ask(null, column, QuestionMessages.ReadLikeMaterials(Listed(kinds)), answer, table.Carrying(column));
            }
        }
    }

    private static void CheckStatuses(Table table)
    {
        foreach (var column in Unused(table).Where(column => column.Words.Has(Term.Status)))
        {
            var isFiltered = table.Options.AllFilters.Any(filter => filter.Find(table.Kind, table.Outline!, table.Columns) == column.Index);
            if (!isFiltered && KindsIn(table, column).FirstOrDefault(status => NotToCut().IsMatch(Words.Key(status))) is { } status)
            {
                var option = new ImportAnswer(Message.Empty, $"--where {SheetChoice.Word(table.Kind)}.{column.Header}!={status}");
                table.Warn(null, column, ImportMessages.StatusIsPlanned(Words.Quote(status), option.Typed));
            }
        }
    }

    [GeneratedRegex(
        @"\b(crc?|hrc?|gi|hdg|galv\w*|inox|stainless|rolled|dc0[1-6]|dd1[1-4]|dx5[1-7]d?|s[23][0-9]5\w*|(sae|aisi) ?[0-9]+"
            + @"|kraft\w*|testliner|fluting|newsprint|bopp|cpp|pet|pvc|l?ldpe|hdpe)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MaterialName();

    [GeneratedRegex("^(closed|cancel|complete|held|(on)?hold|block|reject|scrap|quarant"
        + "|encerr|bloque|gesperrt|storn|erledigt|cerrad|annul|clotur|chius|blocca)")]
    private static partial Regex NotToCut();
}
