namespace Slitwise.Cli.Output;

/// <summary>What a run's title leaves out: its sets, its pass, its parting and its stock's defects.</summary>
internal static class RunDirections
{
    /// <summary>Null for a plain run.</summary>
    public static Message? Of(RunLayout run, Units units)
    {
        List<Message> parts = [];
        if (run.Group is { } group)
        {
            parts.Add(RunDirectionMessages.BeenThrough(group.Id));
        }

        if (run is { Sets: { } sets, RollLength: { } length })
        {
            parts.Add(RunDirectionMessages.Sets(sets, length, Suffix(units.Length)));
        }

        if (run is { Pass: { Of: > 1 } pass, Stock.Available: not null })
        {
            parts.Add(RunDirectionMessages.Pass(pass.Number, pass.Of));
        }

        if (run.Roll.PartsTogether > 1)
        {
            parts.Add(RunDirectionMessages.PartedTogether(run.Roll.PartsTogether));
        }

        parts.AddRange(run.Roll.Defects.Select(defect => RunDirectionMessages.Defect(defect.From, defect.To, Suffix(units.Width))));
        return parts.Count == 0 ? null : Message.Join("; ", parts);
    }

    private static string Suffix(string? unit) => unit is null ? "" : $" {unit}";
}

internal static class RunDirectionMessages
{
    public static Message BeenThrough(string group) => new("directions.been-through", $"already through {group}", $"já passou por {group}");

    public static Message Sets(decimal sets, decimal length, string unit) => sets == 1
        ? new("directions.one-set", $"1 set of {length:amount}{unit}", $"1 tirada de {length:amount}{unit}")
        : new("directions.sets", $"{sets:amount} sets of {length:amount}{unit}", $"{sets:amount} tiradas de {length:amount}{unit}");

    public static Message Pass(int pass, int passes) => new("directions.pass", $"pass {pass} of {passes}", $"passada {pass} de {passes}");

    public static Message PartedTogether(int parts) =>
        new("directions.parted", $"the whole roll cut into {parts} parts", $"a bobina inteira fracionada em {parts} partes");

    public static Message Defect(decimal from, decimal to, string unit) =>
        new("directions.defect", $"defect (#) from {from} to {to}{unit}", $"defeito (#) de {from} a {to}{unit}");

    public static Message Lane(int lane) => new("directions.lane", $"lane {lane}: ", $"pista {lane}: ");
}
