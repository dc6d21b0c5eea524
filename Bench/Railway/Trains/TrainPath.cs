namespace Wayside.Bench.Railway.Trains;

/// <summary>
/// The pieces of track under one train. The train measures its way along them without a break, from the position that it
/// started at. Adding a piece's offset to that gives the position on the plan.
/// </summary>
internal sealed class TrainPath(IRails rails, double start)
{
    private readonly List<Laid> _pieces = [new(rails.PieceAt(start), 0)];
    private readonly List<Stretch> _parts = [];

    /// <summary>Where the train is on the plan, from its down end to its up end. There is a new part wherever positions jump.</summary>
    public IReadOnlyList<Stretch> Parts => _parts;

    /// <summary>Takes the pieces that the train has run on to, and forgets those that it has left.</summary>
    public void Cover(Stretch body)
    {
        while (_pieces[^1].To < body.To && Following(_pieces[^1], 1) is { } next)
        {
            _pieces.Add(next);
        }

        while (_pieces[0].From > body.From && Following(_pieces[0], -1) is { } previous)
        {
            _pieces.Insert(0, previous);
        }

        while (_pieces.Count > 1 && _pieces[0].To <= body.From)
        {
            _pieces.RemoveAt(0);
        }

        while (_pieces.Count > 1 && _pieces[^1].From >= body.To)
        {
            _pieces.RemoveAt(_pieces.Count - 1);
        }

        FindParts(body);
    }

    /// <summary>Puts another train on the same pieces, as when it has parted from this one.</summary>
    public void CopyTo(TrainPath other)
    {
        other._pieces.Clear();
        other._pieces.AddRange(_pieces);
    }

    /// <summary>The position on the plan of a place under the train.</summary>
    public double PositionOf(double along)
    {
        int index = 0;
        while (index < _pieces.Count - 1 && along >= _pieces[index].To)
        {
            index++;
        }

        return along + _pieces[index].Offset;
    }

    /// <summary>How far the rails go on from the train's leading end, or infinity if that is further than it looks.</summary>
    public double RailsAhead(double end, int heading, double looks)
    {
        Laid piece = heading > 0 ? _pieces[^1] : _pieces[0];
        while (true)
        {
            double metres = heading > 0 ? piece.To - end : end - piece.From;
            if (metres > looks)
            {
                return double.PositiveInfinity;
            }

            if (Following(piece, heading) is not { } next)
            {
                return Math.Max(0, metres);
            }

            piece = next;
        }
    }

    private Laid? Following(Laid laid, int heading) => rails.Beyond(laid.Piece, heading) is { } next
        ? new Laid(next, laid.Offset + (heading > 0 ? next.From - laid.Piece.To : next.To - laid.Piece.From))
        : null;

    private void FindParts(Stretch body)
    {
        _parts.Clear();
        double from = body.From + _pieces[0].Offset;
        for (int index = 1; index < _pieces.Count; index++)
        {
            if (_pieces[index].Offset != _pieces[index - 1].Offset)
            {
                _parts.Add(new Stretch(from, _pieces[index - 1].Piece.To));
                from = _pieces[index].Piece.From;
            }
        }

        _parts.Add(new Stretch(from, body.To + _pieces[^1].Offset));
    }

    private readonly record struct Laid(Stretch Piece, double Offset)
    {
        public double From => Piece.From - Offset;

        public double To => Piece.To - Offset;
    }
}
