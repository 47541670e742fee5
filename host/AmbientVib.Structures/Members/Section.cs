namespace AmbientVib.Structures.Members;

/// <summary>A member's gross section, bent in the member's plane.</summary>
/// <param name="AreaM2">Infinite for a member that does not stretch.</param>
/// <param name="ShearAreaM2">Infinite for a member that does not shear.</param>
internal sealed record Section(double InertiaM4, double AreaM2, double ShearAreaM2)
{
    public const double ShearAreaShare = 5.0 / 6;

    /// <summary>Across the plane; null for all but a rectangle.</summary>
    public double? WidthM { get; private init; }

    public double? DepthM { get; private init; }

    /// <summary>A rectangle, bent across the plane.</summary>
    public Section? Turned => WidthM is { } widthM && DepthM is { } depthM ? Rectangle(depthM, widthM) : null;

    /// <summary>A rectangle's Saint-Venant constant, by Roark's approximation.</summary>
    public double? TorsionM4
    {
        get
        {
            if (WidthM is not { } widthM || DepthM is not { } depthM)
                return null;
            var (shortM, ratio) = (Math.Min(widthM, depthM), Math.Min(widthM / depthM, depthM / widthM));
            return AreaM2 * shortM * shortM * ((1.0 / 3) - (0.21 * ratio * (1 - (Math.Pow(ratio, 4) / 12))));
        }
    }

    /// <summary>One that only bends.</summary>
    public static Section OfInertia(double inertiaM4) => new(inertiaM4, double.PositiveInfinity, double.PositiveInfinity);

    public static Section Rectangle(double widthM, double depthM) =>
        new(widthM * Math.Pow(depthM, 3) / 12, widthM * depthM, ShearAreaShare * widthM * depthM)
        {
            WidthM = widthM,
            DepthM = depthM
        };

    /// <summary>A flange adds to the area and the inertia; the web alone carries the shear.</summary>
    public static Section Of(Wall wall)
    {
        var web = Rectangle(wall.ThicknessM, wall.LengthM);
        if (wall.FlangeWidthM is not { } flangeWidthM || wall.FlangeThicknessM is not { } flangeThicknessM)
            return web;

        var overhangs = Rectangle(flangeWidthM - wall.ThicknessM, flangeThicknessM);
        var areaM2 = web.AreaM2 + overhangs.AreaM2;
        var apartM = (wall.LengthM - flangeThicknessM) / 2;
        var parallelAxisM4 = web.AreaM2 * overhangs.AreaM2 / areaM2 * apartM * apartM;
        return new(web.InertiaM4 + overhangs.InertiaM4 + parallelAxisM4, areaM2, web.ShearAreaM2);
    }
}
