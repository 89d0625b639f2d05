namespace Slitwise.Formats;

/// <summary>Applies a mapping to a sheet.</summary>
internal static class TableLayout
{
    /// <summary>As the value of <c>--fill</c>, repeats the cell above a blank one.</summary>
    public const string FromAbove = "above";

    private static readonly SheetRow NoRow = new(0, []);

    public static Table Of(Sheet sheet, SheetMapping mapping, ImportOptions given, ImportLog log)
    {
        var kind = mapping.Kind;
        var outline = new Outline(sheet, kind, mapping.HeaderRow);
        var options = given.For(outline);
        var columns = Columns(outline, mapping, given, log);
        List<SheetRow> rows = [NoRow];
        if (kind == SheetKind.Settings && columns.Exists(column => column.Field?.Name == "setting"))
        {
            columns = Listed(outline, columns, log);
        }
        else
        {
            rows = DataRows.Of(outline, kind, columns, log);
            Fill(kind, columns, rows, options);
            rows = RowFiltering.Apply(rows, outline, kind, columns, options, log);
            SizeColumns.Split(kind, columns, rows);
        }

        var table = new Table(sheet, kind, columns, rows, options, log) { Outline = outline };
        sheet.Notes.ForEach(note => table.Note(null, null, note));
        TableChecks.Run(table);
        if (!outline.IsOwn && (long)rows.Count * columns.Count(column => column.Field is null) > ImportLimits.CarriedCells)
        {
            table.CarriesOnlyRuled = true;
            table.Warn(null, null, ImportMessages.TooManyToCarry(ImportLimits.CarriedCells));
        }

        return table;
    }

    /// <summary>The settings that options give, as a table of one row.</summary>
    public static Table OfOptions(ImportOptions options, ImportLog log)
    {
        var columns = new List<Column>();
        foreach (var (name, text) in options.Settings)
        {
            if (ImportFields.Find(SheetKind.Settings, name) is { } field)
            {
                columns.Add(Column.OfOption(OptionText.OptionOf(name), field, text));
            }
            else
            {
                log.Fault(CellFault.At(OptionText.OptionOf(name), OptionMessages.NotASetting()));
            }
        }

        return new(new("options", null), SheetKind.Settings, columns, [NoRow], options, log);
    }

    private static List<Column> Columns(Outline outline, SheetMapping mapping, ImportOptions options, ImportLog log)
    {
        var ruled = SheetGuess.Ruled(outline, mapping.Kind, options);
        var columns = new List<Column>();
        for (var index = 0; index < outline.ColumnCount; index++)
        {
            var title = outline.Title(index);
            var given = mapping.Columns.ElementAtOrDefault(index) ?? new(ColumnMapping.Extra);
            var isRuled = string.Equals(ruled[index]?.Field, given.Field, StringComparison.OrdinalIgnoreCase);
            if (given.Field is ColumnMapping.Extra)
            {
                columns.Add(new(title, null, index) { IsRuled = isRuled });
            }
            else if (ImportFields.Find(mapping.Kind, given.Field) is { } field)
            {
                columns.Add(new(title, field, index)
                {
                    Unit = UnitOf(outline, index, field, given, log),
                    IsNegated = given.IsNegated,
                    IsRuled = isRuled,
                    IsAlsoCarried = ImportFields.IsSheetOnly(mapping.Kind, field.Name) && field.IsNumeric,
                });
            }
            else if (given.Field is not ColumnMapping.Ignore)
            {
                var cause = ImportMessages.NotAField(Words.Quote(given.Field ?? ""), SheetChoice.Word(mapping.Kind));
                log.Fault(CellFault.At(outline.Sheet, null, index, title, cause));
            }
        }

        return columns;
    }

    /// <summary>The unit that the mapping, the row of units or the header gives a column.</summary>
    private static Unit? UnitOf(Outline outline, int index, Field field, ColumnMapping mapping, ImportLog log)
    {
        if (!field.IsNumeric)
        {
            return null;
        }

        var stated = mapping.UnsignedUnit ?? outline.UnitText(index);
        var unit = stated is null ? Headers.UnitOf(outline.Title(index), field) : Unit.Find(stated);
        if (field.Reads(unit) && (unit is not null || stated is null))
        {
            return unit;
        }

        var cause = ImportMessages.NotAUnitFor(Words.Quote(stated ?? unit!.Name), field.Named);
        log.Fault(CellFault.At(outline.Sheet, null, index, outline.Title(index), cause));
        return null;
    }

    /// <summary>One column for each line of a list of settings. A misspelt rule must not be passed over.</summary>
    private static List<Column> Listed(Outline outline, List<Column> columns, ImportLog log)
    {
        int Index(string field, int otherwise) => columns.Find(column => column.Field?.Name == field)?.Index ?? otherwise;
        var names = Index("setting", 0);
        var values = Index("value", names + 1);
        var units = Index("unit", int.MaxValue);
        var settings = new List<Column>();
        var filled = outline.Body.Where(line => !line[values].IsBlank);
        foreach (var line in filled.Where(line => !line[names].Text.StartsWith('#') && !SavedMapping.IsLine(line)))
        {
            var name = line[names].Text;
            if (Headers.FieldOfRule(name, SheetKind.Settings) is not { } field)
            {
                var known = FieldCatalog.Of(SheetKind.Settings).Where(each => each.Name is not ("setting" or "value" or "unit"));
                var cause = ImportMessages.NotASetting(Words.Quote(name), Message.Join(", ", known.Select(each => each.Labelled)));
                log.Fault(CellFault.At(outline.Sheet, line.Number, names, null, cause));
            }
            else if (outline.Sheet.Delimiter == ','
                && field.IsNumeric
                && line[values + 1].Text is [_, ..] spill
                && spill.All(char.IsAsciiDigit))
            {
                log.Fault(CellFault.At(outline.Sheet, line.Number, values, name, ImportMessages.FollowedByNumber()));
            }
            else
            {
                var unit = field.IsNumeric ? Unit.Find(line[units].Text) ?? Headers.UnitOf(name, field) : null;
                settings.Add(new(name, field, values) { Line = line, Unit = unit });
            }
        }

        return settings;
    }

    /// <summary>Applies <c>--fill</c>: to the blanks of a field's columns, or as a column of its own.</summary>
    private static void Fill(SheetKind kind, List<Column> columns, List<SheetRow> rows, ImportOptions options)
    {
        foreach (var (target, text) in options.Fill)
        {
            var option = $"--fill {target}";
            var (only, name) = ColumnRule.Target(target, option);
            if ((only ?? kind) != kind || ImportFields.Find(kind, name) is not { } field)
            {
                continue;
            }

            var own = columns.FindAll(column => column.Field == field);
            if (own.Count == 0 && text != FromAbove)
            {
                columns.Add(Column.OfOption(option, field, text));
            }

            foreach (var column in own.Where(column => column.Option is null))
            {
                var filler = Cell.Of(text);
                column.Source = text == FromAbove ? FilledDown(column.Index, rows) : row =>
                    row[column.Index].IsBlank ? filler : row[column.Index];
            }
        }
    }

    private static Func<SheetRow, Cell> FilledDown(int column, List<SheetRow> rows)
    {
        var byNumber = new Dictionary<int, Cell>();
        var above = Cell.Blank;
        foreach (var row in rows)
        {
            above = row[column].IsBlank ? above : row[column];
            byNumber[row.Number] = above;
        }

        return row => byNumber[row.Number];
    }
}
