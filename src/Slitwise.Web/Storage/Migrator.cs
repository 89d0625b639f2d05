namespace Slitwise.Web.Storage;

/// <summary>Brings a store up to date. Its version, SQLite's <c>user_version</c>, is the number of migrations it has had.</summary>
internal static class Migrator
{
    public static void Upgrade(Database database, IReadOnlyList<string> migrations)
    {
        var version = (int)database.Number("PRAGMA user_version");
        if (version > migrations.Count)
        {
            throw WorkbenchException.Of(ServerMessages.NewerStore(database.Location, version, migrations.Count));
        }

        if (version == migrations.Count)
        {
            return;
        }

        if (version > 0)
        {
            var backup = $"{database.Location}.v{version}.bak";
            File.Delete(backup);
            database.Execute("VACUUM INTO $1", backup);
        }

        database.Atomically(() =>
        {
            foreach (var migration in migrations.Skip(version))
            {
                database.Execute(migration);
            }

            return database.Execute($"PRAGMA user_version = {migrations.Count}");
        });
    }
}
