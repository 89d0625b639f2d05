using Microsoft.Data.Sqlite;
using Slitwise.Web.Storage;

namespace Slitwise.Web;

/// <summary>Copies the store of a data folder to one file and back, whether or not a server is running on it.</summary>
/// <remarks>Each is one transaction on a connection of its own, so a server sees the store either wholly before or wholly after.</remarks>
public static class StoreBackup
{
    /// <summary>Added to the store's name, for the copy that a restore keeps of what it replaces.</summary>
    public const string BeforeRestore = ".before-restore.bak";

    /// <summary>Writes all jobs, plans and cuts as they are at one moment. The file is replaced whole or not at all.</summary>
    /// <exception cref="InvalidJobException">The folder has no store, or the file cannot be written.</exception>
    public static void Save(string dataFolder, string file)
    {
        var store = Path.Combine(dataFolder, Database.FileName);
        if (!File.Exists(store))
        {
            throw new InvalidJobException(dataFolder, StoreMessages.NoStore());
        }

        if (Path.GetFullPath(file) == Path.GetFullPath(store))
        {
            throw new InvalidJobException(file, StoreMessages.IsTheStore());
        }

        var partial = $"{file}.{Columns.NewId()}.partial";
        try
        {
            using (var connection = Connect(store))
            {
                Execute(connection, "VACUUM INTO $1", partial);
            }

            File.Move(partial, file, overwrite: true);
        }
        catch (SqliteException error)
        {
            throw new InvalidJobException(file, StoreMessages.NotSaved(error.Message));
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    /// <summary>Replaces all that the store holds with a backup, which may be of an earlier version. Returns the number of jobs.</summary>
    /// <exception cref="InvalidJobException">The file is no sound backup, or a solve is under way. The store is then unchanged.</exception>
    /// <exception cref="WorkbenchException">The store itself cannot be opened.</exception>
    public static int Restore(string dataFolder, Stream backup)
    {
        var scratch = Directory.CreateTempSubdirectory("slitwise-restore-");
        try
        {
            var source = Path.Combine(scratch.FullName, Database.FileName);
            using (var copy = File.Create(source))
            {
                backup.CopyTo(copy);
            }

            Check(source);
            Database.Open(scratch.FullName, Schema.Migrations).Dispose();
            return Replace(dataFolder, source);
        }
        catch (SqliteException error)
        {
            throw new InvalidJobException("backup", StoreMessages.NoBackup(error.Message));
        }
        catch (WorkbenchException error) when (error.Message.Contains(scratch.FullName, StringComparison.Ordinal))
        {
            throw new InvalidJobException("backup", StoreMessages.NoBackup(error.GetBaseException().Message));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static void Check(string source)
    {
        using var connection = Connect(source);
        var version = VersionOf(connection);
        if (version > Schema.Migrations.Count)
        {
            throw new InvalidJobException("backup", StoreMessages.Newer(version, Schema.Migrations.Count));
        }

        if (version < 1)
        {
            throw new InvalidJobException("backup", StoreMessages.NotAStore());
        }

        if (Texts(connection, "PRAGMA integrity_check(1)") is [not "ok" and var damage])
        {
            throw new InvalidJobException("backup", StoreMessages.NoBackup(damage));
        }
    }

    private static int Replace(string dataFolder, string source)
    {
        var store = Path.Combine(dataFolder, Database.FileName);
        if (!IsUpToDate(store))
        {
            Database.Open(dataFolder, Schema.Migrations).Dispose();
        }

        using var connection = Connect(store);
        Execute(connection, "ATTACH $1 AS backup", source);
        using var transaction = connection.BeginTransaction(deferred: false);
        if (Texts(connection, "SELECT id FROM main.solves WHERE state = 'Running'").Count > 0 && IsServed(dataFolder))
        {
            throw new InvalidJobException("store", StoreMessages.Busy());
        }

        // Nobody else can write now, and a reader still sees the store as it was.
        var kept = $"{source}.before";
        Save(dataFolder, kept);

        // A page that is still open holds a revision of its job, which must not come to mean the restored one.
        Execute(connection, "UPDATE backup.jobs AS restored SET revision = max(revision, "
            + "coalesce((SELECT revision + 1 FROM main.jobs WHERE id = restored.id), 0))");
        Execute(connection, "UPDATE backup.solves SET state = 'Queued' WHERE state = 'Running'");
        Execute(connection, "PRAGMA defer_foreign_keys = ON");
        var tables = Texts(connection, "SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'");
        tables.ForEach(table => Execute(connection, $"DELETE FROM main.{table}"));
        foreach (var table in tables)
        {
            var columns = string.Join(", ", Texts(connection, $"SELECT name FROM pragma_table_info('{table}', 'main')"));
            Execute(connection, $"INSERT INTO main.{table} ({columns}) SELECT {columns} FROM backup.{table}");
        }

        var jobs = Texts(connection, "SELECT id FROM main.jobs").Count;
        File.Move(kept, store + BeforeRestore, overwrite: true);
        transaction.Commit();
        return jobs;
    }

    private static bool IsUpToDate(string store)
    {
        if (!File.Exists(store))
        {
            return false;
        }

        using var connection = Connect(store);
        return VersionOf(connection) == Schema.Migrations.Count;
    }

    // Without a server, a solve that is marked as running was only left behind by a crash.
    private static bool IsServed(string dataFolder)
    {
        try
        {
            Database.LockFolder(dataFolder).Dispose();
            return false;
        }
        catch (WorkbenchException)
        {
            return true;
        }
    }

    private static long VersionOf(SqliteConnection connection)
    {
        using var command = connection.CreateCommand();
        command.CommandText = "PRAGMA user_version";
        return (long)command.ExecuteScalar()!;
    }

    private static SqliteConnection Connect(string path)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = SqliteOpenMode.ReadWriteCreate,
            Pooling = false,
            ForeignKeys = true,
        };
        var connection = new SqliteConnection(settings.ToString());
        connection.Open();
        return connection;
    }

    private static void Execute(SqliteConnection connection, string sql, string? value = null)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddWithValue("$1", value ?? "");
        command.ExecuteNonQuery();
    }

    private static List<string> Texts(SqliteConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var texts = new List<string>();
        while (reader.Read())
        {
            texts.Add(reader.GetString(0));
        }

        return texts;
    }
}
