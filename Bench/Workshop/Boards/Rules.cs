namespace Wayside.Bench.Workshop.Boards;

/// <summary>The design rules, as a KiCad project. They ask nothing fine of a board house.</summary>
internal static class Rules
{
    /// <summary>The three checks that KiCad 6 ignores unless told otherwise are switched on. All the others are on already.</summary>
    public static string Project => $$"""
        {
          "meta": { "version": 1 },
          "board": {
            "design_settings": {
              "meta": { "version": 2 },
              "rule_severities": {
                "missing_courtyard": "error",
                "npth_inside_courtyard": "error",
                "pth_inside_courtyard": "error"
              },
              "rules": {
                "max_error": 0.02,
                "min_clearance": {{Gauge.Clearance}},
                "min_copper_edge_clearance": 0.5,
                "min_hole_clearance": 0.3,
                "min_hole_to_hole": 0.5,
                "min_silk_clearance": 0.0,
                "min_through_hole_diameter": {{Gauge.Signal.ViaDrill}},
                "min_track_width": {{Gauge.Signal.Width}},
                "min_via_annular_width": 0.15,
                "min_via_diameter": {{Gauge.Signal.ViaDiameter}}
              }
            }
          },
          "net_settings": {
            "meta": { "version": 2 },
            "classes": [
              {
                "name": "Default",
                "clearance": {{Gauge.Clearance}},
                "track_width": {{Gauge.Signal.Width}},
                "via_diameter": {{Gauge.Signal.ViaDiameter}},
                "via_drill": {{Gauge.Signal.ViaDrill}}
              }
            ]
          }
        }

        """;

    public static void WriteBeside(string board) => File.WriteAllText(Path.ChangeExtension(board, "kicad_pro"), Project);
}
