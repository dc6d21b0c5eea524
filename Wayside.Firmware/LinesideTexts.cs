using Wayside.Signalling.Lineside;

namespace Wayside.Firmware
{
    /// <summary>The console's line for each state of each signal, set of points and two-way stretch, made once at set-up.</summary>
    internal sealed class LinesideTexts
    {
        private readonly string[][] _texts;

        public LinesideTexts(InterlockingSettings settings)
        {
            // In the order of an indication's states. Those that cannot arise have no words.
            string[] aspects = { "proceed", null, "caution", "stop" };
            string[] lies = { null, "reverse free", "normal free", "unknown free", null, "reverse locked", "normal locked", "unknown locked" };
            string[] ways = { null, "down", "up", "neither" };
            _texts = new string[settings.Signals.Length + settings.Points.Length + settings.TwoWays.Length][];
            int index = 0;
            foreach (SignalSettings signal in settings.Signals)
            {
                _texts[index++] = Lines("signal ", aspects, signal.Name);
            }

            foreach (PointsSettings points in settings.Points)
            {
                _texts[index++] = Lines("points ", lies, points.Name);
            }

            foreach (TwoWaySettings stretch in settings.TwoWays)
            {
                _texts[index++] = Lines("direction ", ways, stretch.Name);
            }
        }

        public string Of(int indication, int state) => _texts[indication][state];

        private static string[] Lines(string kind, string[] states, string name)
        {
            string[] lines = new string[states.Length];
            for (int state = 0; state < states.Length; state++)
            {
                lines[state] = states[state] == null ? null : kind + states[state] + " " + name;
            }

            return lines;
        }
    }
}
