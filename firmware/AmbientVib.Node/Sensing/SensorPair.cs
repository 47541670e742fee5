using AmbientVib.Node.Contract;

namespace AmbientVib.Node.Sensing
{
    /// <summary>The node's two places for a sensor, which share one rate code and one range code.</summary>
    internal sealed class SensorPair
    {
        public const int DefaultMode = (Wire.NarrowestRangeCode << 4) | Wire.DefaultRateCode;

        public SensorPair(Sensor first, Sensor second) => All = new[] { first, second };

        public Sensor[] All { get; }

        public int Mode => All[0].Mode;

        /// <summary>Both codes in one byte, as frames carry them.</summary>
        public static int ModeOf(int rateCode, int rangeCode) => (rangeCode << 4) | rateCode;

        public void Configure(int mode)
        {
            foreach (var sensor in All)
                sensor.Configure(mode);
        }

        /// <summary>Whether every fitted sensor keeps its samples through a pause of the node.</summary>
        public bool Outlasts(int pauseUs, int rateCode)
        {
            foreach (var sensor in All)
            {
                var driver = sensor.Driver;
                if (sensor.State != SensorState.Absent && driver.BufferedSamples * driver.Spec.PeriodUs(rateCode) < pauseUs)
                    return false;
            }

            return true;
        }
    }
}
