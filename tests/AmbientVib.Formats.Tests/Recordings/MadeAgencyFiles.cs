using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

/// <summary>The made-up record's first column in the agencies' and loggers' formats, from their descriptions.</summary>
internal static class MadeAgencyFiles
{
    public static string Knet(string direction = "N-S") =>
        "Origin Time       2025/03/01 19:00:00\nStation Code      TST001\nRecord Time       2025/03/01 19:00:20\n"
        + $"Sampling Freq(Hz) 100Hz\nDuration Time(s)  3\nDir.              {direction}\nScale Factor      2(gal)/200000\nMemo.\n"
        + Fields(Column(0).Select(value => Math.Round(value * 1e5)), 8, 9, "0");

    public static string Esm() => Lines(
        "EVENT_NAME: TEST\nNETWORK: XX\nSTATION_CODE: TOWER\nDATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 20250301_100005.000\n"
        + "SAMPLING_INTERVAL_S: 0.010000\nNDATA: 300\nSTREAM: HNN\nUNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER5: ",
        row => Print(Value(row, 0)));

    public static string Smc(string kind = "2 CORRECTED ACCELEROGRAM", int floor = 6)
    {
        var (integers, reals) = (Filled(48, -32768), Filled(50, 1.7e38));
        new double[] { 2025, 60, 10, 0, 5, 0 }.CopyTo(integers, 1);
        (integers[12], integers[13], integers[15], integers[16], integers[24], reals[1]) = (90, 360, 1, Count, floor, 100);
        return $"{kind}\n*\nTOWER\n*\n*\nstation = Tower component= 360\n*\n*\n*\n*\n*\n" + Fields(integers, 8, 10, "0")
            + Fields(reals, 5, 15, "0.0000000E+00") + "| A comment\n" + Fields(Column(0), 8, 10, "0.0000E+0");
    }

    public static string CsmipV2(int number = 4, string location = "6th Floor: Center") =>
        $"Corrected accelerogram   Chan {number,2}: 360 Deg     from\n{CsmipText(number, location)}"
        + $" 300 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.6)\n{Fields(Column(0), 8, 10, "F6")}"
        + $" 300 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.7)\n{Fields(Column(1), 8, 10, "F7")}/&\n";

    public static string CsmipV1(bool hasPairs) => CsmipText(4, "6th Floor: Center") + (hasPairs
        ? Fields(Column(0).SelectMany((value, row) => new[] { row / 100.0, value }), 10, 7, "F3")
        : $"   300 Accelerogram points at 100 pts/sec in units of g.   Format: (8f9.6)\n{Fields(Column(0), 8, 9, "F6")}")
        + "/&\n";

    public static string Cosmos(bool isCounts = false)
    {
        var (integers, reals) = (Filled(100, -999), Filled(100, -999));
        new double[] { 2025, 60, 3, 1, 10, 0 }.CopyTo(integers, 39);
        (integers[0], integers[1], integers[2], integers[53], integers[54]) = (isCounts ? 0 : 2, 1, isCounts ? 50 : 4, 25, 360);
        (reals[21], reals[29], reals[41], reals[46], reals[61]) = (50, 5, 2.5, 2, 10);
        return "Corrected acceleration    (Format v01.20 with  3 text lines)\nStatn No: 02-000001 Code:NP-TOWER\n"
            + "Sta Chan   4:360 Deg (Rcrdr Chan  4) Location:6th Floor: Center\n"
            + $" 100 Integer-header values follow on  10 lines, Format= (10I8)\n{Fields(integers, 10, 8, "0")}"
            + $" 100 Real-header values follow on  20 lines, Format= (5F15.6)\n{Fields(reals, 5, 15, "F6")}"
            + "   1 Comment line(s) follow, each starting with a \"|\":\n| A comment\n"
            + "     300 acceleration pts, approx    3 secs, units=cm/sec2(04),Format=(8F10.5)\n"
            + Fields(Column(0).Select(value => isCounts ? value * 1e5 : value), 8, 10, isCounts ? "0" : "F5") + "End-of-data\n";
    }

