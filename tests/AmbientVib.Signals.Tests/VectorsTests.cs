namespace AmbientVib.Signals.Tests;

public class VectorsTests
{
    private readonly Random random = new(1);

    [Fact]
    public void A_quantile_is_the_value_at_that_place_after_sorting_with_ties_and_missing_values()
    {
        for (var count = 1; count < 200; count++)
        {
            var values = Array.ConvertAll(Whole(count), value => value == 0 ? double.NaN : value);
            var share = random.Next(11) / 10.0;

            Assert.Equal(values.Order().ElementAt((int)Math.Round(share * (count - 1))), Vectors.Quantile(values, share));
        }
    }

    [Fact]
    public void A_filter_gives_each_stretchs_sum_of_products_whatever_the_lengths()
    {
        for (var length = 1; length < 20; length++)
        {
            double[] taps = Whole(length), samples = Whole((3 * (length - 1)) + length), results = new double[length];

            Vectors.Dots(taps, samples, 3, results);

            Assert.Equal(results.Select((_, i) => taps.Zip(samples.Skip(3 * i), (tap, sample) => tap * sample).Sum()), results);
        }
    }

    [Fact]
    public void The_range_passes_over_missing_values() =>
        Assert.Equal((-3, 7), Vectors.Range([double.NaN, 2, -3, 1, 0, double.NaN, 1, 1, 7, double.NaN]));

    private double[] Whole(int count) => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(-9, 10))];
}
