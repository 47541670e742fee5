using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Joined.Solver;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.PilotiPeriods;
using NumFlat;
using static AmbientVib.Structures.Tests.Models.Sample;

namespace AmbientVib.Structures.Tests.Models;

public class JoinedModelTests
{
    /// <summary>A square core of 6 m between centre lines.</summary>
    private static readonly Wall[] Core = [Wall(6, 0, 0, -3), Wall(6, 0, 0, 3), Wall(6, 90, -3, 0), Wall(6, 90, 3, 0)];

    [Fact]
    public void A_slender_closed_core_bends_as_a_tube_and_twists_by_Bredts_formula()
    {
        var (building, heightM, kgPerM) = (Joined(40, Core), 40 * StoreyM, MassKg / StoreyM);
        var (zalka, shearPa) = (new Zalka(heightM, 40, kgPerM), ModulusPa / 2.4);
        var swayS = double.Hypot(zalka.BendingPeriodS(ModulusPa * 2 / 3 * 216 * 0.2), zalka.ShearPeriodS(shearPa * 2 * 6 * 0.2));
        var twistS = 4 * (heightM + (StoreyM / 2)) * Math.Sqrt(kgPerM * 72 / 12 / (shearPa * 216 * 0.2));

        var modes = BuildingModel.Of(building).Modes;

        AssertWithin(swayS, modes[0].PeriodS, 0.015);
        AssertWithin(twistS, modes.First(mode => mode.Kind == ModeKind.Torsion).PeriodS, 0.015);
    }

    [Theory]
    [InlineData(5.8, 6.2)]
    [InlineData(6.2, 6.2)]
    [InlineData(5.8, 5.8)]
    public void Walls_drawn_to_their_faces_join_as_those_drawn_to_centre_lines(double alongXM, double alongYM)
    {
        var drawn = Core.Select(wall => wall with { LengthM = wall.AngleDeg == 0 ? alongXM : alongYM });

        AssertSamePeriods(Joined(6, Core), Joined(6, [.. drawn]), 1e-6);
        Assert.Empty(BuildingModel.Of(Joined(6, [.. drawn])).Joined.Findings);
    }

    [Theory]
    [InlineData(null, 1e-5)]
    [InlineData(0.2, 0.01)]
    public void Turning_and_shifting_a_plan_leaves_its_periods_alone(double? slabM, double tolerance)
    {
        Building Placed(double angleDeg, double shiftM)
        {
            var (sin, cos) = double.SinCosPi(angleDeg / 180);
            (double X, double Y) At(double x, double y) => ((cos * x) - (sin * y) + shiftM, (sin * x) + (cos * y) - shiftM);
            Wall[] walls = [Wall(6, 0, 0, 0), Wall(5, 60, 0, 0), Wall(4, 90, 7, 2), Wall(3, 0, -4, 5)];
            var turned = walls.Select(wall => (wall, Centre: At(wall.XM.Value, wall.YM.Value)))
                .Select(each => Wall(each.wall.LengthM, each.wall.AngleDeg + angleDeg, each.Centre.X, each.Centre.Y));
            return Joined(8, [.. turned]) with
            {
                PlanXM = 12,
                PlanYM = 12,
                CentreXM = At(0, 1).X,
                CentreYM = At(0, 1).Y,
                SlabThicknessM = slabM,
                SlabOutline = new(new([At(-6, -4), At(8, -4), At(8, 6), At(-6, 6)])),
            };
        }

        AssertSamePeriods(Placed(0, 0), Placed(37, 500_000), tolerance);
    }

    [Fact]
    public void A_wall_cut_into_pieces_in_plan_and_in_height_is_still_one_wall()
    {
        var whole = Joined(12, Wall(8, 0, 0, 0));
        var pieces = Joined(12, Wall(8, 0, 0, 0) with { ToStorey = 5 }, Wall(3, 0, -2.5, 0.03) with { FromStorey = 6 },
            Wall(5, 180, 1.5, 0) with { FromStorey = 6 });

        AssertWithin(BuildingModel.Of(whole).Modes[0].PeriodS, BuildingModel.Of(pieces).Modes[0].PeriodS, 0.002);
        AssertWithin(BuildingModel.Of(whole with { KeepsMembersApart = true }).Modes[0].PeriodS,
            BuildingModel.Of(whole).Modes[0].PeriodS, 0.01);
    }

    [Fact]
    public void A_lintel_between_two_walls_acts_as_the_wall_above_a_door()
    {
        var withDoors = Joined(8, Wall(8, 0, 0, 0) with { Openings = [new(3, 1.5, 2.2)] });
        var withLintels =
            Joined(8, Wall(3, 0, -2.5, 0), Wall(3.5, 0, 2.25, 0)) with { Lintels = [new(Wall(1.5, 0, -0.25, 0), 0.8)] };

        AssertSamePeriods(withDoors, withLintels, 1e-6);
    }

