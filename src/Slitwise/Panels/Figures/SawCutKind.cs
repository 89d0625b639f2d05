namespace Slitwise.Panels;

/// <summary>What a cut divides.</summary>
public enum SawCutKind
{
    /// <summary>Takes an edge off the sheet.</summary>
    Edge,

    /// <summary>The first stage: takes a strip off the sheet.</summary>
    Strip,

    /// <summary>The second stage: takes a block off a strip.</summary>
    Block,

    /// <summary>The third stage: takes a part off a block.</summary>
    Part,

    /// <summary>Takes only waste off a part.</summary>
    Trim,
}
