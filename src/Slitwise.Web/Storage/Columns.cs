using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace Slitwise.Web.Storage;

/// <summary>How ids and structured values are kept in columns.</summary>
internal static class Columns
{
    public static string NewId() => Guid.NewGuid().ToString("N")[^16..];

    public static string ToJson<T>(T value) => JsonSerializer.Serialize(value, ApiJson.Options);

    public static T GetJson<T>(this SqliteDataReader row, int column) =>
        JsonSerializer.Deserialize<T>(row.GetString(column), ApiJson.Options)!;

    public static string? GetStringOrNull(this SqliteDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetString(column);
}
