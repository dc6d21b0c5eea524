using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;
using Wayside.Bench.Workshop.Boards;

namespace Wayside.Bench.Tests.Boards;

[TestClass]
public sealed class FootprintTests
{
    private static IEnumerable<Part> Parts =>
        KitBoard.Names.SelectMany(name => KitBoard.Read(name).Parts).DistinctBy(part => (part.Value, part.Description));

    [TestMethod]
    public void Every_pin_of_a_pin_out_is_a_pad_of_its_footprint()
    {
        Needs.KiCad();
        foreach (Part part in Parts)
        {
            PinOut pinOut = PinOut.All.GetValueOrDefault(part.Value) ?? PinOut.All[part.Kind];
            string[] pads = [.. PlacedPart.Of(part).Pads.Select(pad => pad.Number)];
            Assert.IsEmpty(pinOut.Units.SelectMany(pins => pins).Concat(pinOut.Fixed.Keys).Except(pads), part.Value);
        }
    }

    [TestMethod]
    public void A_pin_that_the_footprint_lacks_is_refused()
    {
        Needs.KiCad();
        Part diode = Parts.First(part => part.Value == "1N4148") with { Nets = new Dictionary<string, string> { ["3"] = "0" } };
        Assert.Contains("has no pad 3", Assert.ThrowsExactly<InvalidDataException>(() => PlacedPart.Of(diode)).Message);
    }

    [TestMethod]
    public void The_cathode_of_each_diode_is_the_pad_that_its_footprint_marks_K()
    {
        Needs.KiCad();
        Part[] diodes = [.. Parts.Where(part => part.Kind == "D" && !part.Description.Contains("LED")
            && !part.Description.Contains("both ways"))];
        Assert.IsNotEmpty(diodes);
        foreach (Part diode in diodes)
        {
            // SPICE names the anode first.
            Footprint footprint = PlacedPart.Of(diode).Footprint;
            Point mark = footprint.Source.All("fp_text").First(text => text.Text(1) == "K")["at"].Point;
            Assert.AreEqual(PinOut.All[diode.Value].Units[0][1], footprint.Pads.MinBy(pad => pad.DistanceTo(mark))!.Number, diode.Value);
        }
    }

    [TestMethod]
    public void Each_electrolytic_has_a_polarised_footprint_and_never_its_positive_lead_on_ground()
    {
        Part[] electrolytics = [.. KitBoard.Names.SelectMany(name => KitBoard.Read(name).Parts)
            .Where(part => part.Description.Contains("electrolytic"))];
        Assert.IsNotEmpty(electrolytics);
        foreach (Part capacitor in electrolytics)
        {
            Assert.StartsWith("Capacitor_THT:CP_", Article.For(capacitor).Footprint);
            Assert.AreNotEqual(KitBoard.Ground, capacitor.Nets["1"], capacitor.Designator);
        }
    }

    /// <summary>The makers give the leads from left to right, with the flat face towards the reader and the leads downwards.</summary>
    [TestMethod]
    [DataRow("BC337-40", "CBE", "CBE")]
    [DataRow("2N7000", "DGS", "SGD")]
    public void A_transistor_meets_its_pads_in_the_order_of_its_leads(string value, string spiceOrder, string makersOrder)
    {
        Needs.KiCad();
        Footprint footprint = PlacedPart.Of(Parts.First(part => part.Value == value)).Footprint;
        Assert.IsGreaterThan(0, footprint.Source.All("fp_line")
            .Single(line => line.IsOn("F.SilkS"))["start"].Point.Y, "The flat face is drawn below the pads.");
        IEnumerable<char> leads = footprint.Pads.OrderBy(pad => pad.Box.Left)
            .Select(pad => spiceOrder[Array.IndexOf(PinOut.All[value].Units[0], pad.Number)]);
        Assert.AreEqual(makersOrder, string.Concat(leads));
    }

    [TestMethod]
    [DataRow("R1", "220", "resistor; 1 %", "Yageo MFR-25FBF52-220R")]
    [DataRow("R1", "4.7k", "resistor; 1 %", "Yageo MFR-25FBF52-4K7")]
    [DataRow("R1", "2.2Meg", "resistor; 1 %", "Yageo MFR-25FBF52-2M2")]
    [DataRow("C1", "68n", "capacitor; C0G or film; 5 %", "TDK B32529C0683J000")]
    [DataRow("C1", "220p", "capacitor; C0G or film; 5 %", "Vishay K221J15C0GF5TH5")]
    [DataRow("C1", "10u", "capacitor; electrolytic; 25 V", "Panasonic ECA-1EM100")]
    public void A_value_goes_into_its_series_part_number(string designator, string value, string description, string expected) =>
        Assert.AreEqual(expected,
            Article.For(new Part(designator, "", "", value, description, 0, new Dictionary<string, string>())).PartNumber);

    [TestMethod]
    public void A_part_with_no_row_is_named()
    {
        Part huge = new("C7", "", "", "9900u", "capacitor; electrolytic", 0, new Dictionary<string, string>());
        Assert.Contains("no row for C7, 9900u", Assert.ThrowsExactly<InvalidDataException>(() => Article.For(huge)).Message);
    }
}
