using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Simulation;

/// <summary>Breaks and repairs things.</summary>
public static class FaultInjector
{
    public static void Set(World world, Fault fault, bool present)
    {
        if (FaultReader.IsOfTrain(fault.Kind))
        {
            SetOnTrain(world.Train(fault.Train!), fault.Kind, present);
            return;
        }

        foreach (BenchBoard board in world.Boards.Where(board => board.Plan.Name == fault.Board && (fault.Train is null || board.Train?.Plan.Name == fault.Train)))
        {
            if (FaultReader.IsOfTrack(fault.Kind))
            {
                TrackFaults.Set(world, board, fault, present);
            }
            else if (fault.Kind == FaultKind.BoosterOff)
            {
                world.Trackside.Booster.On = !present;
            }
            else if (fault.Kind == FaultKind.ResetOverTrain)
            {
                board.PressReset(present ? world.Now : -Time.Second);
            }
            else if (fault.Kind is FaultKind.TelegramDamaged or FaultKind.TelegramRepeated)
            {
                TelegramFaults.Set(world, board, fault.Kind, present);
            }
            else if (fault.Kind == FaultKind.LinkDamaged)
            {
                board.Harness.Output(PinNames.Transmit(PinNames.LinePort)).Damage = present ? new FrozenFrames() : null;
            }
            else if (fault.Target is { } target)
            {
                SetOnPart(world, board, fault, target, present);
            }
            else if (fault.Kind is FaultKind.MainsLost or FaultKind.MainsMissingEdge or FaultKind.MainsDoubleEdge)
            {
                SetOnMains(board, fault.Kind, Math.Max(world.Now, board.Chip.Now), present);
            }
            else if (board.DueSeconds is { } due)
            {
                // Switching the board on would undo the fault, so the fault waits for it.
                world.At(due, () => SetOnChip(board, fault with { AtSeconds = Math.Min(due, fault.UntilSeconds) }, world.Now, present));
            }
            else
            {
                SetOnChip(board, fault, world.Now, present);
            }
        }
    }

    private static void SetOnTrain(Train train, FaultKind kind, bool present)
    {
        switch (kind)
        {
            case FaultKind.HeadSignalLost: train.Antennas.HeadFailed = present; break;
            case FaultKind.TailSignalLost: train.Antennas.TailFailed = present; break;
            default: train.DroppedOut = present; break;
        }
    }

    private static void SetOnPart(World world, BenchBoard board, Fault fault, string target, bool present)
    {
        DetectorEquipment Detectors() => board.Equipment.OfType<DetectorEquipment>().Single(equipment => equipment.Has(target));
        switch (fault.Kind)
        {
            case FaultKind.DeadDetector: Detectors().Detector(target).Dead = present; break;
            case FaultKind.StuckDetector: Detectors().Detector(target).StuckOn = present; break;
            case FaultKind.InputStuck: board.Harness.Input(target).StuckVolts = present ? fault.Volts : null; break;
            case FaultKind.PulsesLost: board.Harness.Counted(target).Cut = present; break;
            case FaultKind.Welded: board.Output(target).Weld(present); break;
            case FaultKind.DeadRelay: board.Output(target).Dead = present; break;
            case FaultKind.PointsJammed: world.Pointwork[target].Jammed = present; break;
            case FaultKind.ContactStuckClosed or FaultKind.ContactStuckOpen:
                board.Equipment.OfType<SignalEquipment>().Single().Stick(target, present ? fault.Kind == FaultKind.ContactStuckClosed : null);
                break;
            case FaultKind.PinStuckLow or FaultKind.PinStuckHigh:
                board.Harness.Output(target).Stick(Math.Max(world.Now, board.Chip.Now), present ? fault.Kind == FaultKind.PinStuckHigh : null);
                break;
            case FaultKind.Shorted:
                Shorts.Set(board.Harness, board.Plan.Pins, (target, fault.To!), Math.Max(world.Now, board.Chip.Now), present);
                board.Chip.ForgetEdges();
                break;
            default:
                foreach (Detector detector in Detectors().OnSameLoop(target))
                {
                    detector.Noise = present ? world.NewRandom() : null;
                }

                break;
        }
    }

    private static void SetOnMains(BenchBoard board, FaultKind kind, long at, bool present)
    {
        switch (kind, present)
        {
            case (FaultKind.MainsLost, true): board.Mains!.Lose(at); break;
            case (FaultKind.MainsLost, false): board.Mains!.Restore(at); break;
            case (FaultKind.MainsMissingEdge, true): board.Mains!.MissEdge(at); break;
            case (FaultKind.MainsDoubleEdge, true): board.Mains!.DoubleEdge(at); break;
        }

        board.Chip.ForgetEdges();
    }

    private static void SetOnChip(BenchBoard board, Fault fault, long now, bool present)
    {
        switch (fault.Kind, present)
        {
            case (FaultKind.Hang, true): board.Chip.Hang(); break;
            case (FaultKind.Exception, true): board.Chip.ThrowInFirmware(); break;
            case (FaultKind.Overrun, true): board.Chip.Stall(Time.FromSeconds(fault.UntilSeconds - fault.AtSeconds)); break;
            case (FaultKind.PowerOff, true): board.Chip.PowerOff(now); break;
            case (FaultKind.Overrun or FaultKind.Reboot, false): break;
            default:
                // Everything else starts, or is repaired, by a restart.
                StoreConfiguration(board, present ? fault.Kind : null);
                board.PowerOn(now);
                break;
        }
    }

    private static void StoreConfiguration(BenchBoard board, FaultKind? damage)
    {
        byte[] bytes = board.Plan.Configuration();
        switch (damage)
        {
            case FaultKind.Reboot: return;
            case FaultKind.ConfigurationMissing: board.Chip.Drive.Remove(BoardSettings.Path); return;
            case FaultKind.ConfigurationTruncated: bytes = bytes[..(bytes.Length / 2)]; break;
            case FaultKind.ConfigurationCorrupt: bytes[bytes.Length / 2] ^= 0x04; break;
            case FaultKind.ConfigurationNewer: bytes = new SettingsFile('B', BoardSettings.Version + 1).Encode(board.Plan.Settings); break;
        }

        board.Chip.Drive[BoardSettings.Path] = bytes;
    }
}
