using System.Numerics;

namespace AmbientVib.Simulation.Buildings;

/// <summary>
/// A structure in motion under a seeded ambient load. The load lives on a fixed grid of time and each mode is solved exactly,
/// so the motion does not depend on when or how often it is sampled. Safe to share between threads.
/// </summary>
internal sealed class VirtualBuilding
{
    /// <summary>How far behind the latest instant asked for another may lie, so that several sensors can take turns.</summary>
    public const double MemoryS = 8;

    private const double StepS = 0.004;
    private const int RememberedSteps = (int)(MemoryS / StepS) + 2;

    private readonly Lock gate = new();
    private readonly GaussianNoise noise;
    private readonly ModalOscillator[] oscillators;
    private readonly Complex[] nextStates;
    private readonly (Complex State, double Load)[,] history;
    private long nextStep;

    public VirtualBuilding(VirtualStructure structure, int seed)
    {
        Structure = structure;
        noise = new(seed);
        oscillators = [.. structure.Modes.Select(mode => new ModalOscillator(mode, StepS))];
        nextStates = [.. oscillators.Select(mode => mode.AmbientStateSd * new Complex(noise.Next(), noise.Next()))];
        history = new (Complex, double)[RememberedSteps, oscillators.Length];
    }

    public VirtualStructure Structure { get; }

    /// <summary>A force added to the ambient load, by time in seconds. It is asked once a step, at rising times.</summary>
    public Func<double, RoofForce>? AddedForce { get; set; }

    /// <summary>The acceleration of one point along the building's axes, without gravity, by time in seconds from zero.</summary>
    public Func<double, Acceleration> MotionAt(int floor, double xM, double yM)
    {
        var heightShare = Math.Clamp((double)floor / Structure.Storeys, 0, 1);
        var shapes = new (double X, double Y)[oscillators.Length];
        for (var i = 0; i < shapes.Length; i++)
        {
            var (x, y) = Structure.PlanMotion(Structure.Modes[i].Kind, xM, yM);
            var shape = Cantilever.Shape(Structure.Modes[i].Order, heightShare);
            shapes[i] = (x * shape, y * shape);
        }

        return timeS => Sum(shapes, timeS);
    }

    private Acceleration Sum((double X, double Y)[] shapes, double timeS)
    {
        var step = (long)Math.Floor(timeS / StepS);
        lock (gate)
        {
            if (step < Math.Max(0, nextStep - RememberedSteps))
                throw new ArgumentOutOfRangeException(nameof(timeS), timeS, "The building has moved on from that instant.");
            while (nextStep <= step)
                Advance();

            double x = 0, y = 0;
            for (var i = 0; i < oscillators.Length; i++)
            {
                var (state, load) = history[step % RememberedSteps, i];
                var modal = oscillators[i].AccelerationAfter(state, load, timeS - (step * StepS));
                x += shapes[i].X * modal;
                y += shapes[i].Y * modal;
            }

            return new(x, y, 0);
        }
    }

    private void Advance()
    {
        var force = AddedForce?.Invoke((nextStep + 0.5) * StepS) ?? default;
        var modalMassKg = Structure.MassKg * Cantilever.ModalMassShare;
        for (var i = 0; i < oscillators.Length; i++)
        {
            var (x, y) = Structure.PlanMotion(Structure.Modes[i].Kind, force.AtXM, force.AtYM);
            var load = (oscillators[i].AmbientLoadSd * noise.Next()) + (((force.XN * x) + (force.YN * y)) / modalMassKg);
            history[nextStep % RememberedSteps, i] = (nextStates[i], load);
            nextStates[i] = oscillators[i].Step(nextStates[i], load);
        }

        nextStep++;
    }
}
