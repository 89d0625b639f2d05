namespace Slitwise.Reports.Drawing;

/// <summary>Which part of a line of text lies at the point where it is written.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>How a line of text looks. Turned text reads from the bottom upwards.</summary>
internal readonly record struct TextStyle(
    double Size, bool Bold = false, Anchor Anchor = Anchor.Start, int Colour = Canvas.Ink, bool Turned = false)
{
    /// <summary>How far the baseline lies below the middle of a capital letter.</summary>
    public double Drop => Size * 0.36;
}
