namespace AmbientVib.Messages.Tests;

internal static class Faults
{
    /// <summary>Fails with every fault whole, where <c>Assert.Empty</c> would cut the list short.</summary>
    public static void AssertNone(IEnumerable<string> faults)
    {
        var list = string.Join('\n', faults.Distinct());
        Assert.True(list.Length == 0, list);
    }
}
