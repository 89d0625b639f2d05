namespace Slitwise.Formats;

/// <summary>What can be wrong with the file of a panel job or plan, beyond what can be wrong with any file.</summary>
internal static class PanelFileMessages
{
    public static Message OnlyForRolls() => new(
        "panel-file.only-for-rolls",
        "is a job of panels, and what was asked for works only with rolls",
        "é um trabalho de painéis, e o que foi pedido só funciona com bobinas");
}
