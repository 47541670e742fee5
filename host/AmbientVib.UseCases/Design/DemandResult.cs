namespace AmbientVib.UseCases.Design;

/// <summary>The use case behind <c>demand</c>: what a building's periods mean for its forces.</summary>
internal sealed record DemandResult(DemandRequest Request, DemandBasis Basis, IReadOnlyList<DirectionDemand> Directions)
{
    public IReadOnlyList<Phrase> Premises { get; private init; } = [];

    /// <summary><see cref="Premises"/> in the present language.</summary>
    public IReadOnlyList<string> Assumptions => [.. Premises.Select(premise => premise.ToString())];

    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    public static DemandResult Of(DemandRequest request) => request.Source.Use(building =>
    {
        var basis = new DemandBasis(request, building);
        var result = new DemandResult(
            request, basis, [.. basis.Described.Directions.Select(direction => DirectionDemand.Of(request, basis, direction))]);
        return result with { Premises = [.. DemandNotes.Assumptions(result)], Findings = [.. DemandNotes.Findings(result)] };
    });
}
