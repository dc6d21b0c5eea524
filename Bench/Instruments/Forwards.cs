using System.Runtime.CompilerServices;
using Wayside.Bench.Instruments;
using Wayside.Bench.Instruments.Serial;

// Programs that were built against a release look for these types here.
[assembly: TypeForwardedTo(typeof(BoardListener))]
[assembly: TypeForwardedTo(typeof(EquipmentException))]
[assembly: TypeForwardedTo(typeof(IByteLine))]
[assembly: TypeForwardedTo(typeof(PseudoTerminal))]
[assembly: TypeForwardedTo(typeof(SerialLine))]
[assembly: TypeForwardedTo(typeof(VirtualCable))]
