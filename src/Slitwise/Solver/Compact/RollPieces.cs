using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Compact;

/// <summary>Something that the first cut can make: a strip, or an intermediate with its strips.</summary>
/// <param name="Takes">Its strips.</param>
/// <param name="Intermediate">Null for a strip of the first cut.</param>
internal sealed record RollPiece(Take[] Takes, Slit? Intermediate)
{
    public long Width => Intermediate?.Width ?? Takes[0].Strip.Width;

    public double Cost =>
        Takes.Sum(take => take.Strip.Cost * take.Count) + (Intermediate is { } slit ? slit.Stage.CostAt(slit.Width) + slit.PartingCost : 0);
}

/// <summary>Lists all that one source's first cut can make, where its groups have no groups in them.</summary>
internal static class RollPieces
{
    /// <summary>Null if they are more than the limit.</summary>
    public static List<RollPiece>? Of(Problem problem, Source source, int limit)
    {
        var pieces = source.Root.Strips.Where(strip => Most(strip) > 0).Select(strip => new RollPiece([new Take(strip, 1)], null)).ToList();
        foreach (var group in source.Root.Children)
        {
            AddIntermediates(group, [], 0);
        }

        return pieces.Count <= limit ? pieces : null;

        int Most(Strip strip) => problem.Demands[strip.Demand].MostStrips(source, strip.Yield, 1);

        // The groups are downward closed, so an intermediate that breaks a rule has no extension that keeps it.
        void AddIntermediates(CutStage group, Take[] takes, int from)
        {
            for (var s = from; s < group.Strips.Length; s++)
            {
                for (var count = 1; count <= Most(group.Strips[s]) && pieces.Count <= limit; count++)
                {
                    var slit = new Slit(group, [.. takes, new Take(group.Strips[s], count)], []);
                    if (!slit.Holds())
                    {
                        break;
                    }

                    pieces.Add(new RollPiece(slit.Takes, slit));
                    AddIntermediates(group, slit.Takes, s + 1);
                }
            }
        }
    }
}
