using System.Diagnostics;

namespace AmbientVib.Acquisition.Sessions;

/// <summary>The computer's date, read once and carried forward by its monotonic timer.</summary>
internal sealed class SystemClock : IRecorderClock
{
    private readonly double startS = (DateTimeOffset.UtcNow - DateTimeOffset.UnixEpoch).TotalSeconds;
    private readonly long startTimestamp = Stopwatch.GetTimestamp();

    public double NowS => startS + Stopwatch.GetElapsedTime(startTimestamp).TotalSeconds;

    public void Wait(double seconds) => Thread.Sleep(TimeSpan.FromSeconds(seconds));
}
