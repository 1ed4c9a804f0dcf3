namespace PackLab;

// De Carvalho (2018), section 4.1.
public static partial class Instances
{
    /// <summary>
    /// A look-alike of the palletization thesis's order, named like <c>pallet/750/1</c>: upright articles, in mm, whose
    /// sides follow its Table 4.1. They go on pallets of 1219 × 1016 × 2200 under its rule of full support: 70% of the
    /// base or four corners, within a gap of 10.
    /// </summary>
    /// <remarks>
    /// Each article's sides come from the normal distributions of Table 4.1, clamped to its ranges. Its quantity is
    /// log-normal with μ = 0.544 and σ = 0.658, rounded, and at least 1. Over many orders, the sides are within 1% of
    /// the table's means and within 7% of its standard deviations.
    /// By Table 4.1's means, 750 boxes hold about 5.1 pallets of volume. Of 200 look-alikes, 90% hold 4.9 to 5.4.
    /// </remarks>
    /// <param name="boxes">From 1 to 100,000. The thesis has 50 and 750.</param>
    /// <param name="seed">From 1.</param>
    /// <exception cref="InputException">An argument is out of range.</exception>
    public static Problem PalletOrder(int boxes, int seed)
    {
        if (boxes is < 1 or > 100_000 || seed < 1)
        {
            throw new InputException("A pallet order has 1 to 100,000 boxes, and a seed from 1.");
        }

        var random = new Rng(seed, stream: boxes);
        List<Box> articles = [];
        for (int left = boxes; left > 0; left -= articles[^1].Quantity)
        {
            var article = DrawArticle(Text.Of(articles.Count), random);
            articles.Add(article with { Quantity = Math.Min(article.Quantity, left) });
        }

        return new([new Container("pallet", 1219, 1016, 2200).PublishedIn("mm")], articles)
        {
            Name = $"pallet/{Text.Of(boxes)}/{Text.Of(seed)}",
            Rules = new Rules { Support = new Support { Area = 0.7, Corners = 4, Gap = 10 } },
        };
    }

    /// <summary>Sides by Table 4.1, and a log-normal quantity as in Elhedhli, Gzara and Yildiz's generator.</summary>
    private static Box DrawArticle(string id, Rng random)
    {
        return new Box(id, Side(358.1, 76.2, 182, 602), Side(246.9, 53.1, 164, 403), Side(209.2, 75.8, 81, 435))
        {
            Quantity = Math.Max(1, (int)Math.Round(Math.Exp(0.544 + 0.658 * random.Normal()))),
            Vertical = Sides.Height,
        };

        // Drawing again instead of clamping would lose the low tail, and with it the table's mean and deviation.
        double Side(double mean, double deviation, double least, double most) =>
            Math.Clamp(Math.Round(mean + deviation * random.Normal()), least, most);
    }
}
