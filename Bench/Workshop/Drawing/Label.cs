namespace Wayside.Bench.Workshop.Drawing;

/// <summary>What ends a wire: ground, a supply, a port's connector, a net's name, or the cross of a pin that is left open.</summary>
/// <param name="Direction">Away from the wire.</param>
internal sealed record Label(string Net, Point At, Point Direction, bool IsPort = false, bool IsOpen = false)
{
    public const string Ground = "0";

    private static readonly Dictionary<string, string> Rails = new()
    {
        [Ground] = "ground",
        ["v3"] = "3.3 V",
        ["v5"] = "5 V",
        ["v10"] = "10 V",
        ["v12"] = "12 V",
    };

    /// <summary>Its strokes, pointing right.</summary>
    public string Path => Shape.Path;

    public Text? Text => Net == Ground || IsOpen
        ? null
        : new Text(NameOf(Net), At + (Direction * (Shape.Length + (Direction.X == 0 ? 9 : 4))), Direction.X, IsPort ? "port" : "net");

    public IEnumerable<Box> Room
    {
        get
        {
            if (Shape.Length > 0)
            {
                yield return Box.Between(At + new Point(4, -Shape.Half).Turned(Direction), At + new Point(Shape.Length, Shape.Half).Turned(Direction));
            }

            if (Text is Text text)
            {
                yield return text.Box;
            }
        }
    }

    private (string Path, int Length, int Half) Shape =>
        Net == Ground ? ("M0 0h6m0-8v16m4-13v10m4-7v4", 14, 8)
        : IsRail(Net) ? ("M0 0h8m0-7v14", 8, 7)
        : IsPort ? ("M0 0h6a4 4 0 1 1 0 .1", 14, 4)
        : IsOpen ? ("M-3-3l6 6m0-6l-6 6", 0, 0)
        : ("", 0, 0);

    public static bool IsRail(string net) => Rails.ContainsKey(net);

    public static string NameOf(string net) => Rails.GetValueOrDefault(net, net);
}
