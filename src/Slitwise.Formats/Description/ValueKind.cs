namespace Slitwise.Formats;

/// <summary>What a field can hold, and how that is read, written, stated in the schema, put in a cell and typed on the page.</summary>
/// <param name="Read">The named field of an object; null if it is absent or faulty.</param>
/// <param name="Write">Adds a field's value to an object.</param>
/// <param name="Schema">The members of its JSON schema, as text.</param>
internal sealed record ValueKind(Func<JsonFields, string, object?> Read, Action<JsonText, JobField, object> Write, string Schema)
{
    /// <summary>Its name among the schema's definitions, if it has one there.</summary>
    public string? Definition { get; init; }

    /// <summary>What a spreadsheet's cell holds; null if it is no column.</summary>
    public FieldType? Cell { get; init; }

    /// <summary>How the page reads and shows it: a kind of grid/fields.js. Null if it is no column there.</summary>
    public string? Input { get; init; }

    /// <summary>The names in the job that the page offers for it: "groups" or "materials".</summary>
    public string? Suggests { get; init; }

    /// <summary>The record that it holds one or several of.</summary>
    public Func<RecordDescription>? Record { get; init; }

    /// <summary>The kind that it holds several of.</summary>
    public ValueKind? Item { get; init; }

    /// <summary>The members of the schema of a field of this kind.</summary>
    public string SchemaOfField => Definition is null ? Schema : Reference(Definition);

    public static string Reference(string definition) => $"\"$ref\": \"#/definitions/{definition}\"";
}
