using System.Net;
using System.Net.Sockets;
using System.Text;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Rig;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Tests.Instruments;

[TestClass]
public sealed class RigolBlockTests : IDisposable
{
    private readonly TestPlan _plan = PlanReader.Load(Plans.Shipped("cab-signal"));
    private readonly VirtualRig _rig;

    public RigolBlockTests() => _rig = new VirtualRig(_plan, Maker.Rigol);

    public void Dispose() => _rig.Dispose();

    [TestMethod]
    [DataRow(5376, "END,#510752")]
    [DataRow(8193, "CON,#48194 END,#48192")]
    [DataRow(16384, "CON,#516384 END,#516384")]
    public void A_table_arrives_whole_in_blocks(int points, string headings)
    {
        List<string> blocks = [];
        _rig.Server.MishapAt = command =>
        {
            blocks.AddRange(command.Split("VOLATILE,", 2).Skip(1).Select(block => block[..(6 + block[5] - '0')]));
            return Mishap.None;
        };
        Arbitrary ramp = Arbitrary.Of(seconds => seconds, 1, points);
        using ScpiGenerator generator = new(Maker.Rigol, _rig.Server.Address, TimeSpan.FromSeconds(20));
        generator.Prepare(CancellationToken.None);
        generator.Play([new Steady(1), ramp], CancellationToken.None);
        IReadOnlyList<double> table = _rig.Generator.Channels[1].Settings.Table;

        Assert.AreEqual(headings, string.Join(' ', blocks));
        Assert.HasCount(points, table);
        Assert.IsLessThan(1.0 / 16000, table.Zip(ramp.Normalised, (got, wanted) => Math.Abs(got - wanted)).Max());
    }

    [TestMethod]
    public void The_virtual_Rigol_refuses_more_than_32_kB_in_a_command()
    {
        using TcpClient client = new() { ReceiveTimeout = 20_000 };
        client.Connect(IPAddress.Loopback, _rig.Server.Address.Port);
        using StreamReader reader = new(client.GetStream());
        bool Takes(string command)
        {
            client.GetStream().Write(Encoding.Latin1.GetBytes($":SOUR1:DATA{command}\n:SYST:ERR?\n"));
            return reader.ReadLine()!.Contains("No error");
        }

        IEnumerable<double> cab = ((Arbitrary)_plan.Steps[2].Channels[1]).Normalised.Select(point => Math.Round(point, 4));

        Assert.IsTrue(Takes($":DAC16 VOLATILE,END,#532768{new string('\n', 32768)}"));
        Assert.IsFalse(Takes($":DAC16 VOLATILE,END,#532770{new string('\n', 32770)}"));
        Assert.IsTrue(Takes($" VOLATILE,{string.Join(',', cab.Take(1000))}"));
        Assert.IsFalse(Takes($" VOLATILE,{string.Join(',', cab)}"));
    }
}
