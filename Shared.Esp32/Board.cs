using System;
using System.Collections;
using System.Device.Adc;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Esp32.Pins;
using Wayside.Esp32.Reporting;
using Wayside.Esp32.Storage;
using Wayside.Esp32.TrackCircuits;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;
using Wayside.Signalling.Mains;
using Wayside.Signalling.Supervision;

namespace Wayside.Esp32
{
    /// <summary>Adds one firmware's own jobs to a board.</summary>
    public delegate void Equip(Board board);

    /// <summary>What both firmwares have in common. Its cycle scans the inputs, runs the firmware's jobs and drives the relays.</summary>
    public sealed class Board
    {
        // A longer scan might not fit between two appointments.
        private const int MostInputsInOneRun = 10;

        private readonly ArrayList _jobs = new();
        private readonly InputScanner _scanner;
        private readonly ArrayList _errands = new();
        private Pacer _pacer;
        private long _complainAt;

        private Board(BoardSettings settings)
        {
            Settings = settings;
            CycleMicroseconds = settings.CycleMicroseconds;
            Supervisor = new BoardSupervisor(settings, Levels);
            Relays = new RelayDriver(Chip, settings, Supervisor, Reports);
            Bus = new AddressBus(Chip.OpenRawOutputs(settings.Inputs.AddressPins));
            _scanner = new InputScanner(Chip, settings.Inputs, CycleMicroseconds, Levels, Bus);

            // A vehicle that only finds its position scans no input.
            AdcChannel anyChannel = _scanner.AnyChannel ?? (settings.DelayLine == null ? null : Chip.OpenAdc(settings.DelayLine.PinA));
            new CostProbe(Costs).Print(anyChannel, Bus.HarmlessOutput);
            Delay = new Delay(Costs);
            Collector = new Collector(this);
            LoopReporter = new LoopReporter(Times, Reports);
            AdcCheck adcCheck = new(settings, _scanner, Reports);
            Adc = adcCheck.Measure();
            _scanner.Use(Adc);
            if (adcCheck.Refused)
            {
                Supervisor.RefuseReferences();
                _jobs.Add(adcCheck);
            }

            if (settings.ContactFeedPin != SettingsCodec.NoPin)
            {
                _scanner.Feed = new ContactFeed(Chip.OpenOutput(settings.ContactFeedPin), Contacts);
            }

            if (settings.MainsPin != SettingsCodec.NoPin)
            {
                Mains = new MainsInput(Chip, settings.MainsPin, Reports, Costs, Times);
                MainsClock = Mains.Clock;
                Add(Mains.Reporter);
            }

            Sections = new SectionTexts(settings.Sections);
            Commands = settings.CommandPins.Length == 0 ? null : new CommandConsole(this, new Enquiries(this, _scanner));
            if (Commands != null)
            {
                Add(Commands);
            }

            _jobs.Add(_scanner);
        }

        public BoardSettings Settings { get; }

        public Chip Chip { get; } = new();

        /// <summary>This chip's line. If the board refused what it measured, this is the assumed one and no relay picks up.</summary>
        public AdcLine Adc { get; }

        public InputLevels Levels { get; } = new();

        public KeyedContacts Contacts { get; } = new();

        public Costs Costs { get; } = new();

        public ReportQueue Reports { get; } = new();

        public BoardSupervisor Supervisor { get; }

        public RelayDriver Relays { get; }

        /// <summary>Null on a board with no mains input.</summary>
        public MainsInput Mains { get; }

        public SectionTexts Sections { get; }

        /// <summary>Null on a board with no command port.</summary>
        public CommandConsole Commands { get; }

        /// <summary>An errand that does not wait for its turn, because someone is waiting for its answer.</summary>
        public Errand Impatient { get; set; }

        public int CycleMicroseconds { get; set; }

        /// <summary>Zero, or how long a system's own margins allow the cycle to become on a slow board.</summary>
        public int LongestCycleMicroseconds { get; set; }

        /// <summary>The line to print if the cycle cannot keep its pace.</summary>
        public string SlowCycleText { get; set; } = "too-slow cycle: list fewer sections on this board, or remove command_port";

        internal readonly LoopTimes Times = new();
        internal readonly Delay Delay;
        internal readonly Collector Collector;
        internal readonly AddressBus Bus;
        internal readonly LoopReporter LoopReporter;

        /// <summary>The clock of the mains input or of an audio converter, or null.</summary>
        internal MainsClock MainsClock;

        /// <summary>The scanner that <see cref="Scan"/> added, or null.</summary>
        internal InputScanner SystemScanner;

