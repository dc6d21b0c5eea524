using nanoFramework.TestFramework;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Tests.Counting
{
    /// <summary>
    /// Three proved sections. A picture has a character for each cell, from the first check point to the second:
    /// '#' hears a train, and 'x' does not answer its test signal.
    /// </summary>
    [TestClass]
    public class FollowingSchemeTests
    {
        private const int Cycle = 20_000;

        [TestMethod]
        [DataRow("#.... ##... .#... .##.. ..#.. ..##. ...#. ...## ....# ..... .....", "---")]
        [DataRow("#.... ##... .#... .##.. ..#..", "-#-")]
        [DataRow("#.... ##... #.... ..... .....", "---")]
        [DataRow("..#.. .....", "###")]
        [DataRow("..#.. ..... ..... ..... ..... ..... ..#..", "-#-")]
        [DataRow("..#.. ..... ...#.", "--#")]
        [DataRow("..#.. ..... ..... ..... ..... ..... ...#.", "###")]
        [DataRow("..#.. ..... ..... ..... ..... #.... ##... .#... .##.. ..#..", "###")]
        [DataRow("...#. #..#. ##.#. .#.#. .###. ..##. ...#.", "###")]
        [DataRow("...#. #..#. ##.#. .#.#. .###. ..##. ...#. ...#. ...#. ...#. ...#.", "-##")]
        [DataRow("...#. #..#. ##.#. .#.#. .###. ..##. ...#. ...## ....# ..... .....", "---")]
        [DataRow("..#.. xxxxx", "###")]
        [DataRow("...#. ...## xxxxx xxxxx xxxxx xxxxx xxxxx ...##", "--#")]
        public void Each_picture_stands_for_a_second(string pictures, string shows)
        {
            Rig rig = new();

            rig.Play(pictures);

            Assert.AreEqual(shows, rig.Shows());
        }

        [TestMethod]
        [DataRow("..#..", (int)HoldReason.None)]
        [DataRow("..#.. .....", (int)HoldReason.TrainLost)]
        [DataRow("...#. #..#. ##.#. .#.#. .###. ..##. ...#.", (int)HoldReason.TrainsJoined)]
        [DataRow("xxxxx", (int)HoldReason.NoSupply)]
        [DataRow("..x..", (int)HoldReason.DetectorDead)]
        [DataRow(".x...", (int)HoldReason.None)]
        public void It_says_why_the_middle_section_is_held(string pictures, int reason)
        {
            Rig rig = new();

            rig.Play(pictures);

            Assert.AreEqual(reason, (int)rig.Block.ReasonFor(1));
        }

        [TestMethod]
        [DataRow(".#.#. .#...", (int)ResetOutcome.Accepted, "#--")]
        [DataRow(".#...", (int)ResetOutcome.NotNeeded, "#--")]
        [DataRow(".#... ..... xxxxx", (int)ResetOutcome.RefusedBlind, "###")]
        public void A_reset_clears_only_what_is_not_heard(string pictures, int outcome, string shows)
        {
            Rig rig = new();
            rig.Play(pictures);

            Assert.AreEqual(outcome, (int)rig.Block.Reset());
            rig.Play(pictures.Substring(pictures.Length - 5));
            Assert.AreEqual(shows, rig.Shows());
        }

        [TestMethod]
        [DataRow(2, false)]
        [DataRow(3, true)]
        public void Only_version_3_of_the_configuration_says_that_trains_are_followed(int version, bool follows)
        {
            BlockSettings read = new();

            new SettingsFile('B', 3).Decode(new SettingsFile('B', version).Encode(Rig.Settings()), read);

            Assert.AreEqual(follows, read.Follows);
            Assert.IsTrue(read.Proved);
        }

        private sealed class Rig
        {
            public readonly CountedBlock Block = new(Settings());

            private readonly InputLevels _levels = new();
            private long _now;

            public Rig()
            {
                Play(".....");
                Block.Reset();
            }

            public static BlockSettings Settings() =>
                new() { Sections = 3, SectionLoops = false, KeyedCheckPoints = false, Proved = true, Follows = true, DirectReset = true, KeyPin = 4 };

            public void Play(string pictures)
            {
                foreach (string picture in pictures.Split(' '))
                {
                    // The inputs are the sections, and then the check points.
                    char[] inputs = { picture[1], picture[2], picture[3], picture[0], picture[4] };
                    for (long end = _now + 1_000_000; _now < end; _now += Cycle)
                    {
                        _levels.High = Mask(inputs, '#') | (Block.KeyOn ? Mask(inputs, '.') : 0);
                        _levels.Low = ~_levels.High;
                        Block.Sample(_now, _levels);
                        Block.Decide(_now);
                    }
                }
            }

            public string Shows() => Shown(0) + Shown(1) + Shown(2);

            private static int Mask(char[] inputs, char wanted)
            {
                int mask = 0;
                for (int input = 0; input < inputs.Length; input++)
                {
                    mask |= inputs[input] == wanted ? 1 << input : 0;
                }

                return mask;
            }

            private string Shown(int section) => (Block.Clear & (1 << section)) != 0 ? "-" : "#";
        }
    }
}
