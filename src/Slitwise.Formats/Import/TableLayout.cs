namespace Slitwise.Formats;

/// <summary>Applies a mapping to a sheet, and reports what is wrong with its columns as a whole.</summary>
internal static class TableLayout
{
    private static readonly SheetRow NoRow = new(0, []);

    public static Table Of(Sheet sheet, SheetMapping mapping, ImportOptions options, ImportLog log)
    {
        var header = sheet.Rows.FirstOrDefault(row => row.Number == mapping.HeaderRow);
        var body = sheet.Rows.Where(row => row.Number > mapping.HeaderRow).ToList();
        var units = header is not null && body.Count > 0 && IsRowOfUnits(body[0], header) ? body[0] : NoRow;
        body.Remove(units);

        var columns = Columns(sheet, mapping, header, units, log);
        var table = mapping.Kind == SheetKind.Settings && columns.Exists(column => column.Field?.Name == "setting")
            ? new Table(sheet, mapping.Kind, Listed(sheet, columns, body, log), [NoRow], log)
            : new Table(sheet, mapping.Kind, [.. columns, .. Filled(mapping.Kind, columns, options)], DataRows.Of(sheet, mapping.Kind, header, columns, body, options, log), log) { Header = header };

        sheet.Notes.ForEach(note => table.Note(null, null, note));
        CheckFields(table);
        CheckRowLengths(table);
        NoteGuesses(table, options);
        return table;
    }

    /// <summary>The settings that options give, as a table of one row.</summary>
    public static Table OfOptions(ImportOptions options, ImportLog log)
    {
        var columns = new List<Column>();
        foreach (var (name, text) in options.Settings)
        {
            var option = "--" + string.Concat(name.Select(c => char.IsUpper(c) ? $"-{char.ToLowerInvariant(c)}" : $"{c}"));
            if (FieldCatalog.Find(SheetKind.Settings, name) is { } field)
            {
                columns.Add(Column.OfOption(option, field, text));
            }
            else
            {
                log.Fault(new(option, null, null, null, null, "is not a setting"));
            }
        }

        return new(new("options", null), SheetKind.Settings, columns, [NoRow], log);
    }

    private static bool IsRowOfUnits(SheetRow row, SheetRow header) =>
        row.Cells.Any(cell => Unit.Find(cell.Text) is not null)
        && row.Cells.Index().All(cell => cell.Item.Text is "" or "-" or ['(' or '[', ..] || cell.Item == header[cell.Index] || Unit.Find(cell.Item.Text) is not null);

    private static List<Column> Columns(Sheet sheet, SheetMapping mapping, SheetRow? header, SheetRow units, ImportLog log)
    {
        var columns = new List<Column>();
        for (var index = 0; index < sheet.ColumnCount; index++)
        {
            var title = header?[index].Text ?? "";
            var (name, unitName) = mapping.Columns.ElementAtOrDefault(index) ?? new(ColumnMapping.Extra);
            if (name is ColumnMapping.Extra)
            {
                columns.Add(new(title, null, index));
            }
            else if (FieldCatalog.Find(mapping.Kind, name) is { } field)
            {
                var stated = unitName ?? (units[index].Text is "" or "-" || units[index].Text == title || !field.IsNumeric ? null : units[index].Text);
                var unit = !field.IsNumeric ? null : stated is null ? Headers.UnitOf(title, field) : Unit.Find(stated);
                var fits = field.Takes(unit) && (unit is not null || stated is null);
                if (!fits)
                {
                    log.Fault(new(sheet.File, sheet.Name, null, index, title, $"{Words.Quote(stated ?? unit!.Name)} is not a unit for the {field.Name}"));
                }

                columns.Add(new(title, field, index) { Unit = fits ? unit : null });
            }
            else if (name is not ColumnMapping.Ignore)
            {
                log.Fault(new(sheet.File, sheet.Name, null, index, title, $"{Words.Quote(name ?? "")} is not a field of {SheetChoice.Word(mapping.Kind)}"));
            }
        }

        return columns;
    }

    /// <summary>One column for each line of a list of settings. A misspelt rule must not be passed over.</summary>
    private static List<Column> Listed(Sheet sheet, List<Column> columns, List<SheetRow> lines, ImportLog log)
    {
        int Index(string field, int otherwise) => columns.Find(column => column.Field?.Name == field)?.Index ?? otherwise;
        var names = Index("setting", 0);
        var (values, units) = (Index("value", names + 1), Index("unit", int.MaxValue));
        var settings = new List<Column>();
        foreach (var line in lines.Where(line => !line[values].IsBlank && !line[names].Text.StartsWith('#')))
        {
            var name = line[names].Text;
            if (Headers.Match(name, SheetKind.Settings)?.Field is not { } field)
            {
                log.Fault(new(sheet.File, sheet.Name, line.Number, names, null, $"{Words.Quote(name)} is not a setting; the settings are "
                    + string.Join(", ", FieldCatalog.Of(SheetKind.Settings).Where(each => each.Name is not ("setting" or "value" or "unit")).Select(each => each.Label.ToLowerInvariant()))));
            }
            else if (sheet.Delimiter == ',' && field.IsNumeric && line[values + 1].Text is [_, ..] spill && spill.All(char.IsAsciiDigit))
            {
                log.Fault(new(sheet.File, sheet.Name, line.Number, values, name, "is followed by another number; a number with a comma in it needs quotes"));
            }
            else
            {
                settings.Add(new(name, field, values) { Line = line, Unit = field.IsNumeric ? Unit.Find(line[units].Text) ?? Headers.UnitOf(name, field) : null });
            }
        }

        return settings;
    }

