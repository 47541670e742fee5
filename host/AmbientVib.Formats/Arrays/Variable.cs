using AmbientVib.Formats.Channels;

namespace AmbientVib.Formats.Arrays;

/// <summary>A named array of a MATLAB, NumPy, HDF5 or TDMS file.</summary>
/// <param name="Name">With those of the structures that hold it, as in "data.acc".</param>
/// <param name="Columns">Along its longer side, which is taken for time. None for text, and for what cannot be samples.</param>
internal sealed record Variable(string Name, IReadOnlyList<double[]> Columns)
{
    public IReadOnlyList<string> Texts { get; init; } = [];

    /// <summary>Of its own name, without those of the structures.</summary>
    public ChannelLabel Label { get; init; } = ChannelLabel.Parse(Name[(Name.LastIndexOf('.') + 1)..]);

    public int Length => Columns.Count == 0 ? 0 : Columns[0].Length;

    /// <param name="shape">With the side whose index runs fastest first.</param>
    public static Variable Of(string name, double[] values, IEnumerable<long> shape)
    {
        var sides = shape.Where(side => side != 1).ToList();
        if (sides.Count < 2)
            return new(name, values.Length == 0 ? [] : [values]);
        if (sides is not [> 0 and var fast, > 0 and var slow] || (double)fast * slow != values.Length)
            return new(name, []);
        if (Math.Min(fast, slow) > Limits.Channels)
            return new(name, []);
        return new(name, fast >= slow
            ? [.. values.Chunk((int)fast)]
            : [.. Enumerable.Range(0, (int)fast).Select(column => Strided(values, column, (int)fast))]);
    }

    private static double[] Strided(double[] values, int first, int stride)
    {
        var column = new double[values.Length / stride];
        for (var index = 0; index < column.Length; index++)
            column[index] = values[first + (index * stride)];
        return column;
    }
}
