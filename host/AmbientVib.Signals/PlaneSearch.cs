namespace AmbientVib.Signals;

/// <summary>
/// Compass search (Kolda, Lewis and Torczon 2003) for the minimum of a smooth function of two unknowns that hardly interact,
/// as a pole's frequency and damping. Unlike a library's minimisers it never throws, and its cost is bounded.
/// </summary>
internal static class PlaneSearch
{
    private const double FinestStep = 1e-3;
    private const int MostRounds = 60;

    /// <param name="cost">Scaled so that the minimum lies within a few units of the origin.</param>
    public static (double X, double Y) Minimum(Func<double, double, double> cost)
    {
        double x = 0, y = 0, least = cost(0, 0), step = 1;
        bool Moves(double byX, double byY)
        {
            var there = cost(x + byX, y + byY);
            if (!(there < least))
                return false;
            (x, y, least) = (x + byX, y + byY, there);
            return true;
        }

        for (var round = 0; round < MostRounds && step > FinestStep; round++)
        {
            var hasMoved = (Moves(step, 0) || Moves(-step, 0)) | (Moves(0, step) || Moves(0, -step));
            step /= hasMoved ? 1 : 3;
        }

        return (x, y);
    }
}
