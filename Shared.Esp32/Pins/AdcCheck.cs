using System;
using nanoFramework.Runtime.Native;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// Finds the ADC's line at boot. After a refusal it is a job, which goes on trying and says what is wrong. Every
    /// threshold comes from the line, so once there is a good one it restarts the board.
    /// </summary>
    internal sealed class AdcCheck : Job
    {
        private const int AttemptsAtBoot = 3;

        private readonly AdcSurvey _survey;
        private readonly InputScanner _scanner;
        private readonly ReportQueue _reports;

        // In the order of AdcOutcome.
        private readonly string[] _texts =
        {
            "adc refused-low", "adc refused-high", "adc refused-unsteady", "adc refused-unequal", "adc assumed", "adc measured",
        };

        private long _reportAt;

        public AdcCheck(BoardSettings settings, InputScanner scanner, ReportQueue reports)
        {
            _survey = new AdcSurvey(settings);
            _scanner = scanner;
            _reports = reports;
        }

        public bool Refused => _survey.Refused;

        /// <summary>Call it before any relay is driven. A refusal gives the assumed line.</summary>
        public AdcLine Measure()
        {
            for (int attempt = 0; attempt < AttemptsAtBoot && _survey.Refused; attempt++)
            {
                _survey.Start();
                while (_survey.Input != AdcSurvey.NoInput)
                {
                    _survey.Take(_scanner.Read(_survey.Input));
                }
            }

            AdcLine line = _survey.Line();
            if (!_survey.Refused)
            {
                Console.WriteLine(_texts[(int)_survey.Outcome] + " " + line.ReferenceMillivolts.ToString());
            }

            return line;
        }

        public override bool Run(long now)
        {
            AdcSurvey survey = _survey;
            if (survey.Input != AdcSurvey.NoInput)
            {
                survey.Take(_scanner.Read(survey.Input));
                return true;
            }

            if (!survey.Refused)
            {
                Power.RebootDevice();
                return true;
            }

            if (now >= _reportAt)
            {
                _reportAt = now + Complaint.IntervalMicroseconds;
                _reports.Post(_texts[(int)survey.Outcome], 2, survey.RefusedMillivolts, survey.RefusedInput, 0, 0);
            }

            survey.Start();
            return true;
        }
    }
}
