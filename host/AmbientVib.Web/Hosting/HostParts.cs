using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace AmbientVib.Web.Hosting;

/// <summary>The framework would keep its keys in the user's home folder, and nothing may be written outside the survey.</summary>
internal sealed class KeysInMemory : IXmlRepository
{
    private readonly ConcurrentQueue<XElement> keys = new();

    public IReadOnlyCollection<XElement> GetAllElements() => [.. keys];

    public void StoreElement(XElement element, string friendlyName) => keys.Enqueue(element);
}

/// <summary>Leaves Ctrl-C to the command line, which stops the server once any recording is safe.</summary>
internal sealed class CallersLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}

/// <summary>Prints the server's own faults, and none of its chatter.</summary>
internal sealed class FaultLog(TextWriter writer) : ILoggerProvider, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        // A tab or a server that closes in the middle of a drawing is no fault.
        var isClosing = exception is Microsoft.JSInterop.JSDisconnectedException or OperationCanceledException
            or ObjectDisposedException { ObjectName: nameof(IServiceProvider) };
        if (IsEnabled(logLevel) && !isClosing && eventId.Name != "ApplicationNeverCompleted")
            writer.WriteLine($"ambientvib: {formatter(state, exception)} {exception}");
    }

    public void Dispose() => writer.Flush();
}
