namespace Slitwise.Panels;

/// <summary>Why a part is short.</summary>
internal static class PanelShortfallMessages
{
    public static Message NamesNoMaterial() => new(
        "panel-short.names-no-material",
        "it names no material, and every sheet has one",
        "não tem material, e todas as chapas têm um");

    public static Message NoSheetOfMaterial(string material) => new(
        "panel-short.no-sheet-of-material",
        $"there is no sheet of material \"{material}\"",
        $"não há chapa do material \"{material}\"");

    public static Message FitsOnlyTurned() => new(
        "panel-short.fits-only-turned",
        "it fits only if it is turned, and it may not rotate",
        "só cabe se for girada, e não pode girar");

    public static Message OutsideGroup(string group) => new(
        "panel-short.outside-group",
        $"no strip within the limits of group \"{group}\" both holds it and fits a sheet",
        $"nenhuma faixa dentro dos limites do processo \"{group}\" a comporta e cabe em uma chapa");

    public static Message TooLarge(decimal length, decimal width, string sheet, decimal roomLength, decimal roomWidth) => new(
        "panel-short.too-large",
        $"at {length} × {width} it fits no sheet; the largest, \"{sheet}\", has room for {roomLength} × {roomWidth}",
        $"com {length} × {width} não cabe em nenhuma chapa; a maior, \"{sheet}\", tem espaço para {roomLength} × {roomWidth}");

    public static Message NoneAvailable(string sheets) => new(
        "panel-short.none-available",
        $"none of the sheets that it fits is available ({sheets})",
        $"nenhuma das chapas em que cabe está disponível ({sheets})");

    public static Message UsedUp(string sheets) => new(
        "panel-short.used-up",
        $"the sheets that it fits are used up ({sheets})",
        $"as chapas em que cabe se esgotaram ({sheets})");

    public static Message NotPlaced() => new(
        "panel-short.not-placed",
        "the plan has no place for it, though sheets that it fits are left",
        "o plano não tem lugar para ela, embora restem chapas em que cabe");
}
