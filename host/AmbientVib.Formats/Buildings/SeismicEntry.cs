using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Formats.Buildings;

/// <summary>The table [seismic].</summary>
internal static class SeismicEntry
{
    /// <summary>The longest on ASCE 7's maps, which gives the greatest forces.</summary>
    private const double DefaultLongPeriodS = 16;

    private static readonly string[] SharedKeys =
    [
        "code", "response_factor", "response_factor_x", "response_factor_y", "deflection_factor", "deflection_factor_x",
        "deflection_factor_y", "overstrength_factor", "importance_factor", "beam_column_ratio",
    ];

    private static readonly Dictionary<string, string[]> KeysByCode = new()
    {
        ["kds-41-17-00"] = ["ground_acceleration_g", "zone_factor", "site_class", "bedrock_depth_m", "shear_wave_speed_m_per_s"],
        ["asce-7"] = ["sds_g", "sd1_g", "s1_g", "long_period_s"],
        ["eurocode-8"] = ["ground_acceleration_g", "ground_type"],
        ["table"] = ["spectrum_file"],
    };

    private static readonly string[] TableKeys = ["period_s", "acceleration_g"];

    /// <summary>Below gravity in m/s2, which is the likely slip.</summary>
    private static readonly NumberRange SpectralG = new(1e-4, 6);

    private static readonly NumberRange Reduction = new(1, 10);

    private static readonly NumberRange GroundG = new(0.001, 1);

    public static SeismicInput Read(KeyTable? table, TableSource tables)
    {
        if (table is null)
            return new();
        table.RefuseUnknown([.. SharedKeys, .. KeysByCode.Values.SelectMany(keys => keys)], BuildingEntry.Keys);
        var code = table.Choice("code", [.. KeysByCode.Keys])
            ?? throw table.Error("code", Finding.Serious("seismic-code-missing", ("codes", KeysByCode.Keys.ToList())));
        if (KeysByCode.Values.SelectMany(keys => keys).Except(KeysByCode[code]).FirstOrDefault(table.Has) is { } foreign)
        {
            throw table.Error(
                foreign, Finding.Serious("seismic-key-foreign", ("key", foreign), ("code", code), ("keys", KeysByCode[code])));
        }

        return new()
        {
            Spectrum = SpectrumOf(code, table, tables) with
            {
                ResponseFactor = table.Number("response_factor", Reduction) ?? 1,
                ImportanceFactor = table.Number("importance_factor", NumberRange.Between(0.5, 2)) ?? 1,
            },
            ResponseFactors = ByDirection(table, "response_factor"),
            DeflectionFactors = ByDirection(table, "deflection_factor"),
            OverstrengthFactor = table.Number("overstrength_factor", NumberRange.Between(1, 5)),
            HasImportanceFactor = table.Has("importance_factor"),
            BeamColumnRatio = table.Number("beam_column_ratio", NumberRange.Between(0, 1000)),
        };
    }

    private static DirectionalFactor ByDirection(KeyTable table, string key) => new(
        table.Number($"{key}_x", Reduction) ?? table.Number(key, Reduction),
        table.Number($"{key}_y", Reduction) ?? table.Number(key, Reduction));

    private static KdsSpectrum KdsOf(KeyTable table)
    {
        var zoneFactor = table.Number("zone_factor", NumberRange.Between(0.05, 0.15));
        var groundG = table.Number("ground_acceleration_g", GroundG) ?? (KdsSpectrum.HazardFactor * zoneFactor)
            ?? throw table.Missing("ground_acceleration_g");
        var site = new KdsSite(
            table.Choice("site_class", KdsSite.Classes) ?? throw table.Missing("site_class"),
            table.Number("bedrock_depth_m", NumberRange.Between(0, 1000)),
            table.Number("shear_wave_speed_m_per_s", NumberRange.Between(10, 5000)));
        return new(groundG, site) { ZoneFactor = zoneFactor };
    }

    private static DesignSpectrum SpectrumOf(string code, KeyTable table, TableSource tables) => code switch
    {
        "kds-41-17-00" => KdsOf(table),
        "asce-7" => new AsceSpectrum(
            table.Required("sds_g", SpectralG),
            table.Required("sd1_g", SpectralG),
            table.Number("long_period_s", NumberRange.Between(1, 20)) ?? DefaultLongPeriodS)
        {
            S1G = table.Number("s1_g", SpectralG),
        },
        "eurocode-8" => new EurocodeSpectrum(
            table.Required("ground_acceleration_g", GroundG),
            table.Choice("ground_type", EurocodeSpectrum.GroundTypes) ?? throw table.Missing("ground_type")),
        _ => Tabulated(Schedule.Named(table, "spectrum_file", TableKeys, tables) ?? throw table.Missing("spectrum_file")),
    };

    private static TableSpectrum Tabulated(IReadOnlyList<KeyTable> rows)
    {
        var periodsS = rows.Select(row => row.Required("period_s", NumberRange.Between(0, 100))).ToList();
        if (rows.Count < 2)
            throw rows[0].Error("period_s", Finding.Serious("spectrum-one-point"));
        for (var i = 1; i < rows.Count; i++)
        {
            if (periodsS[i] <= periodsS[i - 1])
            {
                throw rows[i].Error(
                    "period_s", Finding.Serious("spectrum-unsorted"));
            }
        }

        return new(periodsS, [.. rows.Select(row => row.Required("acceleration_g", SpectralG))]);
    }
}
