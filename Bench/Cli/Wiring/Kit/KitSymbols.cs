using System.Xml.Linq;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>Small pictures of what a wire goes to, each one row high. The lamps of a signal come together as its head.</summary>
internal static class KitSymbols
{
    public const int Width = 64;

    /// <param name="x">Where the wire ends.</param>
    /// <param name="wire">The wire's own style.</param>
    public static XElement[] Of(Destination destination, int x, int y, string wire)
    {
        XElement Lead(string steps) => Svg.Path($"M{x} {y}{steps}", wire);
        XElement[] Head(params XElement[] lamp) => [Lead("h44"), Svg.Box(x + 44, y - 7, 16, 14, "head"), .. lamp];
        XElement[] Lamp(string colour) => Head(Svg.Disc(x + 52, y, 5, colour));
        XElement sleepers = Svg.Path($"M{x + 12} {y}h50", "sleepers");
        XElement[] Track(int rail, string style) =>
            [sleepers, Svg.Path($"M{x + 10} {y - rail}h52", "rail"), Svg.Path($"M{x + 10} {y + rail}h52", style), Lead($"l10 {rail}")];

        return destination switch
        {
            Destination.Rail => Track(3, "rail fed"),
            Destination.CommonRail => Track(-3, "rail fed"),
            Destination.StopRail => [.. Track(3, "rail fed"), Svg.Box(x + 56, y - 5, 7, 10, "red")],
            Destination.Booster => [Lead("h10"), Svg.Box(x + 10, y - 6, 52, 12, "terminal"), Svg.Path($"M{x + 16} {y + 3}h8v-6h6v6h6v-6h12v6h8", "wire")],
            Destination.LampSupply => Head(),
            Destination.RedLamp => Lamp("red"),
            Destination.YellowLamp => Lamp("yellow"),
            Destination.GreenLamp => Lamp("green"),
            Destination.Points => [Lead("h20"), Svg.Path($"M{x + 24} {y + 3}h38M{x + 34} {y + 3}l14 -7h14", "rail")],
            _ => [Lead("h54"), Svg.Disc(x + 57, y, 3, "end")],
        };
    }
}
