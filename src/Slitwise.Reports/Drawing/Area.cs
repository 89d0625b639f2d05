namespace Slitwise.Reports.Drawing;

/// <summary>A rectangle on a <see cref="Canvas"/>.</summary>
internal readonly record struct Area(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public double Centre => Left + Width / 2;

    public double Middle => Top + Height / 2;

    public Area Inset(double across, double down) => new(Left + across, Top + down, Width - 2 * across, Height - 2 * down);
}
