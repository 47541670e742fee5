namespace AmbientVib.Messages;

/// <summary>An exception that stands for bad input.</summary>
internal interface IHasFinding
{
    /// <summary>The fault, with its file and place as the subject.</summary>
    Finding Finding { get; }
}
