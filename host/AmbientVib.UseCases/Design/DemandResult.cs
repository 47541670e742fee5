namespace AmbientVib.UseCases.Design;

/// <summary>The use case behind <c>demand</c>: what a building's periods mean for its forces.</summary>
internal sealed record DemandResult(DemandRequest Request, DemandBasis Basis, IReadOnlyList<DirectionDemand> Directions)
{
    public IReadOnlyList<string> Assumptions { get; private init; } = [];

    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    public static DemandResult Of(DemandRequest request) => request.Source.Use(_ =>
    {
        var basis = new DemandBasis(request);
        var result = new DemandResult(
            request, basis, [.. basis.Described.Directions.Select(direction => DirectionDemand.Of(request, basis, direction))]);
        return result with { Assumptions = [.. DemandNotes.Assumptions(result)], Findings = [.. DemandNotes.Findings(result)] };
    });
}
