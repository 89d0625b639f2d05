using Slitwise.Classics.Common;
using Slitwise.Solver.Lp;

namespace Slitwise.Classics.Pereira;

/// <summary>Solves <see cref="CoilModel"/>, reports the coils that cannot be cut as it says, and repairs them.</summary>
internal static class CoilProgramme
{
    private const int MostReported = 20;

    public static Ledger Plan(Trial trial)
    {
        var shop = trial.Shop;
        using var model = new CoilModel(trial, CoilModel.Copies(shop));
        var bound = Math.Max(0, ContinuousBound.Of(shop, trial.Deadline));
        trial.Prove(bound);
        trial.Note(NoteMessages.ContinuousBound((decimal)bound));
        var (outcome, coils) = model.Solve(trial.Deadline.Share(0.85));
        trial.WasCutShort |= outcome != Outcome.Optimal;
        if (coils.Count > 0)
        {
            trial.Note(NoteMessages.ModelBounds((decimal)model.Bounds.Lower, (decimal)model.Bounds.Upper));
        }

        var ledger = new Ledger(shop);
        var broken = new List<(CoilAnswer Coil, Message Where)>();
        foreach (var (index, coil) in coils.Index())
        {
            var (roll, breach) = coil.AsModelled(shop);
            if (roll is null)
            {
                broken.Add((coil, NoteMessages.BrokenCoil(index + 1, shop.Job.Stock[coil.Stock].Id, breach!)));
            }
            else
            {
                ledger.Cut(new(coil.Stock, roll), 1);
            }
        }

        trial.Note(NoteMessages.CoilsChosen(coils.Count, broken.Count));
        foreach (var (_, where) in broken.Take(MostReported))
        {
            trial.Note(where);
        }

        foreach (var (coil, _) in broken.TakeWhile(_ => !trial.Deadline.Passed))
        {
            ledger.Cut(new(coil.Stock, Repair(ledger, coil)), 1);
        }

        return ledger;
    }

    // The same strips in other intermediates; failing that, without the narrowest until the rest can be cut.
    private static Part Repair(Ledger ledger, CoilAnswer coil)
    {
        var shop = ledger.Shop;
        var roll = Enumerable.Range(0, coil.Strips.Length).Select(dropped => Arrangement.Of(shop, coil.Stock, coil.Strips[..^dropped]))
            .FirstOrDefault(arranged => arranged is not null);
        return roll?.Limited(order => ledger.Allowed(order, coil.Stock)).Settled() ?? shop.FirstCut.Wrap([]);
    }
}
