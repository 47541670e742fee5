using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>A plane frame on its centre lines. Each joint turns and, where the column has an area, moves up and down.</summary>
internal sealed class FrameStiffness
{
    private const int FreedomsPerJoint = 2;

    private readonly MemberStack<Frame> stack;
    private readonly Condensation assembly;
    private readonly int columns;

    private FrameStiffness(MemberStack<Frame> stack)
    {
        this.stack = stack;
        columns = stack.Lowest.Columns.Count;
        var perFloor = FreedomsPerJoint * columns;
        assembly = new(stack.ByStorey.Count, perFloor * (stack.ByStorey.Count + 1), perFloor);
    }

    public static PlaneMember Of(MemberStack<Frame> stack, Building building, Elevations elevations, StiffnessChange change)
    {
        var frame = new FrameStiffness(stack);
        for (var i = 0; i < stack.ByStorey.Count; i++)
        {
            var (elasticPa, shearPa) = Material.Of(stack.ByStorey[i], building);
            var material = new Material(elasticPa * change.FrameShear, shearPa * change.FrameShear);
            frame.AddColumns(i, elevations.StoreyHeightM(stack.FromStorey + i), material);
            frame.AddBeams(i + 1, material);
        }

        return new(stack.Lowest.Label, stack.Place, frame.assembly.Condense(), []) { Frames = stack.ByStorey };
    }

    private void AddColumns(int level, double heightM, Material material)
    {
        for (var line = 0; line < columns; line++)
        {
            var section = stack.ByStorey[level].Columns[line];
            Add(section, material, heightM, (level, Condensation.Fixed), (Turn(level, line), Turn(level + 1, line)));
            if (double.IsFinite(section.AreaM2))
            {
                var axialNPerM = material.ElasticModulusPa * section.AreaM2 / heightM;
                assembly.AddSpring(axialNPerM, (Sink(level + 1, line), 1), (Sink(level, line), -1));
            }
        }
    }

    private void AddBeams(int level, Material material)
    {
        var frame = stack.ByStorey[level - 1];
        for (var bay = 0; frame.Beam is not null && bay < frame.BaysM.Count; bay++)
        {
            var chord = (Sink(level, bay + 1), Sink(level, bay));
            Add(frame.Beam, material, frame.BaysM[bay], chord, (Turn(level, bay), Turn(level, bay + 1)));
        }
    }

    private void Add(Section section, Material material, double lengthM, (int, int) chord, (int, int) turns) => assembly.AddBeam(
        lengthM, material.ElasticModulusPa * section.InertiaM4, material.ShearModulusPa * section.ShearAreaM2, chord, turns);

    /// <summary>A joint's rotation, positive as a column leans forward. Level 0 is the frame's foot.</summary>
    private int Turn(int level, int line)
    {
        var isFree = level == 0 ? stack.Lowest.IsPinnedAtBase : stack.ByStorey[level - 1].Beam is not null;
        return isFree ? assembly.Joint(FreedomsPerJoint * ((level * columns) + line)) : Condensation.Fixed;
    }

    /// <summary>A joint's movement downward, which gives beams the columns' sense of rotation.</summary>
    private int Sink(int level, int line)
    {
        var isFree = level > 0 && stack.ByStorey[level - 1] is { Beam: not null } below
            && double.IsFinite(below.Columns[line].AreaM2);
        return isFree ? assembly.Joint((FreedomsPerJoint * ((level * columns) + line)) + 1) : Condensation.Fixed;
    }
}
