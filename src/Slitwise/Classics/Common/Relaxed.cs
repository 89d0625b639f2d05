namespace Slitwise.Classics.Common;

/// <summary>A solution of a linear relaxation.</summary>
/// <param name="Runs">Patterns and their fractional rolls.</param>
/// <param name="IsWhole">Whether they meet every order.</param>
/// <param name="IsFinal">Whether the method ran out of improving columns, rather than of time.</param>
internal sealed record Relaxed(IReadOnlyList<(Pattern Pattern, double Rolls)> Runs, bool IsWhole, bool IsFinal)
{
    public static Relaxed None { get; } = new([], IsWhole: false, IsFinal: false);

    public void Report(Trial trial)
    {
        var cost = Runs.Sum(run => run.Rolls * trial.Shop.Cost(run.Pattern));
        trial.Note(NoteMessages.Relaxation((decimal)cost, IsWhole, IsFinal));
    }
}
