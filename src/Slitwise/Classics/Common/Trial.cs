namespace Slitwise.Classics.Common;

/// <summary>One run of a method: what it is given, and what it reports besides its plan.</summary>
internal sealed class Trial(Shop shop, IReadOnlyDictionary<string, double> parameters, Deadline deadline)
{
    private const double ShareOfTime = 0.9;
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(200);

    private readonly List<Message> notes = [];
    private readonly Deadline end = deadline;
    private bool isFinished;

    public Shop Shop => shop;

    /// <summary>The method's own deadline, which leaves time for <see cref="FinishIfCutShort"/>.</summary>
    public Deadline Deadline { get; } = deadline.Share(ShareOfTime);

    public IReadOnlyList<Message> Notes => notes;

    /// <summary>The best bound proven for every plan of the job.</summary>
    public double LowerBound { get; private set; }

    /// <summary>Whether the time limit stopped some step before its end.</summary>
    public bool WasCutShort { get; set; }

    public double this[MethodParameter parameter] => parameters.GetValueOrDefault(parameter.Name, parameter.Default);

    public void Note(Message note) => notes.Add(note);

    public void Prove(double lowerBound) => LowerBound = Math.Max(LowerBound, lowerBound);

    /// <summary>Where the time ran out, says so and plans the rest by first fit decreasing. Only the first call counts.</summary>
    public Ledger FinishIfCutShort(Ledger ledger)
    {
        if (!isFinished && (WasCutShort || Deadline.Passed))
        {
            Note(NoteMessages.CutShort());
            if (!ledger.IsWhole)
            {
                AddByFirstFit(ledger, new Deadline(TimeSpan.FromSeconds(end.SecondsLeft) + Grace));
            }
        }

        isFinished = true;
        return ledger;
    }

    /// <summary>Plans the rest by first fit decreasing, and says how much of the plan that is.</summary>
    public void AddByFirstFit(Ledger ledger, Deadline until)
    {
        var before = ledger.Rolls;
        if (FirstFit.Finish(ledger, until).Rolls > before)
        {
            Note(NoteMessages.AddedByFirstFit((decimal)(ledger.Rolls - before), (decimal)ledger.Rolls));
        }
    }
}
