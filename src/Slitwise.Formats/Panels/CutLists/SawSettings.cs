using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>The settings that tables and options give for a panel job's saw, name and unit. Options overrule tables.</summary>
internal sealed class SawSettings
{
    private readonly Dictionary<string, (CutListCell Cell, DecimalMark? Mark)> given = [];

    public SawSettings(IEnumerable<CutListTable> tables, CutListOptions options, CutListLog log)
    {
        foreach (var table in tables)
        {
            var mark = options.DecimalMark ?? table.Mark;
            foreach (var row in table.Rows.Where(row => Words.Key(row[row.First].Text) is not ("setting" or "ajuste")))
            {
                var name = table.At(row, row.First);
                var value = table.At(row, row.First + 1) with { HeaderUnit = CutListHeaders.UnitOf(name.Cell.Text) };
                if (CutListHeaders.Match(name.Cell.Text, CutListKind.Saw) is { } match)
                {
                    given[match.Field.Name] = (value, mark);
                }
                else if (value.Text is not null)
                {
                    log.Refuse(name.Place(), CutListMessages.UnknownSetting(name.Quoted));
                }
            }
        }

        foreach (var (field, text) in options.Settings)
        {
            var place = Message.Verbatim(field switch { "edgeTrim" => "--edge-trim", "unit" => "--width-unit", _ => $"--{field}" });
            given[field] = (new CutListCell(Cell.Of(text), () => place), options.DecimalMark ?? DecimalMark.Point);
            if (CutListCatalog.Of(CutListKind.Saw).All(known => known.Name != field))
            {
                log.Refuse(place, CutListMessages.UnknownSetting(Words.Quote(field)));
            }
        }
    }

    /// <summary>The cell of a setting, if it is given and not empty.</summary>
    public CutListCell? Find(string field) =>
        given.TryGetValue(field, out var setting) && setting.Cell.Text is not null ? setting.Cell : null;

    public Saw ApplyTo(Saw saw, string? unit, CutListLog log)
    {
        return new Saw
        {
            Stages = Read("stages", (values, cell) => values.Count(cell)) ?? saw.Stages,
            Exact = Read("exact", (values, cell) => values.Flag(cell)) ?? saw.Exact,
            Direction = Find("direction") is null ? saw.Direction : Read("direction", Direction),
            Kerf = Read("kerf", (values, cell) => values.Size(cell)) ?? saw.Kerf,
            EdgeTrim = Read("edgeTrim", (values, cell) => values.Size(cell)) ?? saw.EdgeTrim,
        };

        T? Read<T>(string field, Func<CutListValues, CutListCell, T?> read)
            where T : struct =>
            Find(field) is { } cell ? read(new CutListValues(log, unit, given[field].Mark), cell) : null;
    }

    private static StripDirection? Direction(CutListValues values, CutListCell cell) => Words.Key(cell.Cell.Text) switch
    {
        "along" or "length" or "comprimento" => StripDirection.Along,
        "across" or "width" or "largura" => StripDirection.Across,
        "either" or "any" or "qualquer" => null,
        _ => values.Refuse<StripDirection?>(cell, CutListMessages.NoDirection(cell.Quoted)),
    };
}
