namespace Slitwise.Formats;

[Flags]
internal enum FieldTraits
{
    None = 0,

    /// <summary>A job file must give it.</summary>
    Required = 1,

    /// <summary>Most jobs use it, so the page shows its column even while it is empty.</summary>
    Common = 2,

    /// <summary>An upper limit, for which a cell may say "any" or "unlimited".</summary>
    Limit = 4,

    /// <summary>It is written even at its default.</summary>
    AlwaysWritten = 8,
}

/// <summary>A short text in each language.</summary>
internal sealed record Wording(string English, string Portuguese);

/// <summary>One field of a job: all that files, the schema, spreadsheets and the page need to know of it.</summary>
/// <param name="Name">As in a job file.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Get">Its value in a record of the model.</param>
/// <param name="With">A copy of a record with the value set.</param>
/// <param name="Label">What the page calls it. It is also its header in spreadsheets, unless <see cref="FieldCatalog"/> has others.</param>
/// <param name="Meaning">A sentence or two for the schema, for templates and for the page's hints.</param>
internal sealed record JobField(
    string Name, ValueKind Kind, Func<object, object?> Get, Func<object, object?, object> With, Wording Label, Wording Meaning)
{
    public FieldTraits Traits { get; init; }

    /// <summary>Its name among the columns of a sheet, which differs where one sheet holds several kinds of record.</summary>
    public string Column { get; init; } = Name;

    /// <summary>What it holds when a job leaves it out.</summary>
    public object? Default { get; init; }

    public bool Is(FieldTraits trait) => (Traits & trait) != 0;

    /// <summary>An object with the default under the given name, where a reader would not guess it: null for nothing and for 0.</summary>
    public JsonText? TellingDefault(string name)
    {
        if (Is(FieldTraits.Required) || Default is not (bool or OrderUnit or int or decimal) || Default is 0 or 0m)
        {
            return null;
        }

        var text = new JsonText();
        Kind.Write(text, this with { Name = name }, Default);
        return text;
    }

    /// <summary>The value that a file or a sheet must state for the record; null if the default says it.</summary>
    public object? Stated(object record)
    {
        var value = Get(record);
        return Is(FieldTraits.Required | FieldTraits.AlwaysWritten) || !Equals(value, Default) ? value : null;
    }
}
