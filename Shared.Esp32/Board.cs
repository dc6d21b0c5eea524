using System;
using System.Collections;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Esp32.Pins;
using Wayside.Esp32.Reporting;
using Wayside.Esp32.Storage;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Esp32
{
    /// <summary>Adds one firmware's own jobs to a board.</summary>
    public delegate void Equip(Board board);

    /// <summary>What both firmwares have in common. Its cycle scans the inputs, runs the firmware's jobs and drives the relays.</summary>
    public sealed class Board
    {
        private readonly ArrayList _jobs = new();
        private readonly InputScanner _scanner;
        private Pacer _pacer;
        private Errand _firstErrand;
        private Errand _lastErrand;

        private Board(BoardSettings settings)
        {
            Settings = settings;
            CycleMicroseconds = settings.CycleMicroseconds;
            Supervisor = new BoardSupervisor(settings, Levels);
            Relays = new RelayDriver(Chip, settings, Supervisor, Reports);
            Bus = new AddressBus(Chip.OpenRawOutputs(settings.Inputs.AddressPins));
            _scanner = new InputScanner(Chip, settings, Levels, Bus);

            // A vehicle that only finds its position scans no input, but times its samples by the ADC's cost.
            new CostProbe(Costs).Print(_scanner.AnyChannel ?? (settings.DelayLine == null ? null : Chip.OpenAdc(settings.DelayLine.PinA)), Bus.HarmlessOutput);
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
                Mains = new MainsInput(Chip, settings.MainsPin, Reports, Costs);
            }

            Sections = new SectionTexts(settings.Sections);
            Commands = settings.CommandPins.Length == 0 ? null : new CommandConsole(this, new Enquiries(this, _scanner));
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

        /// <summary>An errand that comes before all others, and does not wait for the end of a line on the console.</summary>
        public Errand Impatient { get; set; }

        /// <summary>A system whose own margins allow it may lengthen the cycle on a slow board.</summary>
        public int CycleMicroseconds { get; set; }

        internal AddressBus Bus { get; }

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

        /// <summary>Errands take precedence in the order in which they are added.</summary>
        public void Add(Errand errand)
        {
            _lastErrand = _lastErrand == null ? _firstErrand = errand : _lastErrand.Next = errand;
        }

        /// <param name="readsPerRun">How many inputs there is time to scan between two of its runs.</param>
        public void Pace(Pacer pacer, int readsPerRun)
        {
            _pacer = pacer;
            _scanner.ReadsPerRun = readsPerRun;
        }

        private Scheduler Schedule()
        {
            _jobs.Add(Relays);
            if (Mains != null)
            {
                Add(Mains.Reporter);
            }

            if (Commands != null)
            {
                Add(Commands);
            }

            if (Impatient != null)
            {
                Impatient.Next = _firstErrand;
            }

            Job[] jobs = new Job[_jobs.Count];
            _jobs.CopyTo(jobs, 0);
            Scheduler scheduler = new(jobs, CycleMicroseconds, Reports);
            scheduler.Equip(_pacer, Impatient ?? _firstErrand, Impatient, Mains, Costs, Chip.MakesGarbage);

            // Set-up leaves garbage, and a board that allocates nothing more is never collected again.
            nanoFramework.Runtime.Native.GC.Run(true);
            return scheduler;
        }
    }
}
