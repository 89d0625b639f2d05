using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Slitwise.Formats;

/// <summary>
/// The options that a plant's usual exports need, kept with its rules so that tomorrow's export needs none. A job file holds them as
/// a list named "import", and a sheet of settings as one line named "Import" for each.
/// </summary>
public static class SavedMapping
{
    /// <summary>The field of a job file.</summary>
    internal const string Field = "import";

    /// <summary>The options in a job file that <see cref="JobJson.ReadDraft"/> accepts.</summary>
    public static IReadOnlyList<string> Read(ReadOnlyMemory<byte> jobFile) =>
        JsonFields.ReadFile(jobFile, new(), refuseUnknown: false, job => job.Texts(Field)) ?? [];

    /// <summary>The options in sheets of settings.</summary>
    public static IReadOnlyList<string> Read(IEnumerable<Sheet> sheets) =>
        [.. sheets.SelectMany(sheet => sheet.Head.Rows).Where(IsLine).Select(row => row[row.First + 1].Text)];

    /// <summary>What the options say, for <see cref="ImportOptions.Saved"/>.</summary>
    /// <exception cref="InvalidJobException">One of them is no option.</exception>
    public static ImportOptions Parse(IEnumerable<string> options) =>
        options.Aggregate(new ImportOptions(), (all, option) => all.With(option));

    /// <summary>Saved options and newer ones as one list, without those that the newer ones overrule.</summary>
    /// <exception cref="InvalidJobException">One of them is no option.</exception>
    public static IReadOnlyList<string> Merge(IEnumerable<string> saved, IEnumerable<string> newer)
    {
        static string? Filtered(string option) =>
            new ImportOptions().With(option).Filters is [var filter] ? Words.Key(filter.Header) : null;
        var added = newer.ToList();
        var refiltered = added.Select(Filtered).OfType<string>().ToHashSet();
        var kept = saved.Where(option => Filtered(option) is not { } header || !refiltered.Contains(header));
        return [.. kept.Concat(added).Reverse().DistinctBy(OptionText.Subject).Reverse()];
    }

    /// <summary>A job file with these options in place of its own. The rest of its text stays as it is.</summary>
    /// <param name="jobFile">In UTF-8; empty for a new file.</param>
    /// <param name="options">The options.</param>
    public static byte[] Write(ReadOnlyMemory<byte> jobFile, IEnumerable<string> options)
    {
        var text = jobFile.IsEmpty
            ? "{\n  \"format\": 1\n}\n"u8.ToArray()
            : Encoding.UTF8.GetBytes(TextDecoder.Decode(jobFile.Span, Field, null).Text);
        var plain = new JsonSerializerOptions { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        var list = $"[{string.Join(',', options.Select(option => "\n    " + JsonValue.Create(option).ToJsonString(plain)))}\n  ]";
        var reader = new Utf8JsonReader(
            text, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        reader.Read();
        var end = (int)reader.BytesConsumed;
        var separator = "";
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var isOwn = reader.ValueTextEquals(Field);
            reader.Read();
            var start = (int)reader.TokenStartIndex;
            reader.Skip();
            end = (int)reader.BytesConsumed;
            separator = ",";
            if (isOwn)
            {
                return [.. text[..start], .. Encoding.UTF8.GetBytes(list), .. text[end..]];
            }
        }

        return [.. text[..end], .. Encoding.UTF8.GetBytes($"{separator}\n  \"{Field}\": {list}"), .. text[end..]];
    }

    internal static bool IsLine(SheetRow row) =>
        Words.Key(row[row.First].Text) is "import" or "importacao" && row[row.First + 1].Text.StartsWith("--", StringComparison.Ordinal);
}
