"""Bolts with a metric ISO thread."""

from reportgen.formula.sheet import Sheet
from reportgen.library.catalogue import datum
from reportgen.library.kinds import Force, MetricThread, Share, Stress, assumed
from reportgen.library.method import method


@method("bolt.tension", source="decker")
def tension(sheet: Sheet, *, thread: MetricThread, F: Force, R_e: Stress, nu: Share = assumed("0.8")) -> None:
    """Axial stress in the thread of a bolt.

    The stress on the stress area is checked against the share nu of the yield strength. Valid for a steady force on a
    bolt without preload. Thread torque, and buckling under a push, are left out.
    """
    sheet.choose(thread, "d", "P", "d_2", "A_s")
    sigma = sheet.let("sigma", F / datum(sheet, thread, "A_s", "mm^2"), "N/mm^2")
    sigma_allow = sheet.let("sigma_allow", nu * R_e, "N/mm^2")
    sheet.check("stress", sigma <= sigma_allow)
