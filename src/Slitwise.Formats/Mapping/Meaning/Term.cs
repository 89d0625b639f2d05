namespace Slitwise.Formats;

/// <summary>What a word of a header says, in whichever language.</summary>
internal enum Term
{
    // What is measured.
    Width,
    Size,

    /// <summary>The flat width of a profile or tube.</summary>
    Girth,
    Thickness,
    Gauge,
    Grammage,
    Length,
    Weight,
    Quantity,

    /// <summary>A quantity, or a sum of money.</summary>
    Amount,
    Pieces,
    Diameter,
    Tolerance,
    Unit,
    Date,
    Week,
    Cost,
    Price,
    Priority,

    // What it is about.
    Order,
    Line,
    Roll,
    Rolls,
    Strip,
    Sheet,
    Master,
    Core,
    Stock,
    Lot,
    Tag,
    Number,
    Delivery,
    Customer,
    Material,
    Grade,

    /// <summary>Something that sets one material apart from another, such as its coating.</summary>
    Property,
    Product,
    Process,
    Status,

    /// <summary>Something that planning never depends on, such as a remark or a storage bay.</summary>
    Clerical,
    Package,
    Knife,
    Trim,
    Kerf,
    Side,

    // Which of several.
    Ordered,
    Required,
    Open,
    Shortage,
    Shipped,
    Planned,
    Available,
    Reserved,
    Original,
    Net,
    Gross,
    Total,
    Each,

    /// <summary>One measure for each unit of another, such as kg/m.</summary>
    Rate,
    Min,
    Max,
    Plus,
    Minus,
    Inner,
    Outer,

    /// <summary>A word that adds nothing, such as "of" or "nominal".</summary>
    Filler,
}
