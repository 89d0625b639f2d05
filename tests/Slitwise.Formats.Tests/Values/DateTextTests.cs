namespace Slitwise.Formats.Tests;

public class DateTextTests
{
    [Theory]
    [InlineData("2027-03-05")]
    [InlineData("2027/3/5")]
    [InlineData("2027-03-05T14:30:00+01:00")]
    [InlineData("20270305")]
    [InlineData("05.03.2027")]
    [InlineData("5-Mar-27")]
    [InlineData("Friday, March 5th, 2027")]
    [InlineData("5 de março de 2027")]
    [InlineData("46451")]
    public void Reads_the_usual_spellings(string text) => Assert.Equal(new DateText(new(2027, 3, 5), new(2027, 3, 5)), DateText.Parse(text));

    [Theory]
    [InlineData("31/02/2027")]
    [InlineData("week 12")]
    [InlineData("12")]
    [InlineData("5 March")]
    public void Refuses_what_is_no_date(string text) => Assert.Null(DateText.Parse(text));
}
