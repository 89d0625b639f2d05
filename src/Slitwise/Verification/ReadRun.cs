namespace Slitwise.Verification;

/// <summary>A run with its ids looked up. It may still break any rule.</summary>
/// <param name="Position">Its place among the plan's runs, from 0.</param>
/// <param name="Run">The run as given.</param>
/// <param name="StockAt">Its stock's position in the job.</param>
/// <param name="Stock">That stock.</param>
/// <param name="Roll">The first cut.</param>
internal sealed record ReadRun(int Position, Run Run, int StockAt, Stock Stock, ReadRoll Roll)
{
    /// <summary>The roll length of its strips, or of the first that has one if they differ; null if none has.</summary>
    public decimal? RollLength { get; } = Roll.Strips()
        .Select(strip => strip.Order!.RollLength)
        .FirstOrDefault(length => length is not null);

    /// <summary>Whether it winds rolls of a length from divisible stock, and so has <see cref="Sets"/>.</summary>
    public bool IsInSets => RollLength is not null && Stock is { Divisible: true, Length: not null };

    /// <summary>Where it <see cref="IsInSets"/>, the sets that it states, or else the whole number nearest to its count.</summary>
    public int? Sets => IsInSets ? Run.Sets ?? NearestSets() : null;

    /// <summary>The count that its sets come to: sets × roll length / stock length.</summary>
    public decimal? CountOfSets => Sets * RollLength / Stock.Length;

    public decimal Remnant => Run.Remnant ?? 0;

    /// <summary>A line that cuts across the whole roll parts the remnant too.</summary>
    public int RemnantParts => Roll.Rules.PartTogether ? Roll.MostParts : 1;

    /// <summary>The width of one roll that ends neither as finished strip nor as a remnant.</summary>
    public decimal Trim => Stock.Width - Roll.StripWidth - Remnant;

    /// <summary>Equal for runs that cut the same stock into the same pieces on the same slitter, in whatever order and count.</summary>
    public string Pattern() => $"{StockAt}/{Numbers.Exact(Remnant)}/{Roll.Content()}";

    /// <summary>How often a strip is wound off over the whole run: once for each stock roll, or once for each roll of its length.</summary>
    public decimal Repeats(ReadPiece strip) =>
        strip.Order?.RollLength is not { } length ? Run.Count
        : Sets ?? Run.Count * RollLengthRules.RollsFrom(Stock, length);

    /// <summary>The run with the parts that its pieces need, and its sets.</summary>
    public Run WithParts() => Run with { Pieces = Roll.WithParts(), Sets = Sets };

    private int NearestSets()
    {
        var sets = (double)Run.Count * (double)Stock.Length!.Value / (double)RollLength!.Value;
        return (int)Math.Clamp(Math.Round(sets), 1, JobLimits.MaxSets);
    }
}
