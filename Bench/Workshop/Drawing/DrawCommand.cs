using System.CommandLine;

namespace Wayside.Bench.Workshop.Drawing;

/// <summary>The command that draws each schematic.svg from its netlist.</summary>
internal static class DrawCommand
{
    public static Command Create()
    {
        Argument<string[]> circuits = new("circuit") { Description = "Folders of hardware/, such as rs485 or kit/detector. All of them if none is given." };
        Command command = new("draw", "Draws schematic.svg from the netlist, the pin-outs and the places in drawing.txt.") { circuits };
        command.SetAction(result => Run(result.GetValue(circuits) ?? [], Console.Error));
        return command;
    }

    public static int Run(string[] folders, TextWriter errors)
    {
        if (folders.Except(Design.Folders).FirstOrDefault() is string unknown)
        {
            errors.WriteLine($"There is no hardware/{Design.FileOf(unknown)}. Name a folder of hardware/, such as rs485 or kit/detector.");
            return 1;
        }

        try
        {
            foreach (string folder in folders.Length > 0 ? folders : Design.Folders)
            {
                Draw(folder, errors);
            }

            return 0;
        }
        catch (FormatException exception)
        {
            errors.WriteLine(exception.Message);
            return 1;
        }
    }

    private static void Draw(string folder, TextWriter errors)
    {
        Design design = Design.Of(folder);
        Schematic schematic = new(design, Placement.Of(folder));
        File.WriteAllText(HardwareFolder.PathOf($"{folder}/schematic.svg"), schematic.ToSvg());
        Warn("no row in hardware/pin-outs.csv for", design.Packages.Where(units => PinOut.Find(units.First()) is null).Select(units => units.Key));
        Warn("no free place in drawing.txt for", design.IsBoard ? [] : schematic.Sheet.Unplaced.Select(part => part.Name));
        Warn("too little room in drawing.txt to write", schematic.Clashes);

        void Warn(string trouble, IEnumerable<string> names)
        {
            if (names.Any())
            {
                errors.WriteLine($"hardware/{folder}: {trouble} {string.Join(", ", names)}.");
            }
        }
    }
}