    [Fact]
    public void A_slab_whose_outline_does_not_reach_between_two_walls_does_not_couple_them()
    {
        var bare = Joined(10, Wall(4, 0, -3, 0), Wall(4, 0, 3, 0)) with { PlanXM = 10, PlanYM = 6 };
        var slabbed = bare with { SlabThicknessM = 0.2 };
        var cut = slabbed with { SlabOutline = new(new([(-5, -3), (-1, -3), (-1, 3), (-5, 3)])) };

        AssertWithin(BuildingModel.Of(bare).Modes[0].PeriodS, BuildingModel.Of(cut).Modes[0].PeriodS, 0.002);
        Assert.Equal("member-outside-slab", Assert.Single(BuildingModel.Of(cut).Joined.Findings).Code);
        Assert.Throws<BuildingException>(
            () => BuildingModel.Of(slabbed with { SlabOutline = new(new([(20, 0), (30, 0), (30, 9)])) }));
        Assert.True(BuildingModel.Of(slabbed).Modes[0].PeriodS < 0.7 * BuildingModel.Of(bare).Modes[0].PeriodS);
    }

    [Fact]
    public void The_members_shears_balance_each_storeys_force_whatever_the_scaling()
    {
        var frames = new[] { Frame(0, 2, -6), Frame(90, 8, 0) };
        var building = Joined(7, [.. Core, Wall(4, 30, 6, 5) with { Openings = [new(1, 1, 1, 1)] }]) with
        {
            Frames = frames,
            SlabThicknessM = 0.2
        };
        var model = BuildingModel.Of(building).Scaled(new Dictionary<PlanDirection, double> { [PlanDirection.X] = 1.7 });

        var shares = MemberShares.Of(building, model, PlanDirection.X, [.. Enumerable.Repeat(1e5, 7)]);

        Assert.All(shares.Shears.GroupBy(shear => shear.Storey), storey => AssertWithin(
            1e5 * (8 - storey.Key),
            storey.Sum(
                shear => ((shear.DirectN + shear.TorsionN) * shear.Member.Place.Cos) - (shear.AcrossN * shear.Member.Place.Sin)),
            1e-6));
    }

