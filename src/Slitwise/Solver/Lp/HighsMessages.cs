namespace Slitwise.Solver.Lp;

/// <summary>Why HiGHS cannot be used, and what to do about it.</summary>
internal static class HighsMessages
{
    public static Message Missing(string path) => new(
        "highs.missing",
        $"This job needs the solver library HiGHS, and {path} is missing. Install Slitwise again, with its whole folder.",
        $"Este trabalho precisa da biblioteca HiGHS, e {path} não existe. Instale o Slitwise de novo, com a pasta inteira.");

    public static Message Unloadable(string path, string need) => new(
        "highs.unloadable",
        $"This job needs the solver library HiGHS, and {path} cannot be loaded. It needs {need} or later.",
        $"Este trabalho precisa da biblioteca HiGHS, e {path} não pode ser carregada. Ela exige {need} ou posterior.");
}
