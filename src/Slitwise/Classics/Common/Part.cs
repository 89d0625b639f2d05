namespace Slitwise.Classics.Common;

/// <summary>A finished strip, an intermediate with its content, or a whole stock roll. Immutable.</summary>
internal sealed class Part
{
    private (int Order, int Count)[]? strips;
    private string? key;

    public Part(int order, int width)
    {
        Order = order;
        Width = Needed = width;
        Content = [];
        strips = [(order, 1)];
    }

    public Part(Stage stage, Part[] content, int leastWidth)
    {
        Order = -1;
        Stage = stage;
        Content = content;
        Needed = stage.EdgeTrim - stage.Kerf;
        foreach (var piece in content)
        {
            Needed += piece.Width + stage.Kerf;
            Intermediates += piece.IsStrip ? 0 : 1;
        }

        Width = Math.Max(Needed, Math.Max(leastWidth, stage.MinWidth));
    }

    public int Order { get; }

    /// <summary>The stage that slits it; null for a strip.</summary>
    public Stage? Stage { get; }

    /// <summary>The width that it takes in its parent, padding included.</summary>
    public int Width { get; }

    /// <summary>The width that its content needs.</summary>
    public int Needed { get; }

    /// <summary>One entry for each piece.</summary>
    public Part[] Content { get; }

    public int Intermediates { get; }

    public bool IsStrip => Stage is null;

    /// <summary>Narrower than its group allows, in a group that may not be padded.</summary>
    public bool IsUnderfilled => Stage is { Pad: false } && Needed < Width;

    /// <summary>The finished strips that come of it.</summary>
    public (int Order, int Count)[] Strips => strips ??= CountStrips();

    /// <summary>Equal for parts that are cut the same way.</summary>
    public string Key => key ??= Stage is null
        ? FormattableString.Invariant($"{Order}")
        : FormattableString.Invariant($"{Stage.Index}:{Width}({string.Join(' ', ContentKeys)})");

    private IEnumerable<string> ContentKeys => Content.Select(piece => piece.Key).Order(StringComparer.Ordinal);

    /// <summary>This roll without the strips beyond what each order is allowed. Intermediates may be left underfilled.</summary>
    public Part Limited(Func<int, int> allowed)
    {
        var left = Strips.ToDictionary(s => s.Order, s => allowed(s.Order));
        return Strips.All(s => left[s.Order] >= s.Count) ? this : Without(part => part.IsStrip && left[part.Order]-- <= 0);
    }

    /// <summary>This roll without its underfilled intermediates.</summary>
    public Part Settled() => Without(part => part.IsUnderfilled);

    private Part Without(Func<Part, bool> drop)
    {
        var kept = new List<Part>();
        foreach (var piece in Content)
        {
            var rest = piece.IsStrip ? piece : piece.Without(drop);
            if ((rest.IsStrip || rest.Content.Length > 0) && !drop(rest))
            {
                kept.Add(rest);
            }
        }

        return kept.SequenceEqual(Content) ? this : Stage!.Wrap(kept);
    }

    private (int, int)[] CountStrips()
    {
        var counts = new List<(int Order, int Count)>();
        foreach (var piece in Content)
        {
            foreach (var (order, count) in piece.Strips)
            {
                var at = counts.FindIndex(c => c.Order == order);
                if (at < 0)
                {
                    counts.Add((order, count));
                }
                else
                {
                    counts[at] = (order, counts[at].Count + count);
                }
            }
        }

        return [.. counts];
    }
}
