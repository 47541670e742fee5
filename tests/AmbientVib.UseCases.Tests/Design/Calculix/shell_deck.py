"""Writes a CalculiX deck of eight-node shells for a building file's walls: python3 shell_deck.py NAME.toml SIZE_M > NAME.inp

It shares no code with the product. Walls join where their nodes coincide, and openings must lie on the mesh. Each floor has
a rigid unit cube that carries its mass and sways, and another whose x movement stands for its twist.
"""
import math
import sys
import tomllib

with open(sys.argv[1], "rb") as file:
    building = tomllib.load(file)
size_m = float(sys.argv[2])
storeys = building["storeys"]
storey_m = building["height_m"] / storeys
rows = round(storey_m / size_m)
is_plane = len(building["walls"]) == 1
nodes: dict[tuple[float, ...], int] = {}
elements: list[list[list[int]]] = []

for wall in building["walls"]:
    angle, length_m = math.radians(wall.get("angle_deg", 0)), wall["length_m"]
    columns = round(length_m / size_m)

    def node(column: float, row: float) -> int:
        along_m = length_m * (column / columns - 0.5)
        point = (wall["x_m"] + along_m * math.cos(angle), wall["y_m"] + along_m * math.sin(angle), row * storey_m / rows)
        return nodes.setdefault(tuple(round(each, 4) + 0.0 for each in point), len(nodes) + 1)

    def is_open(column: int, row: int) -> bool:
        along_m, up_m = (column + 0.5) * length_m / columns, (row % rows + 0.5) * storey_m / rows
        return any(0 < along_m - o["offset_m"] < o["width_m"] and up_m < o["height_m"] for o in wall.get("openings", []))

    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0.5, 0), (1, 0.5), (0.5, 1), (0, 0.5)]
    cells = [(i, j) for j in range(rows * storeys) for i in range(columns) if not is_open(i, j)]
    elements.append([[node(i + a, j + b) for a, b in corners] for i, j in cells])

print(f"** {sys.argv[1]} in shells of {size_m} m, by shell_deck.py. Units: N, m, kg.\n*NODE")
for point, number in nodes.items():
    print(number, *(f"{each:g}" for each in point), sep=",")
sway = {floor: len(nodes) + 16 * floor - 15 for floor in range(1, storeys + 1)}
cube = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
for first in sway.values():
    for i, corner in enumerate(2 * cube):
        print(first + i, *corner, sep=",")

print(f"*MATERIAL,NAME=C\n*ELASTIC\n{building['elastic_modulus_gpa']}e9,0.2\n*DENSITY\n1e-3")
count = 0
for w, (wall, shells) in enumerate(zip(building["walls"], elements)):
    print(f"*ELEMENT,TYPE=S8R,ELSET=W{w}")
    for shell in shells:
        print(count := count + 1, *shell, sep=",")
    print(f"*SHELL SECTION,ELSET=W{w},MATERIAL=C\n{wall['thickness_m']}")

mass_kg = 1000 * building["storey_mass_t"]
inertia_kg_m2 = mass_kg * (building["plan_x_m"] ** 2 + building["plan_y_m"] ** 2) / 12
for offset, name, value in [(0, "SWAY", mass_kg), (8, "TWIST", inertia_kg_m2)]:
    print(f"*MATERIAL,NAME={name}\n*ELASTIC\n1,0.2\n*DENSITY\n{value:.1f}\n*ELEMENT,TYPE=C3D8,ELSET={name}")
    for first in sway.values():
        print(count := count + 1, *range(first + offset, first + offset + 8), sep=",")
    print(f"*SOLID SECTION,ELSET={name},MATERIAL={name}")

print("*BOUNDARY")
for (_, _, z_m), number in nodes.items():
    if z_m == 0:
        print(f"{number},1,6")
for first in sway.values():
    for i in range(8):
        print(f"{first + i},{2 if is_plane else 3},3\n{first + 8 + i},{1 if is_plane else 2},3")

print("*EQUATION")
for first in sway.values():
    for lead, freedom in [(first, 1)] if is_plane else [(first, 1), (first, 2), (first + 8, 1)]:
        for i in range(1, 8):
            print(f"2\n{lead + i},{freedom},1,{lead},{freedom},-1")
for (x_m, y_m, z_m), number in nodes.items():
    floor = round(z_m / storey_m)
    if floor > 0 and abs(z_m - floor * storey_m) < 1e-3:
        for freedom, arm_m in [(1, y_m - building["centre_y_m"]), (2, building["centre_x_m"] - x_m)]:
            twist = f",{sway[floor] + 8},1,{arm_m:g}" if arm_m else ""
            print(f"{3 if arm_m else 2}\n{number},{freedom},1,{sway[floor]},{freedom},-1{twist}")
print("*STEP\n*FREQUENCY\n3\n*END STEP")
