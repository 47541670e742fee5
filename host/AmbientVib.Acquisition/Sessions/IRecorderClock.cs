namespace AmbientVib.Acquisition.Sessions;

/// <summary>The recorder's only source of time, so that a simulation can run it faster than life.</summary>
internal interface IRecorderClock
{
    /// <summary>UTC in seconds since 1970. It never steps, whatever is done to the computer's clock.</summary>
    double NowS { get; }

    void Wait(double seconds);
}
