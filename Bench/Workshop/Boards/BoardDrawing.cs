namespace Wayside.Bench.Workshop.Boards;

/// <summary>Places, routes, checks and pictures one board. The same files in give the same files out.</summary>
internal static class BoardDrawing
{
    private const int Seeds = 10;

    /// <returns>What is wrong with the board as written.</returns>
    public static string[] Draw(KitBoard board, string placement, string folder, TextWriter log)
    {
        FloorPlan plan = new(board, placement);
        (PlacedPart[] parts, Track[] tracks) = Arrange(board, plan, log);

        // KiCad writes its own settings beside any board that it saves, so it works on a copy.
        using TemporaryFolder scratch = new();
        string copy = scratch.PathOf($"{board.Name}.kicad_pcb");
        string path = Path.Combine(folder, $"{board.Name}.kicad_pcb");
        File.WriteAllText(copy, new BoardFile(board.Name, plan, parts, tracks).Text);
        Rules.WriteBeside(copy);
        KiCad.FillPours(copy);
        File.Copy(copy, path, overwrite: true);
        Rules.WriteBeside(path);
        Picture.Write(copy, plan.Outline, scratch.Root, Path.Combine(folder, "board.png"));
        log.WriteLine($"{board.Name}: {plan.Outline.Width} x {plan.Outline.Height} mm, {board.Parts.Count} parts, {tracks.Count(track => track.IsVia)} vias");
        return BoardCheck.Faults(board, path);
    }

    private static (PlacedPart[] Parts, Track[] Tracks) Arrange(KitBoard board, FloorPlan plan, TextWriter log)
    {
        IReadOnlySet<string> traction = board.TractionNets;
        for (int seed = 1; seed <= Seeds; seed++)
        {
            PlacedPart[]? parts = Placer.Place(plan, traction, seed);
            if (parts is not null && Router.Route(plan, parts, traction) is { } tracks)
            {
                return (parts, tracks);
            }

            log.WriteLine($"{board.Name}: try {seed} of {Seeds} left no room for {(parts is null ? "a part" : "a track")}");
        }

        throw new InvalidDataException(
            $"The {board.Name} board is too full. Give it a larger size in hardware/kit/{board.Name}/placement.txt.");
    }
}
