using Wayside.Bench.Files;
using Wayside.Bench.Live;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Panel;

/// <summary>One click on a control.</summary>
internal sealed record PanelCommand(string? Kind, int? Line, string? Name, double? Speed)
{
    public const string Usage = "a command is a JSON object with a line and a kind: add-train; cut, repair or reset, with a name; "
        + "drive, with a name and a speed; throw, with a name and to normal or reverse; or direction, with a name and to up or down.";

    public string? To { get; init; }

    public void Apply(IRailwayControls controls)
    {
        switch (this)
        {
            case ("drive", int line, string train, double speed):
                controls.Drive(line, train, speed);
                break;
            case ("add-train", int line, _, _):
                controls.AddTrain(line);
                break;
            case ("cut" or "repair", int line, string section, _):
                controls.CutWire(line, section, Kind == "cut");
                break;
            case ("reset", int line, string board, _):
                controls.PressReset(line, board);
                break;
            case ("throw", int line, string points, _) when To is "normal" or "reverse":
                Lineside(controls).ThrowPoints(line, points, To == "normal" ? PointsLie.Normal : PointsLie.Reverse);
                break;
            case ("direction", int line, string twoWay, _) when To is "up" or "down":
                Lineside(controls).TurnSwitch(line, twoWay, To == "up" ? Way.Up : Way.Down);
                break;
            default:
                throw new InputException(Usage);
        }
    }

    private static ILinesideControls Lineside(IRailwayControls controls) =>
        controls as ILinesideControls ?? throw new InputException("this railway has no points or switches that can be worked from here.");
}
