using System.Diagnostics.CodeAnalysis;
using Slitwise.Verification;

namespace Slitwise.Validation;

/// <summary>Checks the fields of one object of a job, and adds what is wrong to a list.</summary>
internal sealed class FieldChecks(List<Fault> faults, string path, int index = -1)
{
    public string Place(string field)
    {
        var owner = index < 0 ? path : $"{path}[{index}]";
        return owner.Length == 0 || field.Length == 0 ? owner + field : $"{owner}.{field}";
    }

    public FieldChecks Inside(string field) => new(faults, Place(field));

    public void Add(string field, Message cause) => faults.Add(cause.At(Place(field)));

    public bool Present(string field, [NotNullWhen(true)] object? value)
    {
        if (value is null)
        {
            Add(field, FieldMessages.Null());
        }

        return value is not null;
    }

    public void Id(string? id, Dictionary<string, int> seen)
    {
        if (string.IsNullOrWhiteSpace(id))
        {
            Add("id", FieldMessages.Empty());
        }
        else if (Name("id", id) && !seen.TryAdd(id, index))
        {
            Add("id", FieldMessages.RepeatedId(id, $"{path}[{seen[id]}]"));
        }
    }

    public bool Name(string field, string? name)
    {
        if (name?.Length > JobLimits.MaxIdLength)
        {
            Add(field, FieldMessages.TooLong(JobLimits.MaxIdLength));
            return false;
        }

        return true;
    }

    /// <summary>Where <paramref name="groups"/> is null they could not be read, and the reference is not judged.</summary>
    public void Group(string field, string? id, Dictionary<string, Group>? groups)
    {
        if (id is not null && groups?.ContainsKey(id) == false)
        {
            Add(field, FieldMessages.NoSuchGroup(id));
        }
    }

    /// <summary>Whether the list is there and within its limit, so that its entries are worth looking into.</summary>
    public bool Entries<T>(string field, [NotNullWhen(true)] IReadOnlyList<T>? list, int most)
    {
        if (Present(field, list) && list.Count > most)
        {
            Add(field, FieldMessages.TooManyEntries(list.Count, most));
        }

        return list is not null && list.Count <= most;
    }

    public void Width(string field, decimal? width, bool positive = false)
    {
        if (width is { } value
            && Range(field, value, 0, JobLimits.MaxWidth, positive)
            && decimal.Round(value, JobLimits.WidthDecimals) != value)
        {
            Add(field, FieldMessages.TooManyDecimals(value, JobLimits.WidthDecimals));
        }
    }

    public void WidthLimits(decimal least, decimal? most)
    {
        Width("minWidth", least);
        Width("maxWidth", most, positive: true);
        if (most > 0 && least > most)
        {
            Add("minWidth", JobMessages.WidthLimitsCrossed(least, most.Value));
        }
    }

    public bool Amount(string field, decimal? amount) => amount is not { } value || Range(field, value, 0, JobLimits.MaxAmount);

    public void Measure(string field, decimal? measure)
    {
        if (measure is { } value)
        {
            Range(field, value, JobLimits.MinMeasure, JobLimits.MaxAmount, positive: true);
        }
    }

    public void Money(string field, decimal? money)
    {
        if (money is { } value)
        {
            Range(field, value, 0, JobLimits.MaxMoney);
        }
    }

    public void Count(string field, int? count, int least)
    {
        if (count is { } value)
        {
            Range(field, value, least, int.MaxValue);
        }
    }

    public void Share(string field, decimal? share)
    {
        if (share is < 0 or > 1)
        {
            Add(field, FieldMessages.NoShare(share.Value));
        }
    }

    public void Preference(decimal share)
    {
        if (share is < 0 or >= 1)
        {
            Add("preference", FieldMessages.NoPreference(share));
        }
    }

    public bool Range(string field, decimal value, decimal least, decimal most, bool positive = false)
    {
        var cause = value switch
        {
            <= 0 when positive => FieldMessages.NotAboveZero(value),
            < 0 when least == 0 => FieldMessages.Negative(value),
            _ when value < least => FieldMessages.TooSmall(least, value),
            _ when value > most => FieldMessages.TooLarge(most, value),
            _ => null,
        };
        if (cause is not null)
        {
            Add(field, cause);
        }

        return cause is null;
    }
}
