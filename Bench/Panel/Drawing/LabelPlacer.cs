namespace Wayside.Bench.Panel.Drawing;

/// <summary>Finds room for labels among the rails, the signals and the labels so far.</summary>
internal sealed class LabelPlacer(IEnumerable<IReadOnlyList<Spot>> rails, IEnumerable<Box> fixtures)
{
    private const double Gap = 2;

    private readonly List<(Spot From, Spot To)> _rails = [.. rails.SelectMany(rail => rail.Zip(rail.Skip(1)))];
    private readonly List<Box> _boxes = [.. fixtures];

    public Box Bounds => _rails.Select(rail => Box.Spanning(rail.From, rail.To).Grown(Sizes.TrackRoom)).Concat(_boxes)
        .Aggregate((all, box) => all.Joined(box)).Grown(2 * Gap);

    /// <summary>An upright label whose nearest point is so far to the right of a pose, or if that is negative to its left.</summary>
    public static Box Beside(Pose pose, double right, Caption caption)
    {
        (double sine, double cosine) = double.SinCosPi(pose.Degrees / 180);
        double toCentre = ((Math.Abs(sine) * caption.Width) + (Math.Abs(cosine) * caption.Height)) / 2;
        return Box.Around(pose.Moved(0, right + (Math.Sign(right) * toCentre)).Spot(), caption.Width, caption.Height);
    }

    /// <summary>Takes the first of these places that is free, or failing that the least crowded.</summary>
    public Box Place(IReadOnlyList<Box> choices)
    {
        Box area = choices.Aggregate((all, box) => all.Joined(box)).Grown(Sizes.TrackRoom);
        List<(Spot From, Spot To)> rails = _rails.FindAll(rail => area.Overlaps(Box.Spanning(rail.From, rail.To)));
        List<Box> boxes = _boxes.FindAll(area.Overlaps);
        Box chosen = choices.MinBy(choice =>
            rails.Count(rail => choice.Grown(Sizes.TrackRoom).IsCrossedBy(rail.From, rail.To)) + boxes.Count(choice.Grown(Gap).Overlaps));
        _boxes.Add(chosen);
        return chosen;
    }
}
