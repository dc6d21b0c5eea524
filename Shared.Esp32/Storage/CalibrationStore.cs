using Wayside.Signalling.Configuration;

namespace Wayside.Esp32.Storage
{
    /// <summary>Keeps a calibration in two files and always replaces the older, so a power cut during a write leaves the last one whole.</summary>
    public sealed class CalibrationStore
    {
        private readonly StoredCalibration _wanted;
        private bool _firstIsNewer;

        public CalibrationStore(string system, string[] sections, int count)
        {
            _wanted = new StoredCalibration { System = system, Sections = sections, Values = new int[count] };
            StoredCalibration first = Load(StoredCalibration.FirstPath);
            StoredCalibration second = Load(StoredCalibration.SecondPath);
            _firstIsNewer = first != null && (second == null || first.Generation > second.Generation);
            StoredCalibration newer = _firstIsNewer ? first : second;
            _wanted.Generation = newer == null ? 0 : newer.Generation;
            Values = newer != null && newer.IsFor(_wanted) ? newer.Values : null;
            ReferenceMillivolts = Values == null ? StoredCalibration.NoReference : newer.ReferenceMillivolts;
        }

        /// <summary>Null if there is none for this system and these sections.</summary>
        public int[] Values { get; private set; }

        /// <summary>The ADC's reference when the values were learnt. A version 1 file has none.</summary>
        public int ReferenceMillivolts { get; private set; }

        /// <summary>Stores values that mean what they did in version 1.</summary>
        public bool Save(int[] values) => Save(values, StoredCalibration.NoReference);

        /// <summary>Stands the interpreter still for a tenth of a second or so. The values are used even if they cannot be stored.</summary>
        public bool Save(int[] values, int referenceMillivolts)
        {
            ReferenceMillivolts = referenceMillivolts;
            _wanted.ReferenceMillivolts = referenceMillivolts;
            Values = _wanted.Values = (int[])values.Clone();
            _wanted.Generation++;
            bool saved = InternalDrive.Write(_firstIsNewer ? StoredCalibration.SecondPath : StoredCalibration.FirstPath, StoredCalibration.File().Encode(_wanted));
            _firstIsNewer ^= saved;
            return saved;
        }

        private static StoredCalibration Load(string path)
        {
            try
            {
                // The runtime dumps every exception on the console, caught or not, and a missing file is no fault.
                byte[] bytes = InternalDrive.Read(path);
                if (bytes == null)
                {
                    return null;
                }

                StoredCalibration stored = new();
                StoredCalibration.File().Decode(bytes, stored);
                return stored;
            }
            catch (ConfigurationException)
            {
                return null;
            }
        }
    }
}
