namespace Slitwise.Classics.Common;

/// <summary>One run of a method: what it is given, and what it reports besides its plan.</summary>
internal sealed class Trial(Shop shop, IReadOnlyDictionary<string, double> parameters, Deadline deadline)
{
    private const double ShareOfTime = 0.9;
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(200);

    private readonly List<Message> notes = [];
    private readonly Deadline end = deadline;

    public Shop Shop => shop;

    /// <summary>The method's own deadline, which leaves time for <see cref="Finish"/>.</summary>
    public Deadline Deadline { get; } = deadline.Share(ShareOfTime);

    public IReadOnlyList<Message> Notes => notes;

    /// <summary>The best bound proven for every plan of the job.</summary>
    public double LowerBound { get; private set; }

    /// <summary>Whether the time limit stopped some step before its end.</summary>
    public bool WasCutShort { get; set; }

    /// <summary>How much of the plan is the method's own; null until <see cref="Finish"/>.</summary>
    public MethodShare? Share { get; private set; }

    public double this[MethodParameter parameter] => parameters.GetValueOrDefault(parameter.Name, parameter.Default);

    public void Note(Message note) => notes.Add(note);

    public void Prove(double lowerBound) => LowerBound = Math.Max(LowerBound, lowerBound);

    /// <summary>Plans whatever the method has left by first fit decreasing, and says who made what. Only the first call counts.</summary>
    public Ledger Finish(Ledger ledger)
    {
        if (Share is not null)
        {
            return ledger;
        }

        var cutShort = WasCutShort || Deadline.Passed;
        FirstFit.Finish(ledger, new Deadline(TimeSpan.FromSeconds(end.SecondsLeft) + Grace));
        var (rolls, byFirstFit) = ledger.CountRolls();
        Share = new(rolls - byFirstFit, byFirstFit, cutShort);
        Note(cutShort ? NoteMessages.CutShort() : NoteMessages.RanToItsEnd());
        Note(NoteMessages.OwnRolls(Share.OwnRolls, rolls));
        if (byFirstFit > 0)
        {
            Note(NoteMessages.AddedByFirstFit(byFirstFit, rolls));
        }

        return ledger;
    }
}
