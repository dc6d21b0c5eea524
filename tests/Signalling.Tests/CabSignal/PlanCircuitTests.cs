using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Tests.Configuration;

namespace Wayside.Signalling.Tests.CabSignal
{
    /// <summary>An oval with a passing loop: 1 leads to points 2, whose legs 3 and 4 meet at points 5, which lead back to 1.</summary>
    [TestClass]
    public class PlanCircuitTests
    {
        private const int Go = 1;
        private const int Normal = 2;
        private const int Reverse = 4;
        private const int Beyond = 8;

        [TestMethod]
        [DataRow(Go | Normal | Beyond, 3, 0x07335)]
        [DataRow(Go | Normal, 3, 0x07225)]
        [DataRow(Go | Reverse | Beyond, 3, 0x07125)]
        [DataRow(Go | Reverse, 1, 0x07005)]
        [DataRow(Go | Normal, 2, 0x07005)]
        [DataRow(Normal | Beyond, 3, 0x07005)]
        [DataRow(Go | Beyond, 3, 0x07005)]
        [DataRow(Go | Normal | Reverse | Beyond, 3, 0x07005)]
        public void A_circuit_sends_its_longest_open_way_or_else_stop(int contacts, int ownClear, int payload) =>
            Assert.AreEqual(payload, Sent().Payload(contacts, ownClear, 21));

        [TestMethod]
        [DataRow(3)]
        [DataRow(4)]
        public void A_vehicle_counts_places_lap_after_lap_by_either_leg(int leg)
        {
            CircuitOrder order = new(Vehicle(-1));
            order.Admit(5, 0);
            int start = order.Place;
            for (int lap = 1; lap <= 3; lap++)
            {
                Assert.IsTrue(order.Admit(1, 0) && order.Admit(2, 0) && order.Admit(leg, 0));
                Assert.IsFalse(order.Admit(7 - leg, 0) || order.Admit(2, 0) || order.Admit(6, 0));
                Assert.IsTrue(order.Admit(5, 0));
                Assert.AreEqual(start + (4 * lap), order.Place);
            }
        }

        [TestMethod]
        public void A_clear_count_is_worth_its_shortest_way()
        {
            CircuitOrder order = new(Vehicle(4));
            order.Admit(5, 100);
            order.Admit(1, 300);
            int place = order.Place;

            Assert.AreEqual(0, order.MillimetresTo(place - 1, 600));
            Assert.AreEqual(1500, order.MillimetresTo(place, 600));
            Assert.AreEqual(2000, order.MillimetresTo(place + 1, 600));
            Assert.AreEqual(3000, order.MillimetresTo(place + 2, 600));
            Assert.AreEqual(3000, order.MillimetresTo(place + 15, 600));
        }

        [TestMethod]
        public void After_missed_points_neither_the_old_count_nor_the_place_in_the_circuit_is_relied_on()
        {
            CircuitOrder order = new(Vehicle(4));
            order.Admit(5, 0);
            order.Admit(1, 100);
            int reach = order.Place + CabFormat.FieldMask;

            Assert.IsFalse(order.Admit(3, 1499));
            Assert.IsTrue(order.Admit(1, 2000) && order.Admit(3, 2600));
            Assert.IsFalse(order.CountedInFull);
            Assert.AreEqual(0, order.MillimetresTo(reach, 2600));
            Assert.AreEqual(0, order.MillimetresTo(order.Place, 2600));
            Assert.AreEqual(2500, order.MillimetresTo(order.Place + 2, 2600));
        }

        [TestMethod]
        public void A_transmitter_reads_back_one_circuit_for_each_pin()
        {
            CabTransmitterSettings written = new() { Pins = new int[1], PlanCircuits = new[] { Sent() } };
            CabTransmitterSettings read = new();

            Assert.AreEqual("stored", SettingsRig.Copy(written, read));
            Assert.AreEqual(2, read.CodeAt(0));
            Assert.AreEqual(0x07220, read.PlanCircuits[0].Payload(Go | Normal, 1, 0));
            Assert.AreEqual(0x07000, read.PlanCircuits[0].Payload(Go | Normal | Reverse, 3, 0));
            written.Pins = new int[2];
            Assert.AreEqual("fit", SettingsRig.Copy(written, new CabTransmitterSettings()));
        }

        [TestMethod]
        public void A_vehicle_reads_back_links_for_each_circuit()
        {
            CabReceiverSettings written = Vehicle(4);
            CabReceiverSettings read = new();

            Assert.AreEqual("stored", SettingsRig.Copy(written, read));
            Assert.IsTrue(read.Links[1].LeadsInto(4) && read.Links[0].MayPrecede(4) && !read.Links[0].LeadsInto(4));
            Assert.AreEqual(1500, read.Links[0].MillimetresOf(2));
            written.CircuitMillimetres = new[] { 1000 };
            Assert.AreEqual("fit", SettingsRig.Copy(written, new CabReceiverSettings()));
        }

        private static SentCircuit Sent() => new()
        {
            Number = 7,
            Code = 2,
            Ways = new WaySettings[]
            {
                new() { ClosedContacts = Go | Normal | Beyond, OpenContacts = Reverse, OwnClear = 1, Step = 3, Clear = 3 },
                new() { ClosedContacts = Go | Normal, OpenContacts = Reverse, OwnClear = 1, Step = 2, Clear = 2 },
                new() { ClosedContacts = Go | Reverse, OpenContacts = Normal, OwnClear = 2, Step = 1, Clear = 2 },
            },
        };

        private static CabReceiverSettings Vehicle(int wheelPin) => new()
        {
            WheelPin = wheelPin,
            StepSpeeds = new[] { 200 },
            CircuitMillimetres = new[] { 2000, 500, 1000, 3000, 500 },
            Links = new CircuitLinks[]
            {
                new() { Next = new[] { 2 }, Later = new[] { 3, 4 }, ClearMillimetres = new[] { 500, 1500 } },
                new() { Next = new[] { 3, 4 }, ClearMillimetres = new[] { 1000 } },
                new() { Next = new[] { 5 }, Later = new[] { 1 }, ClearMillimetres = new[] { 500, 2500 } },
                new() { Next = new[] { 5 }, Later = new[] { 1 }, ClearMillimetres = new[] { 500, 2500 } },
                new() { Next = new[] { 1 }, ClearMillimetres = new[] { 2000 } },
            },
        };
    }
}
