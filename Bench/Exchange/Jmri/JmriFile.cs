using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Wayside.Bench.Layouts;

namespace Wayside.Bench.Exchange.Jmri;

/// <summary>The file that JMRI loads tables from.</summary>
public static partial class JmriFile
{
    private const string Schema = "http://jmri.org/xml/schema/layout-5-5-5.xsd";

    private static readonly XNamespace Instance = "http://www.w3.org/2001/XMLSchema-instance";

    /// <summary>The text is ASCII, with character references for the rest, so that no console's code page can damage it.</summary>
    public static string Text(JmriTables tables)
    {
        using MemoryStream bytes = new();
        using (XmlWriter writer = XmlWriter.Create(bytes, new XmlWriterSettings { Encoding = Encoding.ASCII, Indent = true, NewLineChars = "\n" }))
        {
            Root(tables).Save(writer);
        }

        return Encoding.ASCII.GetString(bytes.ToArray()) + "\n";
    }

    private static XElement Root(JmriTables tables) => new(
        "layout-config",
        new XAttribute(XNamespace.Xmlns + "xsi", Instance),
        new XAttribute(Instance + "noNamespaceSchemaLocation", Schema),
        Caution(tables.Link) is { } caution ? new XComment($" {caution} ") : null,
        Table("sensors", SensorManager(tables.Link), tables.Sensors.Select(item => Sensor(item, Caution(tables.Link)))),
        Table("turnouts", "jmri.jmrix.cmri.serial.configurexml.SerialTurnoutManagerXml", tables.Outputs.Select(item => Turnout(item, "DIRECT"))),
        Table("turnouts", PointsManager(tables.Link), tables.Lineside.Points.Select(Points)),
        Table("signalmasts", "jmri.managers.configurexml.DefaultSignalMastManagerXml", tables.Masts.Select(item => Mast(item, tables.Link))),
        Table("blocks", "jmri.configurexml.BlockManagerXml", tables.Layout.Line.Sections.Select(section => Block(section, tables.SensorOf(section)))),
        Table("logixs", "jmri.managers.configurexml.DefaultLogixManagerXml", tables.Lineside.Signals.Select(Logix)),
        Table("conditionals", "jmri.managers.configurexml.DefaultConditionalManagerXml", tables.Lineside.Signals.SelectMany(JmriLogix.Conditionals)));

    private static string? Caution(JmriLink link) => link == JmriLink.DccEx ? $"Warning: {JmriTables.NoPowerControl}" : null;

    // JMRI shows the comment in its sensor table.
    private static XElement Sensor(JmriItem item, string? comment) =>
        Row("sensor", item, new XAttribute("inverted", false), comment is null ? null : new XElement("comment", comment));

    private static string SensorManager(JmriLink link) => link switch
    {
        JmriLink.Cmri => "jmri.jmrix.cmri.serial.configurexml.SerialSensorManagerXml",
        JmriLink.DccEx => "jmri.jmrix.dccpp.configurexml.DCCppSensorManagerXml",
        _ => "jmri.jmrix.mqtt.configurexml.MqttSensorManagerXml",
    };

    private static string PointsManager(JmriLink link) => link == JmriLink.Mqtt
        ? "jmri.jmrix.mqtt.configurexml.MqttTurnoutManagerXml"
        : "jmri.jmrix.internal.configurexml.InternalTurnoutManagerXml";

    private static XElement Points(JmriPoints points) => points.Feedback is var (thrown, closed)
        ? Turnout(points.Turnout, "TWOSENSOR", new XAttribute("sensor1", thrown), new XAttribute("sensor2", closed))
        : Turnout(points.Turnout, "MONITORING");

    private static XElement Turnout(JmriItem item, string feedback, params XAttribute[] sensors) =>
        Row("turnout", item, [new XAttribute("feedback", feedback), .. sensors, new XAttribute("inverted", false)]);

    // JMRI itself writes "mqttsignalmast", which not every version of its schema has. It loads "signalmast" by the class.
    private static XElement Mast(JmriItem item, JmriLink link)
    {
        (string element, string loader) = link == JmriLink.Mqtt
            ? ("signalmast", "jmri.jmrix.mqtt.configurexml.MqttSignalMastXml")
            : ("virtualsignalmast", "jmri.implementation.configurexml.VirtualSignalMastXml");
        return Row(element, item, new XAttribute("class", loader), new XElement("unlit", new XAttribute("allowed", "no")));
    }

    private static XElement Logix(JmriSignal signal) =>
        Row("logix", new JmriItem(signal.Logix, $"{signal.Mast.UserName} aspect"), [new XAttribute("enabled", "yes"), .. JmriLogix.Index(signal)]);

    // Older versions of JMRI read a block's system name only from the attribute.
    private static XElement Block(Section section, string? sensor)
    {
        JmriItem item = new($"IB:wayside:{Addresses.Of(section)}", section.Name);
        XAttribute millimetres = new("length", Math.Round(section.Stretch.Length * 1000, 1));
        return Row("block", item, new XAttribute("systemName", item.SystemName), millimetres, new XElement("permissive", "no"), sensor is null ? null : new XElement("occupancysensor", sensor));
    }

    private static XElement? Table(string name, string loader, IEnumerable<XElement> rows) => new XElement(name, new XAttribute("class", loader), rows) is { HasElements: true } table ? table : null;

    private static XElement Row(string name, JmriItem item, params XObject?[] rest) =>
        new(name, new XElement("systemName", item.SystemName), new XElement("userName", Escape(item.UserName)), rest);

    // A name may hold the two characters that XML cannot. One that spells out their escapes must still differ, or JMRI's schema refuses the file.
    private static string Escape(string name) => BackslashBeforeEscape().Replace(name, @"\\").Replace("\uFFFE", @"\uFFFE").Replace("\uFFFF", @"\uFFFF");

    [GeneratedRegex(@"\\(?=\\*(uFFF[EF]|[\uFFFE\uFFFF]))")]
    private static partial Regex BackslashBeforeEscape();
}
