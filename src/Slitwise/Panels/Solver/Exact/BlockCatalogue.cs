namespace Slitwise.Panels.Solver;

/// <summary>Lists the blocks that strips are made of: with two stages each shape alone, with three every pile of shapes.</summary>
internal static class BlockCatalogue
{
    private const int MostPiles = 150_000;
    private const int EffortOfAPile = 150;

    /// <summary>The blocks of one family of shapes by rising height; null if they are too many.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="request">The layout, prices and limits.</param>
    /// <param name="family">Shapes that share a rule.</param>
    /// <param name="slack">A block is left out if one that is no larger is worth more than this beyond it.</param>
    /// <param name="effort">Charged for the work.</param>
    public static List<Block>? Of(PanelInstance instance, PricingRequest request, List<Shape> family, double slack, EffortCounter effort)
    {
        var shapes = family.FindAll(shape => request.Left[shape.Item] > 0 && request.Layout.Holds(shape));
        if (!instance.HasThreeStages || shapes.Count == 0)
        {
            return shapes.ConvertAll(shape => shape.Alone);
        }

        var blocks = new List<Block>();
        var pile = new List<Lot<Shape>>();
        var left = request.Left;
        Extend(0, shapes[0].Rule.BlockRoom(request.Layout.Height));
        effort.Add((long)EffortOfAPile * blocks.Count);
        return blocks.Count > MostPiles ? null : WithoutPoorOnes(blocks, request.Prices, slack);

        void Extend(int first, long room)
        {
            for (var s = first; s < shapes.Count && shapes[s].Height <= room; s++)
            {
                var shape = shapes[s];
                var matches = !instance.HasExactLengths || pile.Count == 0 || pile[0].Of.Length == shape.Length;
                var most = matches ? (int)Math.Min(left[shape.Item], room / shape.Height) : 0;
                for (var count = most; count > 0 && blocks.Count <= MostPiles; count--)
                {
                    pile.Add(new(shape, count));
                    left[shape.Item] -= count;
                    blocks.Add(new Block([.. pile]));
                    Extend(s + 1, room - (count * shape.Height));
                    left[shape.Item] += count;
                    pile.RemoveAt(pile.Count - 1);
                }
            }
        }
    }

    private static List<Block> WithoutPoorOnes(List<Block> blocks, double[] prices, double slack)
    {
        blocks.Sort(static (a, b) => (a.Height, a.Length, a.Key).CompareTo((b.Height, b.Length, b.Key)));
        var lengths = blocks.Select(block => block.Length).Distinct().Order().ToArray();
        var bestWithin = new double[lengths.Length];
        return blocks.FindAll(block =>
        {
            var worth = block.Yield.Worth(prices);
            var place = Array.BinarySearch(lengths, block.Length);
            for (var longer = place; longer < lengths.Length && bestWithin[longer] < worth; longer++)
            {
                bestWithin[longer] = worth;
            }

            return worth >= bestWithin[place] - slack;
        });
    }
}
