using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Slitwise.Web.Storage;

/// <summary>The SQLite file in a data folder, held by one process at a time. A write is on disk when it returns.</summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "slitwise.db";

    private readonly FileStream folderLock;
    private readonly SqliteConnection connection;
    private readonly Lock gate = new();

    private Database(FileStream folderLock, string path)
    {
        this.folderLock = folderLock;
        Location = path;
        connection = new(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, ForeignKeys = true }.ToString());

        // SQLite's own LIKE knows the cases of ASCII letters only.
        connection.CreateFunction(
            "contains", (string? text, string part) => text?.Contains(part, StringComparison.OrdinalIgnoreCase) ?? false);
    }

    public string Location { get; }

    /// <summary>Opens or creates the store and brings it to the last of the migrations.</summary>
    public static Database Open(string folder, IReadOnlyList<string> migrations)
    {
        var database = new Database(LockFolder(folder), Path.Combine(folder, FileName));
        try
        {
            database.connection.Open();
            Migrator.Upgrade(database, migrations);
            database.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
            return database;
        }
        catch (SqliteException error)
        {
            database.Dispose();
            throw WorkbenchException.Of(ServerMessages.CannotOpenStore(database.Location, error.Message), error);
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>Runs a statement whose parameters are <c>$1</c>, <c>$2</c> and so on, and returns the rows changed.</summary>
    public int Execute(string sql, params object?[] values)
    {
        lock (gate)
        {
            using var command = Command(sql, values);
            return command.ExecuteNonQuery();
        }
    }

    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        lock (gate)
        {
            using var command = Command(sql, values);
            using var reader = command.ExecuteReader();
            var rows = new List<T>();
            while (reader.Read())
            {
                rows.Add(read(reader));
            }

            return rows;
        }
    }

    public long Number(string sql, params object?[] values) => Query(sql, row => row.GetInt64(0), values)[0];

    /// <summary>Does all of the work or none of it, with no other statement in between.</summary>
    public T Atomically<T>(Func<T> work)
    {
        lock (gate)
        {
            using var transaction = connection.BeginTransaction();
            var result = work();
            transaction.Commit();
            return result;
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            connection.Dispose();
        }

        folderLock.Dispose();
    }

    // A second server would take the first one's running solves for crashed ones.
    public static FileStream LockFolder(string folder)
    {
        var path = Path.Combine(folder, "slitwise.lock");
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var inUse = error is IOException && File.Exists(path);
            throw WorkbenchException.Of(inUse ? ServerMessages.FolderInUse(folder) : Message.Verbatim($"{folder}: {error.Message}"), error);
        }
    }

    private SqliteCommand Command(string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        for (var i = 0; i < values.Length; i++)
        {
            command.Parameters.AddWithValue(string.Create(CultureInfo.InvariantCulture, $"${i + 1}"), values[i] ?? DBNull.Value);
        }

        return command;
    }
}
