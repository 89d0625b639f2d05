namespace Slitwise.Formats;

internal enum Dimension
{
    Distance,
    Mass,
    Count,
    Share,
    Money,
    Area,

    /// <summary>The weight of a square metre.</summary>
    Grammage,

    /// <summary>A number that names a thickness. What it measures differs from one material to the next.</summary>
    Gauge,
}

/// <summary>A unit that a header or a cell may name. Its size is in millimetres, kilograms, square metres or wholes.</summary>
internal sealed record Unit(string Name, Dimension Dimension, decimal Size)
{
    public static readonly Unit Micrometre = new("µm", Dimension.Distance, 0.001m);
    public static readonly Unit Mil = new("mil", Dimension.Distance, 0.0254m);
    public static readonly Unit Millimetre = new("mm", Dimension.Distance, 1);
    public static readonly Unit Centimetre = new("cm", Dimension.Distance, 10);
    public static readonly Unit Metre = new("m", Dimension.Distance, 1000);
    public static readonly Unit Inch = new("in", Dimension.Distance, 25.4m);
    public static readonly Unit Foot = new("ft", Dimension.Distance, 304.8m);
    public static readonly Unit Kilogram = new("kg", Dimension.Mass, 1);
    public static readonly Unit Tonne = new("t", Dimension.Mass, 1000);
    public static readonly Unit Pound = new("lb", Dimension.Mass, 0.45359237m);
    public static readonly Unit Hundredweight = new("cwt", Dimension.Mass, 45.359237m);
    public static readonly Unit ShortTon = new("short ton", Dimension.Mass, 907.18474m);

    /// <summary>A metric tonne in most mills, but 2,000 lb in those that weigh in pounds. <see cref="UnitCodes"/> settles it.</summary>
    public static readonly Unit Ton = new("ton", Dimension.Mass, 1000);

    /// <summary>Metric tons to some and metres to others.</summary>
    public static readonly Unit TonneOrMetre = new("MT", Dimension.Mass, 1000);

    /// <summary>German for pieces, and short tons in America.</summary>
    public static readonly Unit PieceOrShortTon = new("ST", Dimension.Count, 1);

    public static readonly Unit Piece = new("pieces", Dimension.Count, 1);
    public static readonly Unit Percent = new("%", Dimension.Share, 0.01m);
    public static readonly Unit Fraction = new("fraction", Dimension.Share, 1);
    public static readonly Unit Money = new("$", Dimension.Money, 1);
    public static readonly Unit Gsm = new("gsm", Dimension.Grammage, 1);
    public static readonly Unit GaugeNumber = new("ga", Dimension.Gauge, 1);

    private static readonly Dictionary<string, Unit> BySpelling = new (Unit Unit, string Spellings)[]
    {
        (Micrometre, "µm μm µ μ um my mic micron microns microm micra micras mikron micrometre micrometer micrometros"),
        (Mil, "mil mils thou"),
        (Millimetre, "mm mmt millimetre millimetres millimeter millimeters milimetro milimetros millimetri"),
        (Centimetre, "cm cms cmt centimetre centimetres centimeter centimeters centimetro centimetros centimetri zentimeter"),
        (new("dm", Dimension.Distance, 100), "dm"),
        (Metre, "m metre metres meter meters metro metros metri mtr mtrs mts lm ml lfm lfdm rm rmt"),
        (new("km", Dimension.Distance, 1_000_000), "km kmt"),
        (Inch, "in inch inches inh pol polegada polegadas pulg pulgadas zoll pouces pollici \" ''"),
        (Foot, "ft foot feet fot lf lft linft pe pes pies '"),
        (new("yd", Dimension.Distance, 914.4m), "yd yds yard yards yrd ly"),
        (new("g", Dimension.Mass, 0.001m), "g grm gram grams gramas"),
        (Kilogram, "kg kgs kgm kilo kilos kilogram kilograms kilogramm kilogramos quilo quilos chili"),
        (Tonne, "t to tne tm mton tonne tonnes tonnen tonelada toneladas tonnellate metricton metrictons"),
        (Ton, "ton tons tn tns"),
        (ShortTon, "stn ston shortton shorttons uston ustons netton nettons"),
        (TonneOrMetre, "mt"),
        (Pound, "lb lbs lbr pound pounds libra libras"),
        (Hundredweight, "cwt cwa"),
        (PieceOrShortTon, "st"),
        (Piece, "pieces piece pcs pc pce pces ea each nos un und unid unidade unidades unidad ud uds peca pecas pz pza pzas pzs pezzi "
            + "pieza piezas stk stck stuck stueck c62 h87 rolls roll rol rl rll rls rolo rolos rolle rollen rollo rollos rouleau "
            + "rouleaux rlx rotolo rotoli reel reels coil coils bob bobina bobinas bobine bobines ringe strips tiras bars barras"),
        (Percent, "% ±% +-% +/-% percent pct porcento prozent"),
        (Fraction, "fraction fracao"),
        (Money, "$ r$ us$ € £ usd eur brl gbp"),
        (new("m²", Dimension.Area, 1), "m2 m² m^2 sqm qm mq mtk"),
        (new("ft²", Dimension.Area, 0.09290304m), "ft2 ft² sqft sf ftk"),
        (new("MSF", Dimension.Area, 92.90304m), "msf"),
        (new("MSI", Dimension.Area, 0.64516m), "msi"),
        (Gsm, "gsm g/m2 g/m² gr/m2 gr/m² g/qm g/mq gm2 g/m^2"),
        (GaugeNumber, "ga gauge gage"),
    }.SelectMany(entry => entry.Spellings.Split(' ').Select(spelling => (spelling, entry.Unit)))
        .DistinctBy(entry => entry.spelling, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>Short codes that are a unit in a column of units, but among the words of a header more likely something else.</summary>
    private static readonly HashSet<string> OnlyInCells =
    [
        "my", "mmt", "cmt", "cms", "dm", "mts", "lm", "ml", "rm", "rmt", "kmt", "inh", "fot", "lf", "ly", "yrd", "g", "grm", "to", "tm",
        "tns", "stn", "cwa", "st", "pce", "nos", "ud", "pz", "stk", "rol", "rl", "bob", "qm", "mq", "mtk", "sf", "ftk", "ga", "gauge",
        "gage", "coil", "reel", "bobine", "rolle", "rollo", "rouleau", "rotolo",
    ];

    public bool IsImperial => Name is "in" or "ft" or "yd" or "lb" or "cwt" or "short ton";

    /// <summary>The unit that a word of a header names when it stands in no brackets.</summary>
    public static Unit? InHeader(string word) => OnlyInCells.Contains(Words.Key(word)) ? null : Find(word);

    /// <summary>The unit that a text names, in brackets or not.</summary>
    public static Unit? Find(string? text)
    {
        if (text is null or "" or { Length: > 20 })
        {
            return null;
        }

        var bare = Words.Narrow(text).Trim('(', ')', '[', ']', '.', ' ');
        var isWords = bare.All(letter => char.IsLetter(letter) || letter is ' ' or '.');
        return BySpelling.GetValueOrDefault(isWords ? Words.Key(bare) : bare.Replace(" ", "", StringComparison.Ordinal));
    }
}
