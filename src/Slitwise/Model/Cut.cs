namespace Slitwise;

/// <summary>
/// The rules for slitting one roll: it holds at least one piece, and the pieces, the kerfs between them and the
/// edge trim fit in its width.
/// </summary>
public record Cut
{
    /// <summary>Width lost at the two edges together.</summary>
    public decimal EdgeTrim { get; init; }

    /// <summary>Width lost between two neighbouring pieces.</summary>
    public decimal Kerf { get; init; }

    /// <summary>The most pieces that one roll is cut into: the knife limit.</summary>
    public int? MaxPieces { get; init; }

    /// <summary>The most of those pieces that are intermediates.</summary>
    public int? MaxIntermediates { get; init; }

    /// <summary>Charged once for each distinct knife setting (the multiset of the pieces' widths) on this cut.</summary>
    public decimal SetupCost { get; init; }

    /// <summary>The most that a roll's width may exceed the widths of its pieces and its remnant.</summary>
    public decimal? MaxTrim { get; init; }

    /// <summary>As <see cref="MaxTrim"/>, as a share from 0 to 1 of the width of the roll being cut. Both may be given.</summary>
    public decimal? MaxTrimShare { get; init; }

    /// <summary>The most different widths among one roll's pieces.</summary>
    public int? MaxDistinctWidths { get; init; }

    /// <summary>Charged for each crosswise cut that a piece of this cut needs: <see cref="Piece.Parts"/> less one.</summary>
    public decimal PartCost { get; init; }

    /// <summary>The most <see cref="Piece.Parts"/> of a piece of this cut; 1 forbids parting.</summary>
    public int? MaxParts { get; init; }

    /// <summary>
    /// True: the line stops and cuts across the whole roll, so all pieces of this cut get the greatest <see cref="Piece.Parts"/>
    /// that any of them needs. <see cref="PartCost"/> is then charged for the roll, not for each piece.
    /// </summary>
    public bool PartTogether { get; init; }

    /// <summary>The length slit in a minute.</summary>
    public decimal? Speed { get; init; }

    /// <summary>The weight slit in an hour, for rolls that have no length or a machine that has no <see cref="Speed"/>.</summary>
    public decimal? Throughput { get; init; }

    /// <summary>The minutes that it takes to load and unload one roll.</summary>
    public decimal RollMinutes { get; init; }

    /// <summary>The minutes that it takes to change the knife setting.</summary>
    public decimal SetupMinutes { get; init; }

    /// <summary>Text for the operator, printed on this machine's cut sheets.</summary>
    public string? Instruction { get; init; }

    /// <summary>Limits that replace this cut's own for stock of a material.</summary>
    public IReadOnlyDictionary<string, MaterialLimits> ByMaterial { get; init; } = new Dictionary<string, MaterialLimits>();

    /// <summary>This cut with the limits that hold for a material.</summary>
    public Cut For(string? material) =>
        material is null || !ByMaterial.TryGetValue(material, out var limits) ? this : this with
        {
            EdgeTrim = limits.EdgeTrim ?? EdgeTrim,
            Kerf = limits.Kerf ?? Kerf,
            MaxPieces = limits.MaxPieces ?? MaxPieces,
            MaxIntermediates = limits.MaxIntermediates ?? MaxIntermediates,
            MaxTrim = limits.MaxTrim ?? MaxTrim,
            MaxTrimShare = limits.MaxTrimShare ?? MaxTrimShare,
            MaxDistinctWidths = limits.MaxDistinctWidths ?? MaxDistinctWidths,
        };
}
