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
            Stop(place, JsonMessages.ListTooLong(length, MostInList));
        }

        if (entries > MostInAllLists)
        {
            Stop("file", JsonMessages.ListsTooLong(MostInAllLists));
        }
    }

    /// <summary>Adds a fault, unless it only follows from one at the same place or around it.</summary>
    public void Add(string place, Message cause)
    {
        if (!Covers(place))
        {
            places.Add(place);
            Append(cause.At(place));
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
            Stop("file", JsonMessages.TooManyFaults(Most));
        }
    }

    private void Stop(string place, Message cause) => throw new InvalidJobException([.. faults, cause.At(place)]);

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
