namespace AmbientVib.Structures.Models;

/// <summary>What one member carries in one storey.</summary>
/// <param name="AlongN">The shear at its foot, positive along its angle.</param>
/// <param name="AcrossN">The shear across its plane, positive to the left of that angle.</param>
/// <param name="PrincipalTensionPa">The greatest in a wall, under the load or its opposite.</param>
/// <param name="ColumnAxialN">The greatest in a frame's columns, as a magnitude; 0 where the members stand apart.</param>
internal readonly record struct MemberForce(double AlongN, double AcrossN, double PrincipalTensionPa, double ColumnAxialN);
