namespace Slitwise.Classics.Common;

/// <summary>One run of a method: what it is given, and what it reports besides its plan.</summary>
internal sealed class Trial(Shop shop, IReadOnlyDictionary<string, double> parameters, Deadline deadline)
{
    private readonly List<string> notes = [];

    public Shop Shop => shop;

    public Deadline Deadline => deadline;

    public IReadOnlyList<string> Notes => notes;

    /// <summary>The best bound proven for every plan of the job.</summary>
    public double LowerBound { get; private set; }

    /// <summary>Whether the time limit stopped some step before its end.</summary>
    public bool WasCutShort { get; set; }

    public double this[MethodParameter parameter] => parameters.GetValueOrDefault(parameter.Name, parameter.Default);

    public void Note(FormattableString note) => notes.Add(FormattableString.Invariant(note));

    public void Prove(double lowerBound) => LowerBound = Math.Max(LowerBound, lowerBound);
}
