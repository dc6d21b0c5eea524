"""The jobs that need KiCad 6's own code. KiCad.cs runs this as: kicad.py JOB BOARD [FOLDER]."""

import sys
import tempfile
from pathlib import Path

try:
    import pcbnew  # type: ignore[import]
except ImportError:
    sys.exit("This Python has no module pcbnew. Install KiCad 6, or set KICAD_PYTHON to the Python that came with it.")

LAYERS = ["F.Cu", "B.Cu", "F.Mask", "B.Mask", "F.SilkS", "Edge.Cuts"]


def fill(path: str) -> None:
    # KiCad gives each item a random identifier, and sorts the file by them.
    pcbnew.KIID.SeedGenerator(1)
    board = pcbnew.LoadBoard(path)
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    if not pcbnew.SaveBoard(path, board):
        sys.exit(f"KiCad could not write {path}.")


def check(path: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.txt")
        if not pcbnew.WriteDRCReport(pcbnew.LoadBoard(path), str(report), pcbnew.EDA_UNITS_MILLIMETRES, True):
            sys.exit(f"KiCad could not check {path}.")
        print(report.read_text(encoding="utf-8"))


def plot(board: pcbnew.BOARD, folder: str, file_format: int, holes: int) -> None:
    plotter = pcbnew.PLOT_CONTROLLER(board)
    options = plotter.GetPlotOptions()
    options.SetOutputDirectory(folder)
    options.SetPlotFrameRef(False)
    options.SetExcludeEdgeLayer(True)
    options.SetUseGerberProtelExtensions(True)
    options.SetDrillMarksType(holes)
    for layer in LAYERS:
        plotter.SetLayer(board.GetLayerID(layer))
        if not (plotter.OpenPlotfile(layer, file_format, layer) and plotter.PlotLayer()):
            sys.exit(f"KiCad could not plot {layer} into {folder}.")
    plotter.ClosePlot()


def gerbers(path: str, folder: str) -> None:
    board = pcbnew.LoadBoard(path)
    plot(board, folder, pcbnew.PLOT_FORMAT_GERBER, pcbnew.PCB_PLOT_PARAMS.NO_DRILL_SHAPE)
    drills = pcbnew.EXCELLON_WRITER(board)
    drills.SetFormat(True)
    drills.CreateDrillandMapFilesSet(folder, True, False)


def pictures(path: str, folder: str) -> None:
    plot(pcbnew.LoadBoard(path), folder, pcbnew.PLOT_FORMAT_SVG, pcbnew.PCB_PLOT_PARAMS.FULL_DRILL_SHAPE)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["fill", board_path]:
            fill(board_path)
        case ["check", board_path]:
            check(board_path)
        case ["gerbers", board_path, output]:
            gerbers(board_path, output)
        case ["pictures", board_path, output]:
            pictures(board_path, output)
        case _:
            sys.exit(__doc__)
