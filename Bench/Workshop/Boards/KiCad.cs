using System.ComponentModel;
using System.Diagnostics;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>What only KiCad can do, through kicad.py and KiCad 6's Python module.</summary>
internal static class KiCad
{
    /// <summary>The module is installed for the system's Python, which may not be the first on the PATH.</summary>
    private static string Python => Environment.GetEnvironmentVariable("KICAD_PYTHON") ?? "/usr/bin/python3";

    /// <summary>Later versions have another module of the same name, which kicad.py does not fit.</summary>
    public static bool IsInstalled()
    {
        try
        {
            return Run(Python, "-c", "import pcbnew; print(pcbnew.Version())").StartsWith("6.", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }

    public static void FillPours(string board) => Script("fill", board);

    /// <summary>Each violation and each unconnected pad that KiCad's rule check finds, by the rules in the .kicad_pro beside the board.</summary>
    public static string[] Violations(string board) =>
        [.. Script("check", board).Split("\n[").Skip(1).Select(entry => "[" + entry.Split("\n\n")[0])];

    public static void PlotGerbers(string board, string folder) => Script("gerbers", board, folder);

    public static void PlotPictures(string board, string folder) => Script("pictures", board, folder);

    public static string Run(string program, params string[] arguments)
    {
        try
        {
            using Process process =
                Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new IOException($"{program} failed: {errors.Result}");
        }
        catch (Win32Exception error)
        {
            throw new IOException($"{program} did not start. On Debian 12, install kicad, kicad-footprints and librsvg2-bin.", error);
        }
    }

    private static string Script(params string[] arguments) =>
        Run(Python, [HardwareFolder.PathOf("../Bench/Workshop/Boards/kicad.py"), .. arguments]);
}