    [Fact]
    public void Frames_that_cross_count_their_common_columns_once()
    {
        // Four columns under rigid beams: 12 E I / h^3 each, with their shear.
        Frame Side(double angleDeg, double xM, double yM) => Frame(angleDeg, xM, yM) with { Beam = null };
        var building = Joined(1) with { Frames = [Side(0, 0, -6), Side(0, 0, 6), Side(90, -6, 0), Side(90, 6, 0)] };
        var columnNPerM = 1 / ((27 / (ModulusPa * Math.Pow(0.5, 4))) + (3 / (ModulusPa / 2.4 * 5 / 6 * 0.25)));

        AssertWithin(2 * Math.PI * Math.Sqrt(MassKg / (4 * columnNPerM)),
            BuildingModel.Of(building).Fundamental(PlanDirection.X).PeriodS, 0.002);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_principal_tension_at_a_slender_walls_foot_is_the_moment_over_the_section_modulus(bool isApart)
    {
        var building = Joined(10, Wall(4, 0, 0, 0)) with { KeepsMembersApart = isApart };

        var shares = MemberShares.Of(building, BuildingModel.Of(building), PlanDirection.X, [.. new double[9], 1e4]);

        AssertWithin(1e4 * 30 / (0.2 * 16 / 6), shares.Shears[0].PrincipalTensionPa.Value, 0.05);
    }

    [Theory]
    [InlineData(3, 0, "walls-overlap")]
    [InlineData(6.03, 0, "walls-gap-closed")]
    [InlineData(6.2, 0, "walls-nearly-touch")]
    [InlineData(3.25, 90, "walls-nearly-touch")]
    public void Walls_that_overlap_or_nearly_touch_are_named(double xM, double angleDeg, string code)
    {
        var building = Joined(3, Wall(6, 0, 0, 0) with { Name = "A" }, Wall(6, angleDeg, xM, 0) with { Name = "B" });

        var finding = Assert.Single(BuildingModel.Of(building).Joined.Findings);

        Assert.Equal((code, "A", "B"), (finding.Code, finding.Values["first"], finding.Values["second"]));
    }

    [Fact]
    public void A_wall_given_twice_counts_once() => AssertSamePeriods(Joined(5, Core), Joined(5, [.. Core, Core[0]]), 1e-9);

    [Fact]
    public void A_wall_in_the_air_is_an_error_and_one_on_the_slab_alone_is_a_serious_finding()
    {
        var building = Joined(4, [.. Core, Wall(4, 0, 8, 0) with { Name = "High", FromStorey = 3 }]);

        var error = Assert.Throws<BuildingException>(() => BuildingModel.Of(building));
        var finding = Assert.Single(BuildingModel.Of(building with { SlabThicknessM = 0.2 }).Joined.Findings);

        Assert.Equal(("member-hangs", "storey 3"), (error.Finding.Code, error.Place));
        Assert.Contains("High", error.Cause);
        Assert.Equal(("member-unsupported", "High"), (finding.Code, finding.Subject));
    }

    [Fact]
    public void A_joined_building_is_matched_to_two_measured_periods()
    {
        var model = BuildingModel.Of(Joined(8, [.. Core, Wall(5, 90, 9, 0)]));
        var measured = model.Directions.ToDictionary(
            each => each, each => model.Fundamental(each).PeriodS * (each == PlanDirection.X ? 0.8 : 1.1));

        var scaled = Calibration.Of(model, measured).Model;

        Assert.All(measured, target => AssertWithin(target.Value, scaled.Fundamental(target.Key).PeriodS, 1e-4));
    }

    [Fact]
    public void Columns_carry_walls_across_their_frames_too()
    {
        Frame Beneath(double yM) => Frame(0, 0, yM) with { Place = new(null, 0, 0, yM, 1, 1, null, 6), BaysM = [6] };
        var building =
            Joined(3, [.. Core.Select(wall => wall with { FromStorey = 2 })]) with { Frames = [Beneath(-3), Beneath(3)] };

        Assert.Equal(2, BuildingModel.Of(building).Directions.Count);
        Assert.Throws<BuildingException>(() => BuildingModel.Of(building with { KeepsMembersApart = true }));
    }

    /// <summary>SAP2000's verification example 1, in kips and inches.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_seven_storey_steel_frame_has_the_periods_of_SAP2000(bool isApart)
    {
        const double inchM = 0.0254, kipN = 4448.2216;
        static Section W(double areaIn2, double inertiaIn4) =>
            new(inertiaIn4 * Math.Pow(inchM, 4), areaIn2 * inchM * inchM, double.PositiveInfinity);
        Section w176 = W(51.7, 2150), w211 = W(62.1, 2670), w246 = W(72.3, 3230), w287 = W(84.4, 3910);
        static Frame Storeys(int from, int to, Section outer, Section inner, double beamIn4) => new()
        {
            Place = new(null, 0, 0, 0, from, to, null, 720 * inchM),
            BaysM = [360 * inchM, 360 * inchM],
            Columns = [outer, inner, outer],
            Beam = Section.OfInertia(beamIn4 * Math.Pow(inchM, 4)),
        };
        var building = Of(7) with
        {
            HeightM = 1104 * inchM,
            StoreyMassKg = 0.49 * kipN / inchM,
            ElasticModulusPa = 29500 * kipN / (inchM * inchM),
            KeepsMembersApart = isApart,
            StoreyGroups = [new(1, 2) { StoreyHeightM = 162 * inchM }],
            Frames =
            [
                Storeys(1, 2, w246, w287, 5120), Storeys(3, 3, w246, w287, 4020), Storeys(4, 4, w211, w246, 4020),
                Storeys(5, 5, w211, w246, 3330), Storeys(6, 7, w176, w211, 3330),
            ],
        };

        Assert.All(
            BuildingModel.Of(building).Modes.Zip([1.2732, 0.4313, 0.2420, 0.1602, 0.1190, 0.0951, 0.0795]),
            pair => Assert.Equal(pair.Second, pair.First.PeriodS, 5e-5));
    }

    [Theory]
    [InlineData(7, 3)]
    [InlineData(301, 270)]
    public void A_front_leaves_the_Schur_complement_that_a_dense_library_gives(int size, int inner)
    {
        var random = new Random(size);
        var root = MatrixBuilder.FromFunc(size, size, (_, _) => random.NextDouble() - 0.5);
        var matrix = (root * root.Transpose()) + MatrixBuilder.Identity<double>(size);
        var expected = matrix.Inverse().Submatrix(inner, inner, size - inner, size - inner).Inverse();
        var front = new Front(size, inner);
        int[] all = [.. Enumerable.Range(0, size)];
        front.Add([.. all.Select(i => all[..(i + 1)].Select(j => matrix[i, j]).ToArray())], all);

        var left = front.Eliminate();

        Assert.All(left.Index(),
            row => Assert.All(row.Item.Index(), entry => Assert.Equal(expected[row.Index, entry.Index], entry.Item, 1e-9)));
    }

    private static Building Joined(int storeys, params Wall[] walls) =>
        Of(storeys, walls) with { KeepsMembersApart = false, PlanXM = 6, PlanYM = 6 };

    private static Frame Frame(double angleDeg, double xM, double yM) => new()
    {
        Place = new(null, angleDeg, xM, yM, 1, null, null, 12),
        BaysM = [12],
        Columns = [Section.Rectangle(0.5, 0.5), Section.Rectangle(0.5, 0.5)],
        Beam = Section.Rectangle(0.4, 0.6),
    };

    private static void AssertSamePeriods(Building expected, Building actual, double fraction) => Assert.All(
        BuildingModel.Of(expected).Modes.Take(3).Zip(BuildingModel.Of(actual).Modes),
        pair => AssertWithin(pair.First.PeriodS, pair.Second.PeriodS, fraction));
}