        /// <summary>Sets the board up from its stored configuration. Without a usable one, the loop only says why.</summary>
        public static Scheduler Start(bool onBoard, Equip equip)
        {
            WiFi.SwitchOff();
            try
            {
                BoardSettings settings = new();
                BoardSettings.File().Decode(InternalDrive.Read(BoardSettings.Path), settings);
                if (settings.OnBoard != onBoard)
                {
                    throw new ConfigurationException("for the other firmware");
                }

                Console.WriteLine("board " + settings.Name);
                Board board = new(settings);
                equip(board);
                return board.Schedule();
            }
            catch (ConfigurationException error)
            {
                ReportQueue reports = new();
                Job[] jobs = { new Complaint("halted: configuration " + BoardSettings.Path + " is " + error.Message, reports) };
                return new Scheduler(jobs, Complaint.IntervalMicroseconds, reports);
            }
        }

        /// <summary>The whole of a firmware's Main.</summary>
        public static void RunForever(Scheduler scheduler)
        {
            try
            {
                while (true)
                {
                    scheduler.Step();
                }
            }
            catch (Exception error)
            {
                // There is no retry: with the loop gone the pumps stop and every relay drops.
                Console.WriteLine("halted: " + error.ToString());
            }
        }

        public void Add(Job job) => _jobs.Add(job);

        public void Add(Errand errand) => _errands.Add(errand);

        /// <summary>Adds a job that scans a system's own inputs, for which one mask of the board's has no room.</summary>
        public void Scan(InputSettings inputs, InputLevels levels)
        {
            SystemScanner = new InputScanner(Chip, inputs, Settings.CycleMicroseconds, levels, Bus);
            SystemScanner.Use(Adc);
            _jobs.Add(SystemScanner);
        }

        /// <param name="readsPerRun">How many inputs to scan in one step.</param>
        public void Pace(Pacer pacer, int readsPerRun)
        {
            _pacer = pacer;
            _scanner.ReadsPerRun = readsPerRun;
        }

        /// <summary>Prints a line "too-slow CAUSE: CURE", but not more often than every few seconds.</summary>
        public void ReportTooSlow(long now, string text)
        {
            if (now >= _complainAt)
            {
                _complainAt = now + Complaint.IntervalMicroseconds;
                Reports.Post(text);
            }
        }

        // The outputs come last.
        private CycleErrand MakeCycle()
        {
            OutputRegister register = Settings.Register == null ? null : new OutputRegister(this, InputLevels.Bands(Adc));
            if (register != null && Settings.TrackCircuits != null)
            {
                VetoedOutputs outputs = new(this, register);
                _jobs.Add(outputs);
                return new VetoedCycle(Jobs(), CycleMicroseconds, Relays, outputs);
            }

            _jobs.Add(Relays);
            if (register != null)
            {
                _jobs.Add(register);
            }

            return new CycleErrand(Jobs(), CycleMicroseconds);
        }

        private Job[] Jobs()
        {
            Job[] jobs = new Job[_jobs.Count];
            _jobs.CopyTo(jobs, 0);
            return jobs;
        }

        private Scheduler Schedule()
        {
            bool plain = _pacer == null && MainsClock == null;
            CycleErrand cycle = MakeCycle();
            cycle.InOneRun = (_pacer == null && Mains == null) || (Settings.RelayPins.Length == 0 && _scanner.Count <= MostInputsInOneRun);
            cycle.LongestPeriodMicroseconds = LongestCycleMicroseconds;
            if (Settings.Block != null || Settings.Occupancy != null)
            {
                // The key changes after a scan that may fill most of the cycle, and the detectors follow in the rest.
                cycle.ShortestEighths = 7;
            }

            _scanner.ReadsPerRun = cycle.InOneRun ? InputSettings.MostInputs : _scanner.ReadsPerRun;
            Supervisor.ExpectCycles(CycleMicroseconds, LongestCycleMicroseconds);

            Scheduler scheduler = new(cycle, Reports, Times)
            {
                Pacer = _pacer ?? new Pacer(),
                Impatient = Impatient,
                Mains = Mains,
                Relays = plain ? null : Relays,
                Collector = Collector,
            };
            if (Impatient != null)
            {
                Add(Impatient);
            }

            Add(LoopReporter);
            Add(new LoopTuner(this, scheduler, cycle));
            foreach (Errand errand in _errands)
            {
                scheduler.Add(errand);
            }

            Times.WorstYield = Costs.Yield / 1_000;
            Times.WorstCollection = Costs.Collection / 1_000;
            Collector.EndSetUp();
            return scheduler;
        }
    }
}
