namespace Wayside.Bench.Workshop.Boards;

/// <summary>Which cells the nets claim. A cell costs more the more nets want it now, and the more often they have fought over it.</summary>
internal sealed class Congestion(Grid grid)
{
    private readonly int[] _claims = new int[grid.Cells];
    private readonly float[] _history = new float[grid.Cells];
    private float _sharingPrice = 0.5f;

    public void Claim(IEnumerable<int> cells, int change)
    {
        foreach (int cell in cells)
        {
            _claims[cell] += change;
        }
    }

    public bool IsClaimed(int cell) => _claims[cell] > 0;

    public bool IsShared(int cell) => _claims[cell] > 1;

    /// <summary>The price of a square of cells. The search spends most of its time here, so this does without <see cref="Grid.Square"/>.</summary>
    public float Price(int centre, int reach)
    {
        float price = 0;
        for (int row = -reach; row <= reach; row++)
        {
            int middle = centre + (row * grid.Columns);
            for (int cell = middle - reach; cell <= middle + reach; cell++)
            {
                price += _history[cell] + (_claims[cell] * _sharingPrice * (1 + _history[cell]));
            }
        }

        return price / ((2 * reach) + 1);
    }

    public void RaisePrices()
    {
        _sharingPrice = Math.Min(_sharingPrice * 1.3f, 200);
        for (int cell = 0; cell < _claims.Length; cell++)
        {
            _history[cell] += IsShared(cell) ? 0.5f : 0;
        }
    }
}
