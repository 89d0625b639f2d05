namespace Slitwise.Panels;

/// <summary>The rules that a panel plan can break.</summary>
internal static class PanelRuleMessages
{
    public static Message NoSuchSheet(string? id) =>
        new("panel-rule.no-such-sheet", $"there is no sheet \"{id}\"", $"não existe a chapa \"{id}\"");

    public static Message NoSuchPart(string? id) =>
        new("panel-rule.no-such-part", $"there is no part \"{id}\"", $"não existe a peça \"{id}\"");

    public static Message WrongDirection() =>
        new("panel-rule.wrong-direction", "the saw does not cut strips in this direction", "a serra não corta faixas neste sentido");

    public static Message TooManyOnSheet(int limit) => new(
        "panel-rule.too-many-on-sheet",
        $"has more than {limit:amount} parts on one sheet",
        $"tem mais de {limit:amount} peças em uma chapa");

    public static Message TooManySheets(long limit) =>
        new("panel-rule.too-many-sheets", $"cut more than {limit:amount} sheets", $"cortam mais de {limit:amount} chapas");

    public static Message StripTooNarrow(decimal size, string group, decimal least) => new(
        "panel-rule.strip-too-narrow",
        $"{size} is below the minWidth of group \"{group}\", {least}",
        $"{size} está abaixo da largura mínima do processo \"{group}\", {least}");

    public static Message StripTooWide(decimal size, string group, decimal most) => new(
        "panel-rule.strip-too-wide",
        $"{size} is above the maxWidth of group \"{group}\", {most}",
        $"{size} está acima da largura máxima do processo \"{group}\", {most}");

    public static Message TooManyBlocks(long blocks, string group, int most) => new(
        "panel-rule.too-many-blocks",
        $"there are {blocks}, and group \"{group}\" takes at most {most}",
        $"são {blocks}, e o processo \"{group}\" aceita no máximo {most}");

    public static Message PartUnlikeBlock(string part, decimal size, decimal block) => new(
        "panel-rule.part-unlike-block",
        $"\"{part}\" measures {size} along the strip, but its block measures {block}",
        $"\"{part}\" mede {size} ao longo da faixa, mas seu bloco mede {block}");

    public static Message PartUnlikeStrip(string part, decimal size, decimal room) => new(
        "panel-rule.part-unlike-strip",
        $"\"{part}\" measures {size} across the strip, and an exact cut needs {room}",
        $"\"{part}\" mede {size} na largura da faixa, e um corte exato exige {room}");

    public static Message BlockOfSeveral() =>
        new("panel-rule.block-of-several", "with two stages, a block is one part", "com dois estágios, um bloco é uma só peça");

    public static Message MayNotTurn(string part) =>
        new("panel-rule.may-not-turn", $"\"{part}\" may not be turned", $"\"{part}\" não pode ser girada");

    public static Message WrongGroup(string part) =>
        new("panel-rule.wrong-group", $"\"{part}\" is not of its strip's group", $"\"{part}\" não é do processo da sua faixa");

    public static Message WrongMaterial(string part, string sheet) => new(
        "panel-rule.wrong-material",
        $"\"{part}\" is not of the material of sheet \"{sheet}\"",
        $"\"{part}\" não é do material da chapa \"{sheet}\"");

    public static Message DoNotFit(decimal needed, decimal room) => new(
        "panel-rule.do-not-fit",
        $"need {needed} with their kerfs, and there is room for {room}",
        $"precisam de {needed} com a espessura dos cortes, e há espaço para {room}");

    public static Message AboveAvailable(long used, string sheet, int available) => new(
        "panel-rule.above-available",
        $"the plan cuts {used} of \"{sheet}\", with {available} available",
        $"o plano corta {used} de \"{sheet}\", com {available} em estoque");

    public static Message AboveMost(long made, string part, int most) => new(
        "panel-rule.above-most",
        $"the plan makes {made} of \"{part}\", and the most is {most}",
        $"o plano produz {made} de \"{part}\", e o máximo é {most}");

    public static Message BelowLeast(long made, string part, int least) => new(
        "panel-rule.below-least",
        $"the plan makes {made} of \"{part}\", and the least is {least}",
        $"o plano produz {made} de \"{part}\", e o mínimo é {least}");

    public static Message NotOneSheet(string sheet) => new(
        "panel-rule.not-one-sheet",
        $"a knapsack is one of the first sheet, \"{sheet}\"",
        $"uma mochila é uma só unidade da primeira chapa, \"{sheet}\"");
}
