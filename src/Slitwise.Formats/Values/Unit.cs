namespace Slitwise.Formats;

internal enum Dimension
{
    Distance,
    Mass,
    Count,
    Share,
    Money,
}

/// <summary>A unit that a header or a cell may name. Its size is in millimetres, kilograms or wholes.</summary>
internal sealed record Unit(string Name, Dimension Dimension, decimal Size)
{
    public static readonly Unit Millimetre = new("mm", Dimension.Distance, 1);
    public static readonly Unit Metre = new("m", Dimension.Distance, 1000);
    public static readonly Unit Inch = new("in", Dimension.Distance, 25.4m);
    public static readonly Unit Kilogram = new("kg", Dimension.Mass, 1);
    public static readonly Unit Pound = new("lb", Dimension.Mass, 0.45359237m);

    /// <summary>A metric tonne in most mills, but 2,000 lb in those that weigh in pounds.</summary>
    public static readonly Unit Ton = new("ton", Dimension.Mass, 1000);
    public static readonly Unit Piece = new("pieces", Dimension.Count, 1);
    public static readonly Unit Percent = new("%", Dimension.Share, 0.01m);
    public static readonly Unit Fraction = new("fraction", Dimension.Share, 1);
    public static readonly Unit Money = new("$", Dimension.Money, 1);

    private static readonly Dictionary<string, Unit> BySpelling = new (Unit Unit, string Spellings)[]
    {
        (new("µm", Dimension.Distance, 0.001m), "µm um micron microns microm micra"),
        (Millimetre, "mm millimetre millimetres millimeter millimeters milimetro milimetros"),
        (new("cm", Dimension.Distance, 10), "cm centimetre centimetres centimeter centimeters centimetro centimetros"),
        (Metre, "m metre metres meter meters metro metros"),
        (new("km", Dimension.Distance, 1_000_000), "km"),
        (Inch, "in inch inches pol polegada polegadas \" ''"),
        (new("ft", Dimension.Distance, 304.8m), "ft foot feet pe pes '"),
        (new("yd", Dimension.Distance, 914.4m), "yd yds yard yards"),
        (Kilogram, "kg kgs kilo kilos kilogram kilograms quilo quilos"),
        (new("t", Dimension.Mass, 1000), "t tonne tonnes tonelada toneladas"),
        (Ton, "ton tons"),
        (Pound, "lb lbs pound pounds libra libras"),
        (Piece, "pieces piece pcs pc ea each un und unid unidade unidades peca pecas rolls roll rolo rolos reels coils bobina bobinas strips tiras bars barras"),
        (Percent, "% ±% +-% +/-% percent pct porcento"),
        (Fraction, "fraction fracao"),
        (Money, "$ r$ us$ € £ usd eur brl gbp"),
    }.SelectMany(entry => entry.Spellings.Split(' ').Select(spelling => (spelling, entry.Unit))).ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The unit that a text names, in brackets or not.</summary>
    public static Unit? Find(string? text)
    {
        if (text is null or "" or { Length: > 20 })
        {
            return null;
        }

        var bare = Words.Narrow(text).Trim('(', ')', '[', ']', '.', ' ');
        return BySpelling.GetValueOrDefault(bare.All(char.IsLetter) ? Words.Key(bare) : bare.Replace(" ", "", StringComparison.Ordinal));
    }
}
