using AmbientVib.Formats.Buildings;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Design;

namespace AmbientVib.UseCases.Tests.Design;

public class CodeRuleTests
{
    private const string Block = """
        height_m = 30
        storeys = 10
        storey_mass_t = 200
        elastic_modulus_gpa = 25
        plan_x_m = 12
        plan_y_m = 8
        walls = [
          { length_m = 4, thickness_m = 0.2, x_m = 0, y_m = 4 }, { length_m = 4, thickness_m = 0.2, x_m = 0, y_m = -4 },
          { length_m = 4, thickness_m = 0.2, angle_deg = 90, x_m = 6, y_m = 0 },
          { length_m = 4, thickness_m = 0.2, angle_deg = 90, x_m = -6, y_m = 0 },
        ]

        """;

    private const string Kds = "[seismic]\ncode = \"kds-41-17-00\"\n";
    private const string Site = $"{Kds}zone_factor = 0.11\nsite_class = \"S4\"\nresponse_factor = 4\nimportance_factor = 1.2\n";

    [Theory]
    [InlineData("", "", "code", true)]
    [InlineData("slab_thickness_m = 0.2\ncoupling = \"none\"\n", "", "code", true)]
    [InlineData("", "[measured]\nambient_period_x_s = 0.6\n", "measured", true)]
    [InlineData("slab_thickness_m = 0.2\n", "", "model", false)]
    public void Walls_that_no_slab_couples_leave_the_force_to_the_code_period(
        string head, string tail, string source, bool isDoubted)
    {
        var result = Demand(head + Block + Site + tail);

        Assert.Equal(source, result.Directions[0].Governing.Source);
        Assert.Equal(isDoubted, result.Findings.Any(finding => finding.Code == "model-period-too-long"));
    }

    [Theory]
    [InlineData("site_class = \"S4\"", 1.4, 2.0)]
    [InlineData("site_class = \"S4\"\nbedrock_depth_m = 30\nshear_wave_speed_m_per_s = 400", 1.4, 0.8 * 2.0)]
    [InlineData("site_class = \"S4\"\nbedrock_depth_m = 30\nshear_wave_speed_m_per_s = 300", 1.4, 2.0)]
    [InlineData("site_class = \"S5\"", 1.1 * 1.3, 1.1 * 2.7)]
    [InlineData("site_class = \"S5\"\nbedrock_depth_m = 30", 1.3, 2.7)]
    public void The_Korean_site_factors_are_adjusted_for_the_bedrock(string site, double fa, double fv)
    {
        var spectrum =
            (KdsSpectrum)BuildingFile.Parse($"height_m = 9\n{Kds}ground_acceleration_g = 0.2\n{site}").Seismic.Spectrum;

        Assert.Equal(0.2 * 2.5 * fa * 2 / 3, spectrum.SdsG, 1e-12);
        Assert.Equal(0.2 * fv * 2 / 3, spectrum.Sd1G, 1e-12);
    }

    [Theory]
    [InlineData("ground_acceleration_g = 0.11", "ground-acceleration-too-low")]
    [InlineData("ground_acceleration_g = 0.14", "ground-acceleration-zone-two")]
    [InlineData("ground_acceleration_g = 0.17\nzone_factor = 0.11", "ground-acceleration-too-low")]
    [InlineData("ground_acceleration_g = 0.176\nzone_factor = 0.11", null)]
    [InlineData("zone_factor = 0.07", null)]
    public void A_zone_factor_in_place_of_S_is_found(string keys, string? code)
    {
        var codes = Demand($"{Block}{Kds}site_class = \"S4\"\n{keys}").Findings.Select(finding => finding.Code);

        Assert.Equal(code, codes.SingleOrDefault(each => each.StartsWith("ground-acceleration", StringComparison.Ordinal)));
    }

