using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Esp32.Reporting
{
    /// <summary>Checks what can be checked without disturbing the railway. A failure's detail has a bit for each input or relay at fault.</summary>
    internal sealed class SelfTest
    {
        private readonly Board _board;
        private readonly Crc16 _crc = new();
        private readonly string[] _names = { "arithmetic", "references", "inputs", "relays", "mains", "board", "all" };
        private readonly string[] _passedTexts;
        private readonly string[] _failedTexts;
        private int _failures;

        public SelfTest(Board board)
        {
            _board = board;
            _passedTexts = new string[_names.Length];
            _failedTexts = new string[_names.Length];
            for (int test = 0; test < _names.Length; test++)
            {
                _passedTexts[test] = "self-test " + _names[test] + " passed";
                _failedTexts[test] = "self-test " + _names[test] + " failed";
            }
        }

        public bool Answer(int test, ReportQueue lines)
        {
            if (test == _names.Length)
            {
                return false;
            }

            int detail = Run(test);
            _failures = (test == 0 ? 0 : _failures) + (detail == 0 ? 0 : 1);
            lines.Post(detail == 0 ? _passedTexts[test] : _failedTexts[test], detail == 0 ? 0 : 1, detail, 0, 0, 0);
            return true;
        }

        private int Run(int test)
        {
            InputLevels levels = _board.Levels;
            BoardSettings settings = _board.Settings;
            int first = settings.FirstReadBackInput;
            int driven = _board.Relays.Driven;
            switch (test)
            {
                case 0:
                    return _crc.Add(Crc16.Start, 0x05327, 20) == 0x9864 ? 0 : 1;
                case 1:
                    return (levels.Low | levels.High | levels.Railed) & settings.Inputs.ReferenceMask;
                case 2:
                    return levels.Railed;
                case 3:
                    return ((driven & ~(levels.Low >> first)) | (~driven & ~(levels.High >> first))) & ((1 << settings.RelayCount) - 1);
                case 4:
                    return _board.MainsClock == null || _board.MainsClock.Locked ? 0 : 1;
                case 5:
                    return _board.Supervisor.Fault == BoardFault.None ? 0 : 1;
                default:
                    return _failures;
            }
        }
    }
}
