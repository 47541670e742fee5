namespace AmbientVib.Web.Parts;

/// <summary>Doubts about a form's values, which hold it back until somebody confirms them. Public only as a parameter.</summary>
public sealed class Questions
{
    internal IReadOnlyList<Finding> Asked { get; private set; } = [];

    internal bool AreConfirmed { get; set; }

    /// <summary>Whether the form may be saved. A confirmation holds only for the very doubts that were shown.</summary>
    internal bool Settle(IEnumerable<Finding> doubts)
    {
        var now = doubts.Ranked();
        AreConfirmed &= now.SequenceEqual(Asked);
        Asked = now;
        return now.Count == 0 || AreConfirmed;
    }
}