    public static string SlistText() =>
        "TIMESERIES XX_TOWER__HNN_D, 300 samples, 100 sps, 2025-03-01T10:00:05.000000, SLIST, FLOAT, cm/s2\n"
        + Fields(Column(0), 6, 12, "F5");

    /// <summary>Two traces that follow one another.</summary>
    public static string Tspair() => string.Concat(new[] { 0, 200 }.Select(first => Lines(
        $"TIMESERIES XX_TOWER__HNN_D, {200 - (first / 2)} samples, 100 sps, "
        + $"2025-03-01T10:00:0{5 + (first / 100)}.000000, TSPAIR, FLOAT, g",
        row => $"2025-03-01T10:00:0{Time(500 + first + row)}  {Print(Value(first + row, 0))}",
        200 - (first / 2))));

    public static string SensorConnect() => Lines(
        "\nFILE_INFO\nListSeparator=,\n\nCHANNEL_INFO\nChannel,Type,SampleRate,Equation,Coefficients,Unit,UnitSymbol\n"
        + string.Concat(Enumerable.Range(1, 3).Select(number => $"7:ch{number},Timeseries,100Hz,,,G,g\n"))
        + "\nDATA_START\nTime,7:ch1,7:ch2,7:ch3",
        row => $"03/01/25 10:00:0{Time(500 + row)}0000000,{Values(row)}");

    /// <summary>A sensor of natural frequency 4.5 Hz and damping 0.7, with 1e8 counts for 1 m/s at 20 Hz.</summary>
    public static string Inventory(string channel = "EH1", string from = "2020-01-01T00:00:00Z", bool isGeophone = true) => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.1">
          <Network code="XX"><Station code="TOWER"><Channel code="{channel}" locationCode="" startDate="{from}">
            <Azimuth>120</Azimuth><Dip>0</Dip>
            <Response>
              <InstrumentSensitivity>
                <Value>1e8</Value><Frequency>20</Frequency><InputUnits><Name>{(isGeophone ? "M/S" : "M/S**2")}</Name></InputUnits>
              </InstrumentSensitivity>
              <Stage number="1"><PolesZeros>
                <PzTransferFunctionType>LAPLACE (RADIANS/SECOND)</PzTransferFunctionType>
                {(isGeophone ? Root("Zero", 0, 0) + Root("Zero", 0, 0) : "")}
                {(isGeophone ? Root("Pole", -19.792, 20.192) + Root("Pole", -19.792, -20.192) : "")}
              </PolesZeros></Stage>
            </Response>
          </Channel></Station></Network>
        </FDSNStationXML>
        """;

    public static byte[] Tarred(params (string Name, byte[] Bytes)[] entries)
    {
        using var stream = new MemoryStream();
        using (var tar = new TarWriter(stream, leaveOpen: true))
        {
            foreach (var (name, bytes) in entries)
            {
                tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
                {
                    DataStream = new MemoryStream(bytes),
                    ModificationTime = DateTimeOffset.UnixEpoch,
                });
            }
        }

        return stream.ToArray();
    }

    public static byte[] Gzipped(byte[] bytes)
    {
        using var stream = new MemoryStream();
        using (var gzip = new GZipStream(stream, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return stream.ToArray();
    }

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static string Root(string kind, double real, double imaginary) =>
        $"<{kind}><Real>{Print(real)}</Real><Imaginary>{Print(imaginary)}</Imaginary></{kind}>";

    private static string CsmipText(int number, string location) =>
        "Uncorrected Accelerogram Data\n\n\n12345-T-1     Start time:  3/ 1/25, 02:00:05.0 PST\nStation No. 12345\nTower\n"
        + $"Chan {number,2}: 360 Deg       Location: {location}\n\n\n\nNo. of Points =   300\n"
        + "Units of Uncor Acc are sec and g/10.\n\n"
        + Fields(Filled(100, -999), 16, 5, "0") + Fields(Filled(50, -999), 8, 10, "F3");

    private static double[] Filled(int count, double value) => [.. Enumerable.Repeat(value, count)];

    private static string Fields(IEnumerable<double> values, int across, int width, string format) => string.Concat(
        values.Chunk(across).Select(row => $"{string.Concat(row.Select(value => Print(value, format).PadLeft(width)))}\n"));
}
