using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class WheelWatchTests
    {
        [TestMethod]
        [DataRow(60, true)]
        [DataRow(45, false)]
        public void A_wheel_is_proved_by_counting_a_whole_circuit_in_full(int pulses, bool proved)
        {
            Rig rig = new();

            Assert.AreEqual((int)WheelState.Silent, rig.Run(5, 0, 1));
            Assert.AreEqual((int)WheelState.Unproved, rig.Run(20, pulses, 1));
            Assert.AreEqual((int)WheelState.Unproved, rig.Run(20, pulses, 2));
            Assert.AreEqual((int)(proved ? WheelState.Proved : WheelState.Unproved), rig.Run(1, pulses, 3));
        }

        [TestMethod]
        public void A_proved_wheel_that_slows_gently_misses_nothing()
        {
            Rig rig = Rig.Proved();
            long before = rig.Watch.UncountedMillimetres;
            for (int pulses = 60; pulses > 10; pulses -= 2)
            {
                Assert.AreEqual((int)WheelState.Proved, rig.Run(1, pulses, 3));
            }

            Assert.AreEqual(before, rig.Watch.UncountedMillimetres);
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(30)]
        public void What_a_failing_wheel_misses_at_the_permitted_speed_is_made_up(int pulses)
        {
            Rig rig = Rig.Proved();
            long before = rig.Watch.UncountedMillimetres;
            rig.Run(20, pulses, 3);

            long spare = rig.Watch.UncountedMillimetres - before - (20 * (60 - pulses));
            Assert.IsTrue(spare >= 0 && spare <= 120);
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(30)]
        public void After_a_silence_or_a_dip_it_takes_a_whole_circuit_again(int pulses)
        {
            Rig rig = Rig.Proved();
            rig.Run(5, pulses, 3);

            Assert.AreEqual((int)WheelState.Unproved, rig.Run(40, 30, 3));
            Assert.AreEqual((int)WheelState.Unproved, rig.Run(40, 30, 4));
            Assert.AreEqual((int)WheelState.Proved, rig.Run(1, 30, 5));
        }

        [TestMethod]
        public void With_nothing_permitted_only_the_braking_distance_is_added()
        {
            Rig rig = Rig.Proved();
            rig.Run(5, 0, 3);
            long before = rig.Watch.UncountedMillimetres;
            rig.Permitted = 0;
            rig.Run(100, 0, 3);

            Assert.AreEqual(330L, rig.Watch.UncountedMillimetres - before);
        }

        [TestMethod]
        public void Doubt_costs_at_most_the_rest_of_the_circuit_that_is_being_heard()
        {
            CircuitOrder order = new(new CabReceiverSettings { CircuitMillimetres = new[] { 1000, 2000, 3000, 4000 } });
            order.Admit(1, 0);
            order.Admit(2, 0);
            order.UncountedMillimetres = 500;
            Assert.AreEqual(1500, order.MillimetresTo(2, 0));

            order.UncountedMillimetres = 90_000;
            order.Admit(2, 0);
            order.UncountedMillimetres += 100;
            Assert.AreEqual(0, order.MillimetresTo(2, 0));
            Assert.AreEqual(2900, order.MillimetresTo(3, 0));

            order.Admit(2, 4000);
            Assert.AreEqual(1000, order.MillimetresTo(3, 4000));
        }

        private sealed class Rig
        {
            private readonly Odometer _odometer = new(1000);
            private readonly CircuitOrder _order;
            private long _now;
            private long _pulses;

            public Rig()
            {
                CabReceiverSettings settings = new() { Braking = 500, CircuitMillimetres = new[] { 1200, 1200, 1200, 1200, 1200 } };
                _order = new CircuitOrder(settings);
                Watch = new WheelWatch(settings, _odometer, _order);
            }

            public readonly WheelWatch Watch;
            public int Permitted = 600;

            /// <summary>At the permitted speed in circuit 3.</summary>
            public static Rig Proved()
            {
                Rig rig = new();
                rig.Run(20, 60, 1);
                rig.Run(20, 60, 2);
                rig.Run(2, 60, 3);
                return rig;
            }

            /// <summary>Each pulse is a millimetre. Returns the state at the end.</summary>
            public int Run(int readings, int pulsesEach, int place)
            {
                for (int reading = 0; reading < readings; reading++)
                {
                    _now += Odometer.IntervalMicroseconds;
                    _pulses += pulsesEach;
                    _odometer.Update(_now, _pulses);
                    _order.Admit(place, _odometer.Millimetres);
                    Watch.Update(_now, Permitted);
                }

                return (int)Watch.State;
            }
        }
    }
}
