using System.Xml.Linq;

namespace Wayside.Bench.Tests.Exchange;

/// <summary>What JMRI makes of an exported file's turnouts and Logix, by the rules of its AbstractTurnout and DefaultConditional.</summary>
/// <param name="isActive">A sensor's state by its system name, or null for unknown.</param>
internal sealed class JmriModel(XElement file, Func<string, bool?> isActive)
{
    public string SystemNameOf(string userName) =>
        file.Descendants("userName").Single(name => name.Value == userName).Parent!.Element("systemName")!.Value;

    /// <summary>The aspect that the Logix give a mast, or null if they leave it alone.</summary>
    public string? Aspect(string signal)
    {
        string mast = SystemNameOf($"{signal} lineside signal");
        return file.Descendants("conditional").Where(conditional => IsInItsLogix(conditional) && IsTrue(conditional)).Elements("conditionalAction")
            .Where(action => (Text(action, "option"), Text(action, "type"), Text(action, "systemName")) == ("1", "37", mast))
            .Select(action => Text(action, "string")).SingleOrDefault();
    }

    public string Turnout(string points)
    {
        XElement turnout = file.Descendants("turnout").Single(row => row.Element("userName")!.Value == $"{points} points");
        Assert.AreEqual("TWOSENSOR", Text(turnout, "feedback"));
        return (State(Text(turnout, "sensor1")), State(Text(turnout, "sensor2"))) switch
        {
            (false, true) => "closed",
            (true, false) => "thrown",
            (null, null) => "unknown",
            _ => "inconsistent",
        };
    }

    private static string Text(XElement element, string attribute) => element.Attribute(attribute)!.Value;

    private bool? State(string sensor)
    {
        Assert.Contains(sensor, file.Descendants("sensor").Select(row => row.Element("systemName")!.Value));
        return isActive(sensor);
    }

    private bool IsInItsLogix(XElement conditional)
    {
        string name = conditional.Element("systemName")!.Value;
        return file.Descendants("logix").Where(logix => logix.Element("systemName")!.Value == name[..name.LastIndexOf('C')] && Text(logix, "enabled") == "yes")
            .Elements("logixConditional").Any(entry => Text(entry, "systemName") == name);
    }

    // Logic type 1 is "all and". A variable of type 1 is "sensor active", and one of type 2 "sensor inactive".
    private bool IsTrue(XElement conditional) => Text(conditional, "logicType") == "1" && conditional.Elements("conditionalStateVariable").All(variable =>
        (State(Text(variable, "systemName")) == (Text(variable, "type") == "1")) != (Text(variable, "negated") == "yes"));
}