    [Fact]
    public void Each_direction_takes_its_own_system_and_R_and_infill_shortens_the_frames_period()
    {
        var result = Demand($"system = \"rc-wall\"\nsystem_y = \"rc-frame\"\ninfill = true\n{Block}{Site}response_factor_y = 5");
        var (x, y) = (result.Directions[0].Governing, result.Directions[1].Governing);
        var (weightN, sd1G) = (2e6 * 9.80665, 0.22 * 1.96 * 2 / 3);

        Assert.Equal(2.0 / 3 * 0.0466 * Math.Pow(30, 0.9), y.PeriodS, 1e-12);
        Assert.Equal(weightN * sd1G * 1.2 / (4 * 0.0488 * Math.Pow(30, 0.75)), x.ShearN, 1e-3);
        Assert.Equal(weightN * sd1G * 1.2 / (5 * y.PeriodS), y.ShearN, 1e-3);
    }

    [Fact]
    public void Spectrum_analysis_is_scaled_up_to_85_per_cent_of_the_static_base_shear()
    {
        var demand = Demand(Block + Site).Directions[0];

        Assert.True(demand.CqcScale > 1);
        Assert.Equal(0.85 * demand.Governing.ShearN, demand.CqcScale * demand.SpectrumAnalysis.CqcShearsN[0], 1e-3);
    }

    [Fact]
    public void A_shear_buildings_drift_is_its_shear_over_its_stiffness_and_its_moment_the_forces_times_their_heights()
    {
        const string springs = "height_m = 6\nstoreys = 2\nstorey_mass_t = 100\n"
            + "walls = [{ length_m = 3, thickness_m = 0.2, storey_stiffness_kn_per_m = 1e6 }]\n";

        var demand = Demand($"{springs}{Site}deflection_factor = 3").Directions[0];

        var shearN = demand.Governing.ShearN;
        Assert.Equal(3 * shearN / 1e9 / 1.2 / 3, demand.DriftRatio(demand.Drifts[0]), 1e-12);
        Assert.Equal(shearN * ((3.0 / 3) + (6.0 * 2 / 3)), demand.OverturningNm[0], 1e-3);
    }

    /// <summary>Bentley's STAAD verification example "IBC 2000 Static Seismic".</summary>
    [Fact]
    public void The_minimum_near_a_fault_gives_STAADs_base_shear() =>
        Assert.Equal(
            173.3, 800 * new AsceSpectrum(0.06, 1.36, 8) { S1G = 1.3, ResponseFactor = 3 }.Coefficient(0.701, 4).Value, 0.05);

    [Fact]
    public void The_piloti_frames_take_the_special_load_and_the_walls_above_do_not()
    {
        var result = DemandResult.Of(new(BuildingSource.Read(Repository.File("examples/piloti-house.toml"))));

        Assert.All(
            result.Directions[0].LoadCases[0].Shares.Shears, shear =>
                Assert.Equal(shear.Storey == 1 ? 2.5 : null, shear.OverstrengthFactor));
    }

    [Theory]
    [InlineData(Site)]
    [InlineData($"{Kds}zone_factor = 0.07\nsite_class = \"S5\"\n[measured]\nambient_period_x_s = 1.4")]
    [InlineData("[seismic]\ncode = \"asce-7\"\nsds_g = 1\nsd1_g = 0.6\ns1_g = 0.7\nresponse_factor = 5")]
    [InlineData("[seismic]\ncode = \"eurocode-8\"\nground_acceleration_g = 0.2\nground_type = \"B\"\nresponse_factor = 3")]
    public void Every_line_of_the_calculation_comes_out_on_a_calculator(string seismic)
    {
        var result = Demand(Block + seismic);
        var steps = result.Basis.Spectrum.SiteSteps().Concat(DemandCalculation.Steps(result, result.Directions[0]))
            .Where(step => step.Numbers.Length > 0).ToList();

        Assert.True(steps.Count >= 10);
        Assert.All(steps, step => Assert.Equal(step.Value, Calculator.Evaluate(step.Numbers), 5e-4 * step.Value));
    }

    private static DemandResult Demand(string text) => DemandResult.Of(new(new(BuildingFile.Parse(text), [])));
}
