using System.Collections;

namespace Slitwise.Formats;

/// <summary>The fields of one kind of record in a job, such as an order, in the order in which a job file has them.</summary>
internal abstract class RecordDescription(string name) : IEnumerable<JobField>
{
    /// <summary>Its name in the schema and on the page.</summary>
    public string Name => name;

    protected List<JobField> Fields { get; } = [];

    public JobField this[string field] => Fields.Single(each => each.Name == field);

    /// <summary>This record and every kind of record inside it, each once, but for those in <paramref name="except"/>.</summary>
    public List<RecordDescription> AllRecords(RecordDescription[]? except = null)
    {
        List<RecordDescription> records = [this];
        for (var i = 0; i < records.Count; i++)
        {
            var inside = records[i].Select(field => field.Kind.Record?.Invoke()).OfType<RecordDescription>();
            records.AddRange([.. inside.Except(records).Except(except ?? [])]);
        }

        return records;
    }

    /// <summary>Writes the fields that are not at their defaults, after any that <paramref name="text"/> has.</summary>
    public JsonText Write(object record, JsonText? text = null)
    {
        text ??= new JsonText();
        foreach (var field in Fields)
        {
            if (field.Stated(record) is { } value)
            {
                field.Kind.Write(text, field, value);
            }
        }

        return text;
    }

    public IEnumerator<JobField> GetEnumerator() => Fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <inheritdoc/>
/// <param name="name">Its name in the schema and on the page.</param>
/// <param name="blank">The record with every default. Its required fields hold stand-ins that cause no further fault.</param>
/// <param name="standIn">Where no stand-in suits every record, makes one for the named required field that could not be read.</param>
internal sealed class RecordDescription<T>(string name, T blank, Func<T, string, T>? standIn = null) : RecordDescription(name)
    where T : class
{
    public T Blank => blank;

    public void Add<TValue>(
        string name, ValueKind kind, Func<T, TValue> get, Func<T, TValue, T> with,
        Wording label, Wording meaning, FieldTraits traits = FieldTraits.None, string? column = null) =>
        Fields.Add(new JobField(name, kind, record => get((T)record), (record, value) => with((T)record, (TValue)value!), label, meaning)
        {
            Traits = traits,
            Column = column ?? name,
            Default = get(blank),
        });

    /// <summary>Adds a field that is described like one of another record.</summary>
    public void Add<TValue>(JobField like, Func<T, TValue> get, Func<T, TValue, T> with) =>
        Add(like.Name, like.Kind, get, with, like.Label, like.Meaning, like.Traits, like.Column);

    /// <summary>Adds the fields of the record that this one derives from.</summary>
    public void Add(RecordDescription inherited) => Fields.AddRange(inherited);

    public T Read(JsonFields json) => Read(json, isDraft: false);

    /// <summary>A draft may lack this record's own required fields.</summary>
    public T Read(JsonFields json, bool isDraft)
    {
        foreach (var field in Fields)
        {
            if (field.Is(FieldTraits.Required) && !isDraft)
            {
                json.Require(field.Name);
            }
        }

        var record = blank;
        List<string>? unread = null;
        foreach (var field in Fields)
        {
            if (field.Kind.Read(json, field.Name) is { } value)
            {
                record = (T)field.With(record, value);
            }
            else if (field.Is(FieldTraits.Required))
            {
                (unread ??= []).Add(field.Name);
            }
        }

        return standIn is null || unread is null ? record : unread.Aggregate(record, standIn);
    }
}
