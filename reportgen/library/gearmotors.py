"""Choosing a motor with a gearbox from a catalogue."""

from reportgen.formula.sheet import Sheet
from reportgen.library.catalogue import datum
from reportgen.library.kinds import Designation, Factor, Moment, Power, RotationalSpeed
from reportgen.library.method import method


@method("gearmotor.rating", source="decker")
def rating(
    sheet: Sheet,
    *,
    motor: Designation,
    gearbox: Designation,
    P: Power,
    T: Moment,
    n: RotationalSpeed,
    K_A: Factor,
) -> None:
    """The power of a motor and the torque of its gearbox, against what a machine needs.

    The motor has the data P_N and n_N, the gearbox i and T_N, and the machine takes the torque T at speed n. P is the
    power needed at the motor, losses included, and K_A the maker's service factor. Valid while the gearbox's ratio is
    within 5 % of the one needed; the thermal rating and the load on the output shaft are left out.
    """
    sheet.choose(motor, "P_N", "n_N")
    sheet.check("motor_power", P <= datum(sheet, motor, "P_N", "W"))
    i_req = sheet.let("i_req", datum(sheet, motor, "n_N", "rpm") / n, "")
    T_req = sheet.let("T_req", K_A * T, "N*m")
    sheet.choose(gearbox, "i", "T_N")
    sheet.check("gearbox_torque", T_req <= datum(sheet, gearbox, "T_N", "N*m"))
    i = datum(sheet, gearbox, "i", "")
    sheet.warn_unless(abs(i - i_req) <= 0.05 * i_req, "ratio", i=i)
