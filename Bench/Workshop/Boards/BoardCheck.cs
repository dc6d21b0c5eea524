namespace Wayside.Bench.Workshop.Boards;

/// <summary>Judges a board's file by what is in it, and not by what the placer and the router meant to put there.</summary>
internal static class BoardCheck
{
    private const double NarrowestTractionTrack = 2;

    /// <summary>Board houses plate a hole with about 20 micrometres, where a track has 35.</summary>
    private const double PlatingToFoil = 20.0 / 35;

    public static string[] Faults(KitBoard board, string path)
    {
        Expression file = Expression.Parse(File.ReadAllText(path));
        return [.. Disagreements(board, file), .. ThinTraction(board, file), .. KiCad.Violations(path)];
    }

    /// <summary>Each value, footprint and pin's net that only one of the netlist and the file has.</summary>
    public static IEnumerable<string> Disagreements(KitBoard board, Expression file)
    {
        string[] wanted = [.. board.Parts.SelectMany(part => part.Nets
            .Select(pin => $"{part.Designator} pin {pin.Key} on {pin.Value}")
            .Append($"{part.Designator} as {part.Value} in {Article.For(part).Footprint}"))];
        string[] drawn = [.. file.All("footprint").Where(footprint => footprint.All("pad").Any(pad => pad.Text(0) != "")).SelectMany(Facts)];
        return [
            .. wanted.Except(drawn).Select(fact => $"The netlist has {fact}, but the board does not."),
            .. drawn.Except(wanted).Select(fact => $"The board has {fact}, but the netlist does not.")];
    }

    public static IEnumerable<string> ThinTraction(KitBoard board, Expression file) => TractionCopper(board, file)
        .Where(copper => copper.Width < NarrowestTractionTrack)
        .Select(copper => $"{copper.Net} carries traction current through only {copper.Width:0.##} mm of copper.");

    /// <summary>Each track of a traction net, and each via as the width of track that holds as much copper.</summary>
    public static IEnumerable<(string Net, double Width)> TractionCopper(KitBoard board, Expression file)
    {
        IReadOnlySet<string> traction = board.TractionNets;
        Dictionary<string, string> names = file.All("net").ToDictionary(net => net.Text(0), net => net.Text(1));
        return file.Children.Where(item => item.Keyword is "segment" or "arc" or "via")
            .Select(item => (
                Net: names[item["net"].Text(0)],
                Width: item.Keyword == "via" ? Math.PI * item["drill"].Number(0) * PlatingToFoil : item["width"].Number(0)))
            .Where(copper => traction.Contains(copper.Net));
    }

    public static string Field(Expression footprint, string field) => footprint.All("fp_text").First(text => text.Text(0) == field).Text(1);

    private static IEnumerable<string> Facts(Expression footprint)
    {
        string designator = Field(footprint, "reference");
        return footprint.All("pad")
            .SelectMany(pad => pad.All("net").Select(net => $"{designator} pin {pad.Text(0)} on {net.Text(1)}"))
            .Append($"{designator} as {Field(footprint, "value")} in {footprint.Text(0)}");
    }
}
