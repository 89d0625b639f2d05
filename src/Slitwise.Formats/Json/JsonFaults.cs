using static System.FormattableString;

namespace Slitwise.Formats;

/// <summary>The faults found while one file is read, and the limits at which reading stops.</summary>
internal sealed class JsonFaults
{
    /// <summary>Reading stops at this many, so that a large file of the wrong kind is refused quickly.</summary>
    private const int Most = 1000;

    private const int MostInList = JobLimits.MaxOrders;
    private const int MostInAllLists = 1_000_000;

    private readonly List<Fault> faults = [];
    private readonly HashSet<string> places = [];
    private int entries;

    /// <summary>Stops the reading before a list that is too long to be worth looking into.</summary>
    public void Admit(string place, int length)
    {
        entries += length;
        if (length > MostInList)
        {
            Stop(place, Invariant($"has {length:N0} entries, and no list may have more than {MostInList:N0}"));
        }

        if (entries > MostInAllLists)
        {
            Stop("file", Invariant($"its lists together pass the limit of {MostInAllLists:N0} entries"));
        }
    }

    /// <summary>Adds a fault, unless it only follows from one at the same place or around it.</summary>
    public void Add(string place, string cause)
    {
        if (!Covers(place))
        {
            places.Add(place);
            Append(new Fault(place, cause));
        }
    }

    /// <summary>Adds the validator's faults, but for those about values that could not be read.</summary>
    public void AddRange(IEnumerable<Fault> found)
    {
        foreach (var fault in found)
        {
            if (!Covers(fault.Place))
            {
                Append(fault);
            }
        }
    }

    public void ThrowIfAny()
    {
        if (faults.Count > 0)
        {
            throw new InvalidJobException(faults);
        }
    }

    private void Append(Fault fault)
    {
        faults.Add(fault);
        if (faults.Count == Most)
        {
            Stop("file", Invariant($"reading stopped after {Most} faults"));
        }
    }

    private void Stop(string place, string cause) => throw new InvalidJobException([.. faults, new Fault(place, cause)]);

    private bool Covers(string place)
    {
        for (var end = place.Length; end > 0 && places.Count > 0; end = place.LastIndexOfAny(['.', '['], end - 1))
        {
            if (places.Contains(place[..end]))
            {
                return true;
            }
        }

        return false;
    }
}
