namespace Slitwise.Formats;

/// <summary>Reports what is wrong with a table's columns as a whole, and what was assumed about them.</summary>
internal static class TableChecks
{
    private const int HeadersListed = 20;

    public static void Run(Table table)
    {
        CheckRequiredFields(table);
        CheckRivals(table);
        CheckRowLengths(table);
        if (table.Kind == SheetKind.Settings && table.Rows.Count > 1)
        {
            table.Fault(1, null, ImportMessages.SecondRowOfSettings());
        }
    }

    /// <summary>Says which columns were passed over or taken on a guess, once every step has had its say about them.</summary>
    public static void NoteGuesses(Table table)
    {
        var guessed = table.Columns.Where(column => column is { Option: null, IsRuled: false }).ToList();
        var unused = guessed.FindAll(column => column is { Field: null, IsDerived: false }
            && !column.Header.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal) && table.Rows.Any(row => !column.In(row).IsBlank));
        var isList = table.Kind is SheetKind.Orders or SheetKind.Stock;
        if (unused.Count > 0 && !table.CarriesOnlyRuled)
        {
            var names = Message.Join(", ", unused.Select(column =>
                column.Header.Length > 0
                    ? Message.Verbatim(Words.Quote(column.Header))
                    : ImportMessages.ColumnLettered(Sheet.ColumnLetter(column.Index))));
            table.Note(null, null, isList ? ImportMessages.CarriedThrough(names) : ImportMessages.NotUsed(names));
        }

        foreach (var column in unused)
        {
            if (isList
                && Headers.Match(column.Header, table.Kind) is var (field, _)
                && !OwnSheets.IsFromFirstVersion(table.Kind, field.Name))
            {
                table.Warn(
                    null, column, ImportMessages.NamedLikeField(field.Named, table.Mapping(column, field.Name, null, Message.Empty).Typed));
            }
            else if (!isList && column.Words.Has(Term.Min, Term.Max, Term.Knife, Term.Trim, Term.Kerf))
            {
                table.Ask(
                    null,
                    column,
                    QuestionMessages.UnknownRule(),
                    table.Mapping(column, ColumnMapping.Ignore, null, QuestionMessages.NotForPlanning()));
            }
        }

        if (guessed.Find(column => column.Field?.Name == "width") is { } width
            && width.Words.Has(Term.Length)
            && !width.Words.Has(Term.Width))
        {
            table.Note(null, width, ImportMessages.LengthIsCut());
        }

        var parts = guessed.Where(column => column.Field?.Name is "thickness" or "grammage" || MaterialLabels.IsProperty(column));
        foreach (var part in parts.Where(column => !column.IsDerived))
        {
            table.Note(null, part, ImportMessages.PartOfMaterial(Words.Quote(part.Header + "=extra")));
        }
    }

    private static void CheckRequiredFields(Table table)
    {
        var header = table.Outline!.Header;
        var headers = header is null
            ? ImportMessages.NoHeaderRow()
            : ImportMessages.HeadersAre(
                header.Number,
                string.Join(", ", header.Cells.Where(cell => !cell.IsBlank).Take(HeadersListed).Select(cell => Words.Quote(cell.Text))));
        foreach (var field in FieldCatalog.Of(table.Kind).Where(field => field.Required && table.Find(field.Name) is null))
        {
            if (field.Name != "quantity" || (table.Find("weight") ?? table.Find("length")) is null)
            {
                table.Fault(null, null, ImportMessages.NoColumnGives(field.Named, headers, header is null, Scope(table) + field.Name));
                table.Excuse(null, field.Name);
            }
        }
    }

    /// <summary>The columns of an id or of a material are joined. Any other field takes one column.</summary>
    private static void CheckRivals(Table table)
    {
        foreach (var column in table.Columns.Where(column => column.Field is { Name: not ("id" or "material") }))
        {
            var first = table.Find(column.Field!.Name)!;
            if (first != column && column.Line is not null)
            {
                table.Fault(null, column, ImportMessages.AlreadySet(first.Line!.Number));
            }
            else if (first != column)
            {
                table.Ask(
                    null,
                    column,
                    QuestionMessages.RivalColumn(column.Field.Named, Sheet.ColumnLetter(first.Index)),
                    table.Mapping(column, ColumnMapping.Extra, null, QuestionMessages.UseColumn(Words.Quote(first.Header))),
                    table.Mapping(first, ColumnMapping.Extra, null, QuestionMessages.UseColumn(Words.Quote(column.Header))));
            }
        }
    }

    /// <summary>A row that is longer than its header has most likely slipped: its later cells are in the wrong columns.</summary>
    private static void CheckRowLengths(Table table)
    {
        if (table is not { Outline.Header.Written: var expected, Sheet.Delimiter: (',' or ' ') and var delimiter, Rows.Count: > 0 })
        {
            return;
        }

        if (delimiter == ' ' && table.Rows.CountBy(row => row.Written).MaxBy(length => length.Value).Key is var usual && usual != expected)
        {
            table.Warn(null, null, ImportMessages.HeadersPaired(expected, usual));
            expected = usual;
        }

        // Some exports end every row but the header with a comma.
        var padded = Math.Max(expected, table.Rows.Min(row => row.Written));
        for (var at = 0; at < table.Rows.Count; at++)
        {
            var row = table.Rows[at];
            var overflows = row.Cells.Take(row.Written).Skip(expected).Any(cell => !cell.IsBlank);
            if (delimiter == ' ' ? row.Written != expected : overflows || row.Written > padded)
            {
                table.Fault(at, null, ImportMessages.WrongCellCount(row.Written, expected, delimiter == ','));
            }
        }
    }

    private static string Scope(Table table) => table.Kind == SheetKind.Orders ? "" : SheetChoice.Word(table.Kind) + ".";
}
