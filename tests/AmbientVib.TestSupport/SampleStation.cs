namespace AmbientVib.TestSupport;

public static class SampleStation
{
    /// <summary>StationXML for the channel XX.ROOF..BN1, whose name alone gives no direction.</summary>
    public static string Xml(int azimuthDeg) => $"""
        <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.1">
          <Network code="XX"><Station code="ROOF">
            <Channel code="BN1" locationCode=""><Azimuth>{azimuthDeg}</Azimuth><Dip>0</Dip></Channel>
          </Station></Network>
        </FDSNStationXML>
        """;
}
