using Wayside.Signalling.CabSignal;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Links;
using Wayside.Signalling.Mains;
using Wayside.Signalling.TrackCircuits;

// This file is also compiled for the interpreter, so it keeps to the device's C#.
#pragma warning disable IDE0161
namespace Wayside.Bench.DeviceCheck.RealInterpreter
{
    /// <summary>The logic that the boards run most often, with inputs that are the same on the desktop and on the interpreter.</summary>
    public sealed class HotPaths
    {
        private readonly Crc16 _crc = new();
        private readonly CabDecoder _decoder = new();
        private readonly Despreader _despreader = new(new CabDecoder(), 1);
        private readonly MainsClock _clock = new();
        private readonly PhaseMeter _meter = new(new DelayLineSettings());
        private readonly SineFit _fit = new() { Design = 0x2000_2000_2000_2000, Products = 0x1_0000_8000, Powers = 0x6000_0400_0000 };
        private readonly CircuitGroup _circuits = new(new TrackCircuitSettings(), TimeDivision.Slots);
        private readonly LinkFrame _link = new(LinkFrame.PositionKind);
        private readonly ReportQueue _reports = new();
        private readonly string _text = "position";

        /// <summary>The first is the loop alone.</summary>
        public static string[] Names() => new[]
        {
            "", "Crc16.Add", "CabFormat.Encode", "CabDecoder.Add and Work", "Despreader.EndHalfCycle", "MainsClock.Miss", "PhaseMeter.AddA", "SineFit.Solve",
            "Angles.Of", "CircuitGroup.Listen", "CircuitGroup.Hear", "LinkFrame.Seal", "ReportQueue, one line",
        };

        public void Run(int path, int passes)
        {
            for (int pass = 0; pass < passes; pass++)
            {
                switch (path)
                {
                    case 1: _crc.Add(Crc16.Start, pass, CabFormat.PayloadBits); break;
                    case 2: CabFormat.Encode(pass, _crc); break;
                    case 3: _decoder.Add(CabDecoder.EmptySum); _decoder.Work(); break;
                    case 4: _despreader.EndHalfCycle(pass); break;
                    case 5: _clock.Miss(); break;
                    case 6: _meter.AddA(1_700, pass); break;
                    case 7: _fit.Solve(16); break;
                    case 8: Angles.Of(300, pass); break;
                    case 9: _circuits.Listen(1, 0); break;
                    case 10: _circuits.Hear(1, 1_000, 0, 3_600); break;
                    case 11: _link.Seal(pass); break;
                    case 12: Report(); break;
                    default: break;
                }
            }
        }

        private void Report()
        {
            _reports.Post(_text, 3, 5_700, 500, 1, 0);
            while (_reports.Count != 0)
            {
                _reports.NextPiece();
            }
        }
    }
}
