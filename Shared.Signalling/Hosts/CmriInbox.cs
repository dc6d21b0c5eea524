using System;

namespace Wayside.Signalling.Hosts
{
    /// <summary>
    /// Bytes from the bus that have yet to be looked at. Reading each one would take the whole processor at 115200 baud,
    /// so it looks at one in three until it finds this node's address, and gives the reader only what follows that.
    /// </summary>
    public sealed class CmriInbox
    {
        /// <summary>Where new bytes go. Before them are the last of the old ones, because a header may span two reads.</summary>
        public const int Offset = 3;

        public const int Capacity = 256;

        // One sync, the start and the address. Wherever they lie, a search with this stride lands on one of them.
        private const int Stride = 3;

        // Each of these is under a millisecond of work.
        private const int SkippedPerRun = 60;
        private const int ReadPerRun = 8;

        private readonly CmriReader _reader;
        private readonly int _address;
        private readonly sbyte[] _toStart = new sbyte[256];
        private int _position;
        private int _end;

        public CmriInbox(CmriReader reader, int node)
        {
            _reader = reader;
            _address = CmriReader.FirstAddress + node;
            _toStart[CmriReader.Sync] = 1;
            _toStart[_address] = -1;
        }

        /// <summary>It has room at the end for the search to look beyond the last byte.</summary>
        public readonly byte[] Bytes = new byte[Offset + Capacity + Stride];

        /// <summary>While it is set, call <see cref="Sift"/> and add nothing.</summary>
        public bool Busy;

        /// <summary>Takes over the bytes that the caller has put at <see cref="Offset"/>.</summary>
        public void Add(int count)
        {
            _position = Offset;
            _end = Offset + count;
            Busy = true;
        }

        /// <summary>Call it where bytes are missing, so that those on either side are not taken for one frame.</summary>
        public void Break()
        {
            _reader.Abandon();
            Array.Clear(Bytes, 0, Offset);
        }

        /// <summary>Does a little work. Returns true if the reader then has a whole frame.</summary>
        public bool Sift()
        {
            CmriReader reader = _reader;
            int from = _position;
            if (!reader.InFrame)
            {
                Skip();
            }

            // After a short search there is time to read as well, so a poll on a quiet bus takes one run.
            bool whole = false;
            if (reader.InFrame && _position - from <= ReadPerRun)
            {
                int end = _position + ReadPerRun;
                _position = reader.Take(Bytes, _position, end < _end ? end : _end);
                whole = reader.Type != 0;
            }

            if (_position >= _end)
            {
                Array.Copy(Bytes, _end - Offset, Bytes, 0, Offset);
                Busy = false;
            }

            return whole;
        }

        private void Skip()
        {
            byte[] bytes = Bytes;
            sbyte[] toStart = _toStart;
            int index = _position;
            int end = index + SkippedPerRun < _end ? index + SkippedPerRun : _end;
            for (; index < end; index += Stride)
            {
                int start = index + toStart[bytes[index]];
                if (bytes[start] == CmriReader.Start && bytes[start - 1] == CmriReader.Sync
                    && bytes[start + 1] == _address && start + 1 < _end)
                {
                    _reader.Begin(bytes[start - 2] == CmriReader.Sync);
                    _position = start + 2;
                    return;
                }
            }

            _position = index;
        }
    }
}
