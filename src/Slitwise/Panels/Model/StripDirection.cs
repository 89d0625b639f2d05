namespace Slitwise.Panels;

/// <summary>The way that a sheet's strips run.</summary>
public enum StripDirection
{
    /// <summary>Strips run the sheet's length, and lie side by side over its width.</summary>
    Along,

    /// <summary>Strips run the sheet's width, and lie side by side over its length.</summary>
    Across,
}
