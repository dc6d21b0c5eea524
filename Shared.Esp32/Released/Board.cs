using Wayside.Esp32.Cycle;

namespace Wayside.Esp32
{
    // Members that earlier programs may call, and that the firmware does not use.
    public sealed partial class Board
    {
        private Errand _impatient;

        /// <summary>Setting it adds the errand like any other.</summary>
        public Errand Impatient
        {
            get => _impatient;
            set
            {
                _errands.Remove(_impatient);
                _impatient = value;
                if (value != null)
                {
                    Add(value);
                }
            }
        }
    }
}
