using nanoFramework.TestFramework;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Tests.Inputs
{
    [TestClass]
    public class AdcSurveyTests
    {
        private const int Low = (int)AdcOutcome.RefusedLow;
        private const int High = (int)AdcOutcome.RefusedHigh;
        private const int Unsteady = (int)AdcOutcome.RefusedUnsteady;
        private const int Unequal = (int)AdcOutcome.RefusedUnequal;
        private const int Measured = (int)AdcOutcome.Measured;

        // The last number is the chip's reference, or for a refusal the input at fault.
        [TestMethod]
        [DataRow(1445, 1445, Measured, 1000)]
        [DataRow(1204, 1204, Measured, 1200)]
        [DataRow(1505, 1505, Measured, 960)]
        [DataRow(1506, 1506, High, 1)]
        [DataRow(1156, 1156, Measured, 1250)]
        [DataRow(1155, 1155, Low, 1)]
        [DataRow(1313, 0, Low, 2)]
        [DataRow(4095, 1313, High, 1)]
        [DataRow(1313, 1256, Measured, 1125)]
        [DataRow(1313, 1255, Unequal, 2)]
        public void Both_references_must_give_one_real_chip(int first, int second, int outcome, int result) =>
            AssertOutcome(Read(WithReferences(), first, second, 0), outcome, result);

        [TestMethod]
        [DataRow(2554, 2554, Measured, 1100)]
        [DataRow(294, 2342, Measured, 1200)]
        [DataRow(2810, 4095, Measured, 1000)]
        [DataRow(320, 320, Low, 1)]
        [DataRow(2810, 2342, Unequal, 2)]
        public void Without_references_any_dropped_relay_serves(int first, int second, int outcome, int result)
        {
            BoardSettings settings = new() { RelayPins = new[] { 4, 5 }, FirstReadBackInput = 1 };
            settings.Inputs.Pins = new int[3];

            AssertOutcome(Read(new AdcSurvey(settings), first, second, 0), outcome, result);
        }

        [TestMethod]
        [DataRow(60, Measured, 1100)]
        [DataRow(61, Unsteady, 1)]
        public void Readings_that_scatter_are_refused(int scatter, int outcome, int result) =>
            AssertOutcome(Read(WithReferences(), 1313, 1313, scatter), outcome, result);

        [TestMethod]
        public void Spikes_do_not_move_the_line()
        {
            AdcSurvey survey = WithReferences();
            for (int reading = 0; survey.Input != AdcSurvey.NoInput; reading++)
            {
                survey.Take(reading % 5 == 0 ? 4095 : 1204);
            }

            AssertOutcome(survey, Measured, 1200);
        }

        [TestMethod]
        public void A_refusal_gives_the_voltage_and_is_forgotten_by_the_next_survey()
        {
            AdcSurvey survey = Read(WithReferences(), 320, 1204, 0);
            Assert.AreEqual(400, survey.RefusedMillivolts);
            Assert.IsFalse(survey.Line().Measured);

            survey.Start();
            AssertOutcome(Read(survey, 1445, 1445, 0), Measured, 1000);
        }

        [TestMethod]
        public void A_board_that_knows_no_voltage_assumes_a_typical_chip()
        {
            AdcSurvey survey = new(new BoardSettings());

            Assert.AreEqual(AdcSurvey.NoInput, survey.Input);
            Assert.IsFalse(survey.Refused || survey.Line().Measured);
            Assert.AreEqual(1100, survey.Line().ReferenceMillivolts);
        }

        private static AdcSurvey WithReferences()
        {
            BoardSettings settings = new() { RelayPins = new[] { 4 } };
            settings.Inputs.Pins = new int[3];
            settings.Inputs.ReferenceMask = 6;
            return new AdcSurvey(settings);
        }

        private static AdcSurvey Read(AdcSurvey survey, int first, int second, int scatter)
        {
            for (int reading = 0; survey.Input != AdcSurvey.NoInput; reading++)
            {
                survey.Take((survey.Input == 1 ? first : second) + (reading % 2 == 0 ? scatter : -scatter));
            }

            return survey;
        }

        private static void AssertOutcome(AdcSurvey survey, int outcome, int result)
        {
            Assert.AreEqual(outcome, (int)survey.Outcome);
            Assert.AreEqual(result, survey.Refused ? survey.RefusedInput : survey.Line().ReferenceMillivolts);
        }
    }
}
