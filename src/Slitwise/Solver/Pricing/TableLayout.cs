using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>Gives a table its cells and layers. A limit gets layers only if it can bind, and if they are few.</summary>
internal static class TableLayout
{
    /// <summary>Returns whether the limit on pieces is worth layers, be they allowed or not.</summary>
    public static bool Lay(Table table, long cell, bool mayCountPieces)
    {
        var stage = table.Stage;
        var narrowestPiece = Ticks.Unlimited;
        var narrowestIntermediate = Ticks.Unlimited;
        var intermediatesOnOffer = 0L;
        foreach (ref var entry in table.Entries.AsSpan(0, table.Count))
        {
            entry.Cells = (int)(entry.Span / cell);
            if (entry.Stage is { } group)
            {
                narrowestIntermediate = Math.Min(narrowestIntermediate, group.Narrowest + stage.Kerf);
                intermediatesOnOffer += group.Mergeable ? 1 : int.MaxValue;
            }

            narrowestPiece = Math.Min(narrowestPiece, entry.Kind == EntryKind.Strip ? entry.Span : narrowestIntermediate);
        }

        var room = stage.Room(stage.MaxWidth);
        var piecesCanBind = stage.MaxPieces < Math.Min(room / narrowestPiece, MostLayers);
        var countsPieces = piecesCanBind && mayCountPieces;
        table.Length = (int)(room / cell) + 1;
        table.PieceLimit = countsPieces ? stage.MaxPieces : 0;

        var intermediatesThatFit = Math.Min(intermediatesOnOffer, room / narrowestIntermediate);
        var intermediatesCanBind = stage.MaxIntermediates < Math.Min(intermediatesThatFit, countsPieces ? stage.MaxPieces : int.MaxValue);
        var layers = (stage.MaxIntermediates + 1L) * (table.PieceLimit + 1);
        table.IntermediateLimit = intermediatesCanBind && layers <= MostLayers ? stage.MaxIntermediates : 0;
        return piecesCanBind;
    }
}
