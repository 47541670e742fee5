// The node's mounting plate, in millimetres. Machine it from aluminium; a solid print will do for a trial.
// Three feet cannot rock, and the sensor sits inside their triangle.

plate = [160, 120, 10];
corner_radius = 8;

// "adxl355" or "m-a352". Measure your sensor: its seat holds it square to the plate's edges.
// The first length lies along the arrow, so swap the two if the sensor's x axis is its short side.
sensor = "adxl355";
sensor_board = sensor == "m-a352" ? [48.4, 24.4] : [21, 21];
sensor_at = [-5, 0];
seat_depth = 1.5;

foot_tap_drill = 5;  // for M6
feet = [[68, 0], [-66, 48], [-66, -48]];
anchor_diameter = 8.5;
anchor_at = [-42, 0];
level_diameter = 15.2;
level_at = [30, 0];

// A pair of slots for the cable tie that takes the pull of the sensor's lead. The ESP32 is in the cover, off the metal.
tie_slot = [5, 2.5];
tie_slots = [[-66, 8], [-66, -8]];

$fn = 48;

module outline() {
    offset(r = corner_radius) square([plate.x, plate.y] - 2 * [corner_radius, corner_radius], center = true);
}

module holes() {
    for (at = feet) translate(at) circle(d = foot_tap_drill);
    for (at = tie_slots) translate(at) square(tie_slot, center = true);
    translate(anchor_at) circle(d = anchor_diameter);
}

module sensor_seat() {
    square(sensor_board, center = true);

    // Reliefs, since a round cutter leaves no square corner.
    for (x = [-1, 1], y = [-1, 1]) translate([x * sensor_board.x, y * sensor_board.y] / 2) circle(d = 3);
}

// Points along the sensor's x axis.
module arrow() {
    polygon([[0, -2], [45, -2], [45, -7], [62, 0], [45, 7], [45, 2], [0, 2]]);
}

module pockets() {
    translate(sensor_at) sensor_seat();
    translate(level_at) circle(d = level_diameter);
    translate([-20, -38]) arrow();
}

difference() {
    linear_extrude(plate.z) difference() {
        outline();
        holes();
    }
    translate([0, 0, plate.z - seat_depth]) linear_extrude(seat_depth + 1) pockets();
}
