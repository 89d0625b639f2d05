namespace Slitwise.Formats;

/// <summary>Applies settings to a job. Of two that set the same field, the later holds.</summary>
internal static class SettingsRows
{
    public static Job Apply(Job job, List<Entry> entries, bool hasStockSheet, Origins origins)
    {
        Entry? Last(string field) => entries.FindLast(entry => entry[field] is not null);

        decimal? Number(string field, string path)
        {
            if (Last(field) is not { } entry)
            {
                return null;
            }

            origins.Add(path, entry, field);
            return entry.Number(field);
        }

        foreach (var entry in entries)
        {
            job = entry.Fill(job, JobFields.Job) with
            {
                FirstCut = JobBuilder.WithRules(job.FirstCut, PlantFields.Cut, entry),
                Schedule = entry.Fill(job.Schedule, JobFields.Schedule),
            };
            AddOrigins(origins, entry, "", JobFields.Job);
            AddOrigins(origins, entry, "firstCut", PlantFields.Cut);
            AddOrigins(origins, entry, "schedule", JobFields.Schedule);
            if (entry["edgeTrimPerSide"] is not null)
            {
                origins.Add("firstCut", entry, "edgeTrimPerSide");
                origins.Add("firstCut.edgeTrim", entry, "edgeTrimPerSide");
            }
        }

        var narrowest = Number("remnantMinWidth", "remnants.minWidth") ?? job.Remnants?.MinWidth;
        job = job with
        {
            Remnants = narrowest is null ? null : new()
            {
                MinWidth = narrowest.Value,
                Value = Number("remnantValue", "remnants.value") ?? job.Remnants?.Value ?? 0,
                Preference = Number("remnantPreference", "remnants.preference") ?? job.Remnants?.Preference ?? 0,
            },
        };

        void Needs(string needed, bool has, params string[] fields)
        {
            foreach (var field in fields.Where(_ => !has && !entries.Exists(entry => entry.Table.IsExcused(entry.Row, needed))))
            {
                Last(field)?.Fault(field, ImportMessages.NoEffectWithout(FieldCatalog.Find(SheetKind.Settings, needed)!.Labelled));
            }
        }

        Needs("remnantMinWidth", narrowest is not null, "remnantValue", "remnantPreference");
        Needs("stockWidth", Last("stockWidth") is not null, "stockWeight", "stockLength", "divisible");
        if (entries.FindLast(entry => entry["stockWidth"] is not null || entry.Table.IsExcused(entry.Row, "stockWidth")) is not { } giver)
        {
            return job;
        }

        if (hasStockSheet)
        {
            giver.Fault("stockWidth", ImportMessages.WidthBesideStockSheet());
            return job;
        }

        var width = giver.Number("stockWidth") ?? 0;
        var roll = new Stock
        {
            Id = NumberText.Write(width),
            Width = width,
            Weight = Last("stockWeight")?.Number("stockWeight"),
            Length = Last("stockLength")?.Number("stockLength"),
            Divisible = Last("divisible")?.Flag("divisible") ?? false,
        };
        var stock = OfEachKind(roll, job.Orders);
        for (var i = 0; i < stock.Count; i++)
        {
            origins.Add($"stock[{i}]", giver, "stockWidth");
            origins.Add($"stock[{i}].weight", Last("stockWeight") ?? giver, "stockWeight");
            origins.Add($"stock[{i}].length", Last("stockLength") ?? giver, "stockLength");
        }

        return job with { Stock = stock };
    }

    private static void AddOrigins(Origins origins, Entry entry, string path, RecordDescription description)
    {
        foreach (var field in description.Where(field => field.Kind.Cell is not null && entry[field.Column] is not null))
        {
            origins.Add(path.Length == 0 ? field.Name : $"{path}.{field.Name}", entry, field.Column);
            if (path.Length > 0)
            {
                origins.Add(path, entry, field.Column);
            }
        }
    }

    /// <summary>Stock that is given by its width alone is to be had in every material and grade that is ordered.</summary>
    private static List<Stock> OfEachKind(Stock roll, IReadOnlyList<Order> orders) =>
    [
        .. orders.SelectMany(order => order.Grades.DefaultIfEmpty().Select(grade => (order.Material, Grade: grade)))
        .Distinct()
        .DefaultIfEmpty()
            .Select(kind => roll with
            {
                Id = string.Join(' ', new[] { roll.Id, kind.Material, kind.Grade }.OfType<string>()),
                Material = kind.Material,
                Grade = kind.Grade,
            }),
    ];
}
