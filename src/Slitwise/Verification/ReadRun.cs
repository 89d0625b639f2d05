namespace Slitwise.Verification;

/// <summary>A run with its ids looked up. It may still break any rule.</summary>
/// <param name="Position">Its place among the plan's runs, from 0.</param>
/// <param name="Run">The run as given.</param>
/// <param name="StockAt">Its stock's position in the job.</param>
/// <param name="Stock">That stock.</param>
/// <param name="Roll">The first cut.</param>
internal sealed record ReadRun(int Position, Run Run, int StockAt, Stock Stock, ReadRoll Roll)
{
    public decimal Remnant => Run.Remnant ?? 0;

    /// <summary>The width of one roll that ends neither as finished strip nor as a remnant.</summary>
    public decimal Trim => Stock.Width - Roll.StripWidth - Remnant;

    /// <summary>Equal for runs that cut the same stock into the same pieces on the same slitter, in whatever order and count.</summary>
    public string Pattern() => $"{StockAt}/{Numbers.Exact(Remnant)}/{Roll.Content()}";

    /// <summary>The run with the parts that its pieces need.</summary>
    public Run WithParts() => Run with { Pieces = Roll.WithParts() };
}
