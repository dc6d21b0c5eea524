using Wayside.Bench.Linker;

namespace Wayside.Bench.Tests.Flashing;

[TestClass]
public sealed class DeploymentImageTests
{
    private static readonly Version First = new(1, 2, 3, 4);

    [TestMethod]
    public void Pads_each_assembly_with_zeros_to_four_bytes() => CollectionAssert.AreEqual(
        new byte[] { 1, 0, 0, 0, 2, 2, 2, 2, 3, 3, 3, 0 },
        DeploymentImage.Link([Named("a", [1]), Named("b", [2, 2, 2, 2]), Named("c", [3, 3, 3])]));

    [TestMethod]
    public void Puts_each_assembly_after_those_that_it_needs() => CollectionAssert.AreEqual(
        new byte[] { 3, 0, 0, 0, 2, 0, 0, 0, 1, 0, 0, 0 },
        DeploymentImage.Link([Named("a", [1], "b"), Named("b", [2], "c"), Named("c", [3])]));

    [TestMethod]
    public void Accepts_another_build_of_the_same_minor_version() =>
        Assert.HasCount(8, DeploymentImage.Link([Named("a", [1], "b"), Named("b", [2]) with { Version = new(1, 2, 9, 9) }]));

    [TestMethod]
    [DataRow("1.3.3.4")]
    [DataRow("2.2.3.4")]
    public void Refuses_a_version_that_the_runtime_would(string version) => AssertRefused(
        $"a needs b 1.2.3.4, and the image has {version}",
        Named("a", [1], "b"),
        Named("b", [2]) with { Version = new(version) });

    [TestMethod]
    public void Refuses_an_image_that_lacks_an_assembly() => AssertRefused("has none", Named("a", [1], "b"));

    [TestMethod]
    public void Refuses_two_versions_of_one_assembly() =>
        AssertRefused("a 1.2.3.4 and 1.2.5.0", Named("a", [1]), Named("a", [2]) with { Version = new(1, 2, 5, 0) });

    [TestMethod]
    public void Refuses_a_circle() => AssertRefused("each other", Named("a", [1], "b"), Named("b", [2], "a"));

    private static CompiledAssembly Named(string name, byte[] code, params string[] needs) =>
        new(name, First, [.. needs.Select(need => (need, First))], code);

    private static void AssertRefused(string reason, params CompiledAssembly[] assemblies) =>
        Assert.Contains(reason, Assert.ThrowsExactly<InvalidDataException>(() => DeploymentImage.Link(assemblies)).Message);
}
