namespace Slitwise.Cli.Tests;

public sealed class LanguageOptionTests
{
    private const string Job = """
        {
          "units": { "weight": "kg" },
          "stock": [ { "id": "A", "width": 1220, "weight": 7000, "available": 1 } ],
          "orders": [
            { "id": "narrow", "width": 142, "quantity": 1200, "unit": "weight" },
            { "id": "wide", "width": 1300, "quantity": 1500.5, "unit": "weight", "shortCost": 2 }
          ]
        }
        """;

    [Fact]
    public void A_partial_plan_made_in_one_language_is_reported_in_the_other()
    {
        using var desk = new Desk();
        desk.Write("job.json", Job);

        desk.Run("solve job.json --out plan.json --lang pt --time-limit 120").Expect(
            3,
            "wide tem falta de 1.500,5 kg: o pedido wide tem 1300 de largura",
            "A falta é avaliada em 3.001. Custo mais falta 10.001;",
            "Entregue        1.200 de 2.700,5 kg",
            "Aviso: O corte 1 descarta 77% de A.");
        desk.Run("report job.json plan.json --out plan.html").Expect(0);

        Assert.Contains("order wide is 1300 wide", desk.Read("plan.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_fault_has_its_place_and_its_cause_in_the_language_asked_for()
    {
        using var desk = new Desk();

        desk.Run("check - plan.json --lang pt", "{ \"stock\": [").Expect(2, "entrada padrão: linha 1, coluna", "JSON inválido");
    }
}
