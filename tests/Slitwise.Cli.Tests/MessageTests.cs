using System.Text.Json;

namespace Slitwise.Cli.Tests;

public sealed class MessageTests
{
    private static Message Weight(decimal kg) => new("test.weight", $"{kg:amount} kg", $"{kg:amount} kg");

    private static Message Late(string id, decimal width, Message weight, DateOnly due) =>
        new("test.late", $"{id} ({width}, {weight}) " + $"is due {due}", $"em {due} vence {id} ({width}; {weight})");

    private static Message Example => Late("1.5 {x}", 1234.50m, Weight(1234.5m), new(2027, 1, 31));

    [Fact]
    public void Numbers_and_dates_follow_the_language_and_a_users_text_does_not()
    {
        Assert.Equal("1.5 {x} (1234.5, 1,234.5 kg) is due 2027-01-31", Example.In(Language.English));
        Assert.Equal("em 31/01/2027 vence 1.5 {x} (1234,5; 1.234,5 kg)", Example.In(Language.Portuguese));
        Assert.Equal(["id", "width", "weight", "due"], Example.Arguments.Keys);
    }

    [Fact]
    public void A_list_takes_the_conjunction_of_each_language()
    {
        var list = Message.Or([Weight(1), Weight(2), Weight(0.5m)]);
        Assert.Equal(("1 kg, 2 kg or 0.5 kg", "1 kg, 2 kg ou 0,5 kg"), (list.English, list.Portuguese));
    }

    [Fact]
    public void A_fault_with_a_code_equals_one_without_and_forgets_a_replaced_cause()
    {
        var fault = Example.At("orders[0]");
        Assert.Equal(new Fault("orders[0]", Example.English), fault);
        Assert.Equal(Example, (fault with { Place = "elsewhere" }).Message);
        Assert.Equal("other", (fault with { Cause = "other" }).Message.Portuguese);
    }

    [Fact]
    public void A_fault_survives_json_and_one_without_a_message_is_still_read()
    {
        var json = JsonSerializer.Serialize(Message.And([Example, Weight(2)]).At(Weight(0.5m)));
        var read = JsonSerializer.Deserialize<Fault>(json)!;
        Assert.Equal(json, JsonSerializer.Serialize(read));
        Assert.StartsWith("0,5 kg: em 31/01/2027", read.ToMessage().Portuguese, StringComparison.Ordinal);
        Assert.Equal(1234.5m, ((Message[])read.Message.Arguments["items"])[0].Arguments["width"]);
        Assert.Equal("b", JsonSerializer.Deserialize<Fault>("""{"Place":"a","Cause":"b"}""")!.Message.Portuguese);
    }
}
