using Wayside.Signalling.Lineside;

namespace Wayside.Signalling.Tests.Lineside
{
    /// <summary>
    /// Two tracks that come together, and a two-way stretch after them.
    /// <code>
    /// Main ---|A-- Approach --\
    /// Branch -|B--------------- Junction -- Beyond --|(a signal of another board)
    /// </code>
    /// </summary>
    internal sealed class JunctionRig
    {
        public const int Normal = 1;
        public const int Reverse = 2;
        public const int AskUp = 4;
        public const int AskDown = 8;
        public const int NextGo = 16;

        public const int Main = 1;
        public const int Branch = 2;
        public const int Approach = 4;
        public const int Junction = 8;
        public const int Beyond = 16;

        public const int GoA = 2;
        public const int ProceedA = 4;
        public const int QuietA = 8;
        public const int GoB = 16;
        public const int Free = 32;
        public const int Up = 64;
        public const int Down = 128;

        public const int ReleaseMilliseconds = 3_000;
        private const int CycleMilliseconds = 50;

        public readonly Interlocking Interlocking = new(Settings());
        public int Contacts = Normal | AskUp | NextGo;
        public int Trains;
        public int Holds;
        public int Ways;
        private long _now = 7_000_000;

        public Aspect A => Interlocking.Signals[0].Aspect;

        public Aspect B => Interlocking.Signals[1].Aspect;

        public Way Way => Interlocking.TwoWays[0].Way;

        /// <summary>A rig that has run long enough to have cleared signal A.</summary>
        public static JunctionRig Settled()
        {
            JunctionRig rig = new();
            rig.Run(ReleaseMilliseconds + 1_000);
            return rig;
        }

        public static InterlockingSettings Settings()
        {
            long quietA = 1L << Facts.FirstQuiet;
            long quietB = quietA << 1;
            long setUp = 1L << Facts.FirstDirection;
            RouteSettings fromMain = new()
            {
                Needs = Clear(Approach | Junction | Beyond) | Normal | setUp,
                ClearAhead = NextGo,
                Threats = new ThreatSettings[] { new() { NoTrainOnIt = quietB } },
            };
            RouteSettings fromBranch = new()
            {
                Needs = Clear(Junction | Beyond) | Reverse | setUp,
                Threats = new ThreatSettings[] { new() { NoTrainOnIt = quietA | Clear(Approach) } },
            };
            SignalSettings a = Signal("A", fromMain, Main, GoA);
            a.ProceedOutput = ProceedA;
            a.QuietOutput = QuietA;
            long noTrainComing = quietA | quietB | Clear(Approach);
            return new InterlockingSettings
            {
                Signals = new[] { a, Signal("B", fromBranch, Branch, GoB) },
                Points = new PointsSettings[] { new() { Name = "P", FreeWhen = noTrainComing | Clear(Junction), FreeOutput = Free } },
                TwoWays = new TwoWaySettings[]
                {
                    new() { Name = "W", UpInput = 2, Empty = Clear(Junction | Beyond), NoTrainComing = noTrainComing, UpOutput = Up, DownOutput = Down },
                },
                PairedInputs = Normal | AskUp,
            };
        }

        public bool IsUp(int output) => (Interlocking.Outputs & output) != 0;

        public void Run(int milliseconds = CycleMilliseconds)
        {
            for (; milliseconds > 0; milliseconds -= CycleMilliseconds)
            {
                _now += CycleMilliseconds * 1_000;
                bool busy = Interlocking.Take(_now, Contacts, 0x1F & ~Trains, Holds, Ways);
                while (busy)
                {
                    busy = Interlocking.Step(_now);
                }
            }
        }

        public void Throw(int contacts) => Contacts = (Contacts & ~(Normal | Reverse)) | contacts;

        public void Switch(int contacts) => Contacts = (Contacts & ~(AskUp | AskDown)) | contacts;

        private static long Clear(int sections) => (long)sections << Facts.FirstClear;

        private static SignalSettings Signal(string name, RouteSettings route, int berth, int go) => new()
        {
            Name = name,
            Routes = new[] { route },
            NoTrainNear = Clear(berth),
            ReleaseMicroseconds = ReleaseMilliseconds * 1_000,
            GoOutput = go,
        };
    }
}
