using System.IO.Compression;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>Writes what a board house and a supplier of parts need.</summary>
internal static class Fabrication
{
    public const string Notice = """
        Nobody has built these boards. They are an untested design.
        Their circuits have only been simulated, and the boards have only passed KiCad's rule check.
        Part numbers and prices have not been checked with a supplier.
        The footprints named Wayside: in the parts lists are our own, and have not been checked against a part.
        Buy the parts first, and try them on a full-size print before you order boards.

        For the board house: 2 layers, 1.6 mm FR-4, 35 um (1 oz) copper, silk screen on the top.

        """;

    /// <returns>What is wrong with the board. Nothing is written for a board with a fault.</returns>
    public static string[] Write(KitBoard board, string path, string folder, TextWriter log)
    {
        string[] faults = BoardCheck.Faults(board, path);
        if (faults.Length > 0)
        {
            return faults;
        }

        using TemporaryFolder plots = new();
        KiCad.PlotGerbers(path, plots.Root);
        File.WriteAllText(plots.PathOf("NOTICE.txt"), Notice);
        Directory.CreateDirectory(folder);
        using (FileStream zip = File.Create(Path.Combine(folder, $"{board.Name}-gerbers.zip")))
        {
            ZipFile.CreateFromDirectory(plots.Root, zip);
        }

        Line[] lines = [.. PartsList(board)];
        File.WriteAllLines(Path.Combine(folder, $"{board.Name}-parts.csv"), [
            "designators,quantity,value,part_number,description,footprint,euros_each,euros",
            .. lines.Select(line => string.Join(',', line.Cells.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell)))]);
        File.WriteAllText(Path.Combine(folder, "NOTICE.txt"), Notice);
        log.WriteLine($"{board.Name}-gerbers.zip, {board.Name}-parts.csv: {lines.Sum(line => line.Euros):0.00} euros of parts and sockets");
        return [];
    }

    private static IEnumerable<Line> PartsList(KitBoard board)
    {
        (Part Part, Article Article)[] parts = [.. board.Parts
            .OrderBy(part => part.Kind, StringComparer.Ordinal)
            .Select(part => (Part: part, Article: Article.For(part)))
            .Where(item => item.Article.PartNumber != "")];
        IEnumerable<Line> fitted = parts
            .GroupBy(item => (item.Article, item.Part.Value, item.Part.Euros), item => item.Part)
            .Select(same => new Line([.. same], same.Key.Value, same.Key.Article, same.First().Description, same.Key.Euros));
        IEnumerable<Line> sockets = parts.Where(item => item.Article.Socket != "")
            .GroupBy(item => item.Article with { PartNumber = item.Article.Socket }, item => item.Part)
            .Select(same => new Line([.. same], "socket", same.Key, "socket", same.Key.SocketEuros));
        return fitted.Concat(sockets);
    }

    private sealed record Line(Part[] Parts, string Value, Article Article, string Description, decimal EurosEach)
    {
        public decimal Euros => Parts.Length * EurosEach;

        public string[] Cells => [
            string.Join(' ', Parts.Select(part => part.Designator)), $"{Parts.Length}", Value, Article.PartNumber, Description,
            Article.Footprint, $"{EurosEach:0.00}", $"{Euros:0.00}"];
    }
}
