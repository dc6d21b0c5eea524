using System.Xml.Linq;

namespace Wayside.Bench.Exchange.Jmri;

/// <summary>A signal's rules as a Logix and its conditionals. The numbers are those of JMRI's Conditional class.</summary>
internal static class JmriLogix
{
    private const int AllAnd = 1;
    private const int OperatorAnd = 1;
    private const int OperatorNone = 4;
    private const int SensorInactive = 2;
    private const int OnChangeToTrue = 1;
    private const int SetSignalMastAspect = 37;
    private const int NoData = -1;

    public static IEnumerable<XElement> Index(JmriSignal signal) => signal.Rules.Select((_, order) =>
        new XElement("logixConditional", new XAttribute("systemName", NameOf(signal, order)), new XAttribute("order", order)));

    // Each acts whenever it is calculated and true, and not only when it becomes so.
    public static IEnumerable<XElement> Conditionals(JmriSignal signal) => signal.Rules.Select((rule, order) => new XElement(
        "conditional",
        new XAttribute("systemName", NameOf(signal, order)),
        new XAttribute("antecedent", ""),
        new XAttribute("logicType", AllAnd),
        new XAttribute("triggerOnChange", "no"),
        new XElement("systemName", NameOf(signal, order)),
        new XElement("userName", rule.Aspect),
        rule.Inactive.Select((sensor, index) => Variable(index, sensor, negated: false)),
        rule.NotInactive is null ? null : Variable(rule.Inactive.Count, rule.NotInactive, negated: true),
        Action(signal.Mast.SystemName, rule.Aspect)));

    // JMRI finds a conditional's Logix by taking this ending off its name.
    private static string NameOf(JmriSignal signal, int order) => $"{signal.Logix}C{order + 1}";

    private static XElement Variable(int index, string sensor, bool negated) => new(
        "conditionalStateVariable",
        new XAttribute("operator", index == 0 ? OperatorNone : OperatorAnd),
        new XAttribute("negated", negated ? "yes" : "no"),
        new XAttribute("type", SensorInactive),
        new XAttribute("systemName", sensor),
        new XAttribute("dataString", ""),
        new XAttribute("num1", 0),
        new XAttribute("num2", 0),
        new XAttribute("triggersCalc", "yes"));

    private static XElement Action(string mast, string aspect) => new(
        "conditionalAction",
        new XAttribute("option", OnChangeToTrue),
        new XAttribute("type", SetSignalMastAspect),
        new XAttribute("systemName", mast),
        new XAttribute("data", NoData),
        new XAttribute("delay", 0),
        new XAttribute("string", aspect));
}
