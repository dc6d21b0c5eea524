namespace Wayside.Bench.Instruments;

/// <summary>A generator or a serial port has let the run down. The message is for the user.</summary>
public sealed class EquipmentException(string message) : Exception(message);
