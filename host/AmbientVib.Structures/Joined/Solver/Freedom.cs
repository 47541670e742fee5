namespace AmbientVib.Structures.Joined.Solver;

/// <summary>A node's movements, along and across its own axis in plan. A tilt is the slope that it gives a floor.</summary>
internal enum Movement
{
    Along,
    Across,
    Rise,
    TiltAlong,
    TiltAcross,
    Twist,
}

/// <summary>A degree of freedom packed into one number, which sorts by floor, row, node and movement.</summary>
internal static class Freedom
{
    /// <summary>The node that stands for a rigid floor. It lies at the origin, with its axis along x.</summary>
    public const int RigidFloor = -1;

    private const int FloorShift = 48, RowShift = 32, NodeShift = 3;

    /// <param name="row">Of the mesh above that floor; 0 on the floor itself.</param>
    public static long Of(int floor, int row, int node, Movement movement) =>
        ((long)floor << FloorShift) | ((long)row << RowShift) | ((long)(node + 1) << NodeShift) | (long)movement;

    public static long Raised(long freedom, int floors) => freedom + ((long)floors << FloorShift);

    public static int FloorOf(long freedom) => (int)(freedom >> FloorShift);

    public static Movement MovementOf(long freedom) => (Movement)(freedom & ((1 << NodeShift) - 1));

    public static bool IsOnFloor(long freedom) => (ushort)(freedom >> RowShift) == 0;

    public static bool IsRigid(long freedom) => (uint)freedom >> NodeShift == 0;
}
