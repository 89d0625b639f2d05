using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Slitwise.Formats;

/// <summary>
/// The user's own columns of a table. A row's cells are looked up in the sheet when they are wanted, since a dictionary for each row
/// would take several times the memory of the sheet itself.
/// </summary>
internal sealed class CarriedColumns
{
    private readonly OrderedDictionary<string, int> indexes = [];

    /// <summary>A column with no header or a repeated one is told by its letter.</summary>
    public CarriedColumns(IEnumerable<Column> columns)
    {
        var own = columns.Where(column => column.Field is null || column.IsAlsoCarried);
        foreach (var column in own.Where(column => column is { IsDerived: false, Option: null }))
        {
            var isPrefixed = column.Header.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal);
            var name = isPrefixed ? column.Header[Headers.ExtraPrefix.Length..] : column.Header;
            if (name.Length == 0 || !indexes.TryAdd(name, column.Index))
            {
                indexes[$"{(name.Length == 0 ? "Column" : name)} {Sheet.ColumnLetter(column.Index)}"] = column.Index;
            }
        }
    }

    /// <summary>The cells of a row that are not blank, by header.</summary>
    public IReadOnlyDictionary<string, string> In(SheetRow row) => new Cells(indexes, row);

    private sealed class Cells(OrderedDictionary<string, int> indexes, SheetRow row) : IReadOnlyDictionary<string, string>
    {
        public int Count => indexes.Values.Count(index => !row[index].IsBlank);

        public IEnumerable<string> Keys => this.Select(cell => cell.Key);

        public IEnumerable<string> Values => this.Select(cell => cell.Value);

        public string this[string key] => TryGetValue(key, out var text) ? text : throw new KeyNotFoundException(key);

        public bool ContainsKey(string key) => TryGetValue(key, out _);

        public bool TryGetValue(string key, [MaybeNullWhen(false)] out string value)
        {
            value = indexes.TryGetValue(key, out var index) && !row[index].IsBlank ? row[index].Text : null;
            return value is not null;
        }

        public IEnumerator<KeyValuePair<string, string>> GetEnumerator() =>
            indexes.Where(each => !row[each.Value].IsBlank)
                .Select(each => KeyValuePair.Create(each.Key, row[each.Value].Text))
                .GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