    private static IEnumerable<Column> Filled(SheetKind kind, List<Column> columns, ImportOptions options)
    {
        foreach (var (target, text) in options.Fill)
        {
            var option = $"--fill {target}";
            var (only, name) = ColumnRule.Target(target, option);
            if ((only ?? kind) == kind && FieldCatalog.Find(kind, name) is { } field && !columns.Exists(column => column.Field == field))
            {
                yield return Column.OfOption(option, field, text);
            }
        }
    }

    private static void CheckFields(Table table)
    {
        var scope = table.Kind == SheetKind.Orders ? "" : SheetChoice.Word(table.Kind) + ".";
        var headers = table.Header is null
            ? "no header row was found"
            : $"the headers in row {table.Header.Number} are {string.Join(", ", table.Header.Cells.Where(cell => !cell.IsBlank).Take(20).Select(cell => Words.Quote(cell.Text)))}";
        foreach (var field in FieldCatalog.Of(table.Kind).Where(field => field.Required && table.Find(field.Name) is null))
        {
            if (field.Name != "quantity" || (table.Find("weight") ?? table.Find("length")) is null)
            {
                table.Fault(null, null, $"no column gives the {field.Name}: {headers}; say which does with --map {(table.Header is null ? "LETTER" : "HEADER")}={scope}{field.Name}");
                table.Excuse(null, field.Name);
            }
        }

        foreach (var column in table.Columns.Where(column => column.Field is { Name: not "id" } field && table.Find(field.Name) != column))
        {
            table.Fault(null, column, column.Line is null
                ? $"gives the {column.Field!.Name}, and so does column {Sheet.ColumnLetter(table.Find(column.Field.Name)!.Index)}; drop one, as with --map {Sheet.ColumnLetter(column.Index)}={scope}ignore"
                : $"is already set in row {table.Find(column.Field!.Name)!.Line!.Number}");
        }

        if (table.Kind == SheetKind.Settings && table.Rows.Count > 1)
        {
            table.Fault(1, null, "is a second row of settings; several machines go on a sheet of slitters");
        }
    }

    /// <summary>A row that is longer than its header has most likely slipped: its later cells are in the wrong columns.</summary>
    private static void CheckRowLengths(Table table)
    {
        if (table is not { Header.Written: var expected, Sheet.Delimiter: (',' or ' ') and var delimiter, Rows.Count: > 0 })
        {
            return;
        }

        if (delimiter == ' ' && table.Rows.CountBy(row => row.Written).MaxBy(length => length.Value).Key is var usual && usual != expected)
        {
            table.Note(null, null, $"has {expected} headers over {usual} columns; they were paired from the left");
            expected = usual;
        }

        // Some exports end every row but the header with a comma.
        var padded = Math.Max(expected, table.Rows.Min(row => row.Written));
        for (var at = 0; at < table.Rows.Count; at++)
        {
            var row = table.Rows[at];
            if (delimiter == ' ' ? row.Written != expected : row.Cells.Length > expected || row.Written > padded)
            {
                table.Fault(at, null, $"has {row.Written} cells where {expected} are expected; a cell with a {(delimiter == ',' ? "comma" : "space")} in it needs quotes");
            }
        }
    }

    private static void NoteGuesses(Table table, ImportOptions options)
    {
        var guessed = table.Columns.Where(column => column.Option is null && !options.Columns.Any(rule => rule.Find(table.Kind, table.Header, table.Sheet.ColumnCount) == column.Index)).ToList();
        var own = guessed.Where(column => column.Field is null && !column.Header.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal) && table.Rows.Any(row => !column.In(row).IsBlank)).ToList();
        if (own.Count > 0)
        {
            var names = string.Join(", ", own.Select(column => column.Header.Length > 0 ? Words.Quote(column.Header) : $"column {Sheet.ColumnLetter(column.Index)}"));
            table.Note(null, null, $"{(table.Kind is SheetKind.Orders or SheetKind.Stock ? "carried through but not used in planning" : "not used")}: {names}");
        }

        if (guessed.Find(column => column.Field?.Name == "width") is { } width && Headers.Match(width.Header, table.Kind)?.Field.Name == "length")
        {
            table.Note(null, width, "is taken as the measure that is cut, as for bars, because no column gives a width");
        }

        if (guessed.Find(column => column.Field?.Name == "thickness") is { } thickness)
        {
            table.Note(null, thickness, $"is taken as part of the material; if it is not, use --map {Words.Quote(thickness.Header + "=extra")}");
        }

        if (table.Kind == SheetKind.Stock && table.Find("available") is null)
        {
            table.Note(null, null, "no column gives the rolls on hand, so there is no limit to them; if each row is one coil, use --fill stock.available=1");
        }
    }
}
