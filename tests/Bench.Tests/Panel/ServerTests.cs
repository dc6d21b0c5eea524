using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json;
using Wayside.Bench.Live;
using Wayside.Bench.Panel;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Panel;

[TestClass]
public sealed class ServerTests
{
    private const string Cut = """{"kind":"cut","line":0,"name":"2T"}""";
    private const string Own = "http://127.0.0.1:PORT";

    [TestMethod]
    [DataRow(Own, "127.0.0.1:PORT", true)]
    [DataRow("http://localhost:PORT", "localhost:PORT", true)]
    [DataRow(null, "127.0.0.1:PORT", false)]
    [DataRow("null", "127.0.0.1:PORT", false)]
    [DataRow("http://127.0.0.1:1", "127.0.0.1:PORT", false)]
    [DataRow("http://other.invalid", "127.0.0.1:PORT", false)]
    [DataRow("http://other.invalid:PORT", "other.invalid:PORT", false)]
    public async Task OnlyThePanelsOwnOriginGivesCommands(string? origin, string host, bool obeyed)
    {
        ServedRailway railway = Railways.Served();
        Assert.AreEqual(obeyed ? HttpStatusCode.OK : HttpStatusCode.Forbidden, (await Ask(railway, "/command", Cut, origin, host)).Status);
        Assert.AreEqual(obeyed, railway.Look()[0].Sections[1].WireCut);
    }

    [TestMethod]
    public async Task AnotherHostNameReadsNothing() =>
        Assert.AreEqual(HttpStatusCode.Forbidden, (await Ask(Railways.Served(), "/state", host: "other.invalid:PORT")).Status);

    [TestMethod]
    public async Task RealBoardsTakeNoCommands() =>
        Assert.AreEqual(HttpStatusCode.Forbidden, (await Ask(new HeartbeatRailway(Railways.Large(1)), "/command", Cut)).Status);

    [TestMethod]
    [DataRow("{", "a command is")]
    [DataRow("null", "a command is")]
    [DataRow("""{"kind":"drive","line":0,"name":"A"}""", "a command is")]
    [DataRow("""{"kind":"cut","line":-1,"name":"2T"}""", "no line -1")]
    [DataRow("""{"kind":"cut","line":0,"name":"9T"}""", "no section called")]
    [DataRow("""{"kind":"reset","line":0,"name":"nobody"}""", "no board with a reset button")]
    [DataRow("""{"kind":"throw","line":0,"name":"P1","to":"unknown"}""", "a command is")]
    [DataRow("""{"kind":"throw","line":0,"name":"P1","to":"reverse"}""", "no set of points")]
    [DataRow("""{"kind":"direction","line":0,"name":"Line","to":"down"}""", "no two-way stretch")]
    public async Task ABadCommandIsExplained(string command, string explanation)
    {
        (HttpStatusCode status, string body) = await Ask(Railways.Served(), "/command", command);
        Assert.AreEqual(HttpStatusCode.BadRequest, status);
        Assert.Contains(explanation, body);
    }

    [TestMethod]
    public void APortInUseIsRefused()
    {
        using PanelServer first = new(Railways.Served(), 0);
        Tool.Run("demo", "--serve", "--seconds", "0.1", "--panel-port", $"{first.Port}").IsRefused("--panel-port", $"port {first.Port} cannot be opened");
    }

    [TestMethod]
    public async Task TheEnvironmentNeitherMovesItNorMakesItLog()
    {
        using ScratchFolder folder = new();
        using Process tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(Cli.Application).Assembly.Location, "run", Railways.ScenarioFile(folder), "--serve", "--json", "--seconds", "120"])
        {
            RedirectStandardOutput = true,
            Environment = { ["ASPNETCORE_URLS"] = "http://127.0.0.2:0", ["Kestrel__Endpoints__Http__Url"] = "http://127.0.0.2:0", ["Logging__LogLevel__Default"] = "Trace" },
        })!;
        try
        {
            JsonElement line;
            do
            {
                line = JsonElement.Parse((await tool.StandardOutput.ReadLineAsync())!);
            }
            while (!line.TryGetProperty("service", out JsonElement service) || service.GetString() != "panel");

            int port = line.GetProperty("port").GetInt32();
            Assert.AreEqual(IPAddress.Loopback, IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Single(listener => listener.Port == port).Address);
        }
        finally
        {
            tool.Kill();
        }
    }

    private static async Task<(HttpStatusCode Status, string Body)> Ask(ILiveRailway railway, string path, string? command = null, string? origin = Own, string host = "127.0.0.1:PORT")
    {
        using PanelServer server = new(railway, 0);
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
        using HttpRequestMessage request = new(command is null ? HttpMethod.Get : HttpMethod.Post, $"http://127.0.0.1:{server.Port}{path}");
        request.Content = command is null ? null : new StringContent(command);
        request.Headers.Host = host.Replace("PORT", $"{server.Port}");
        if (origin is not null)
        {
            request.Headers.Add("Origin", origin.Replace("PORT", $"{server.Port}"));
        }

        using HttpResponseMessage response = await client.SendAsync(request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }
}
