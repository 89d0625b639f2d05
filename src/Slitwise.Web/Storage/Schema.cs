namespace Slitwise.Web.Storage;

internal static class Schema
{
    /// <summary>Stores in the field have run these as they stand: append a step, never change one.</summary>
    /// <remarks>Large columns come last, so that listing a table does not read them.</remarks>
    public static readonly IReadOnlyList<string> Migrations =
    [
        """
        CREATE TABLE jobs (
            id       TEXT PRIMARY KEY,
            name     TEXT NOT NULL,
            revision INTEGER NOT NULL,
            orders   INTEGER NOT NULL,
            updated  TEXT NOT NULL,
            document TEXT NOT NULL
        ) STRICT;

        CREATE TABLE solves (
            number          INTEGER PRIMARY KEY AUTOINCREMENT,
            id              TEXT NOT NULL UNIQUE,
            job_id          TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE,
            idempotency_key TEXT UNIQUE,
            state           TEXT NOT NULL,
            starts          INTEGER NOT NULL DEFAULT 0,
            submitted       TEXT NOT NULL,
            settings        TEXT NOT NULL,
            faults          TEXT NOT NULL DEFAULT '[]',
            start_plan      TEXT,
            job             TEXT
        ) STRICT;
        CREATE INDEX solves_by_state ON solves (state, number);
        CREATE INDEX solves_by_job ON solves (job_id);

        CREATE TABLE plans (
            id       TEXT PRIMARY KEY,
            job_id   TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE,
            number   INTEGER NOT NULL,
            solve_id TEXT,
            name     TEXT,
            created  TEXT NOT NULL,
            summary  TEXT NOT NULL,
            plan     TEXT NOT NULL,
            job      TEXT NOT NULL
        ) STRICT;
        CREATE UNIQUE INDEX plans_by_job ON plans (job_id, number);
        CREATE INDEX plans_by_solve ON plans (solve_id);
        """,
        """
        ALTER TABLE solves ADD COLUMN request_hash TEXT;

        CREATE TABLE import_profiles (
            signature TEXT PRIMARY KEY,
            profile   TEXT NOT NULL,
            saved_at  TEXT NOT NULL
        ) STRICT;

        CREATE TABLE archived_jobs (
            job_id TEXT PRIMARY KEY REFERENCES jobs ON DELETE CASCADE
        ) STRICT;

        -- A job that was started from what another one left. Each job has at most one such successor.
        CREATE TABLE successions (
            job_id      TEXT PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
            previous_id TEXT NOT NULL UNIQUE REFERENCES jobs ON DELETE CASCADE
        ) STRICT;

        -- A plan whose papers may be on the floor, and so whose labels must keep their meaning.
        CREATE TABLE issued_plans (
            plan_id TEXT PRIMARY KEY REFERENCES plans ON DELETE CASCADE
        ) STRICT;

        -- What the floor has cut of a job and on which plan, and every run that it was ever given, as a job file of locked runs.
        CREATE TABLE floors (
            job_id      TEXT PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
            cut_plan_id TEXT,
            cuts        TEXT,
            issued_runs TEXT NOT NULL
        ) STRICT;
        """,
    ];
}
