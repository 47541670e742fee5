namespace AmbientVib.Structures.Members;

/// <summary>A member's moduli, with its stiffness factor applied.</summary>
internal readonly record struct Material(double ElasticModulusPa, double ShearModulusPa)
{
    public double PoissonRatio => (ElasticModulusPa / (2 * ShearModulusPa)) - 1;

    public static Material OfSlab(Building building) => Of(null, building.SlabStiffnessFactor, building.PoissonRatio, building);

    public static Material Of(Wall wall, Building building) => Masonry.Makes(wall, building)
        ? Of(
            wall.ElasticModulusPa ?? building.Masonry.ElasticModulusPa,
            wall.StiffnessFactor,
            building.Masonry.PoissonRatio,
            building)
        : Of(wall.ElasticModulusPa, wall.StiffnessFactor, building.PoissonRatio, building);

    public static Material Of(Frame frame, Building building) =>
        Of(frame.ElasticModulusPa, frame.StiffnessFactor, building.PoissonRatio, building);

    private static Material Of(double? ownModulusPa, double? ownFactor, double poissonRatio, Building building)
    {
        var grossPa = ownModulusPa ?? building.ElasticModulusPa ?? throw BuildingException.Lacking("elastic_modulus_gpa");
        var modulusPa = grossPa * (ownFactor ?? building.StiffnessFactor);
        return new(modulusPa, modulusPa / (2 * (1 + poissonRatio)));
    }
}
