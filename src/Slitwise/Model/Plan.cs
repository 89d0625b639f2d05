namespace Slitwise;

/// <summary>How to cut a job's stock, and how close to the best that is.</summary>
public sealed record Plan
{
    private readonly IReadOnlyList<Message>? noteMessages;

    /// <summary>Whether the plan is whole, and what is proven.</summary>
    public required PlanStatus Status { get; init; }

    /// <summary>The cost of the runs: rolls, trim, intermediates, parting, setups and surplus, less fillers and remnants.</summary>
    public required decimal Cost { get; init; }

    /// <summary>No plan that meets every order costs less.</summary>
    public required decimal LowerBound { get; init; }

    /// <summary>The runs, in cutting sequence.</summary>
    public required IReadOnlyList<Run> Runs { get; init; }

    /// <summary>The orders left short; empty in a whole plan.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; init; } = [];

    /// <summary>For a partial plan of the default solver: its priced shortage, and how close to the best it is.</summary>
    public PartialPlanFigures? Partial { get; init; }

    /// <summary>From the default solver: how each material's search ended. Empty in a whole plan of one material.</summary>
    public IReadOnlyList<MaterialResult> Materials { get; init; } = [];

    /// <summary>The survey method that made the plan; null for the default solver.</summary>
    public string? Method { get; init; }

    /// <summary>How much of the plan that method made itself, and whether time cut it short.</summary>
    public MethodShare? Share { get; init; }

    /// <summary>What that method reports besides, in English.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The <see cref="Notes"/> with their codes and arguments, in every language. <see cref="WithNotes"/> sets both.</summary>
    public IReadOnlyList<Message> NoteMessages
    {
        get => [.. Notes.Select((note, i) => Message.Behind(note, noteMessages?.ElementAtOrDefault(i)))];
        init => noteMessages = value;
    }

    /// <summary>Whether every order is met.</summary>
    public bool IsWhole => Status is PlanStatus.Optimal or PlanStatus.Feasible;

    /// <summary>The same plan with these notes.</summary>
    public Plan WithNotes(IReadOnlyList<Message> notes) =>
        this with { Notes = [.. notes.Select(note => note.English)], NoteMessages = notes };

    /// <summary>1 for a first plan, and one more for each re-plan. The papers name it.</summary>
    public int Revision { get; init; } = 1;

    /// <summary>Where earlier revisions used higher run numbers than this one has, the lowest that none of them used.</summary>
    public int? NextRunNumber { get; init; }
}
