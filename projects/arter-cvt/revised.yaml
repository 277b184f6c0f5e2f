title: {hr: Dorađena izvedba, en: Revised design}
text:
  hr: >-
    U toj varijanti tarenice, dopuštena naprezanja i očitanja iz dijagrama ostaju isti. Ležaj A vratila V1 nije
    zamijenjen, nego mu je pretpostavljena veća nosivost. Nju i podatke novih stožastih ležajeva treba potvrditi u
    katalogu proizvođača, a čahure, ležajna mjesta i kuglične ležajeve prilagoditi novim promjerima.
  en: >-
    In that variant the discs, the allowable stresses and the chart readings stay the same. Bearing A of V1 is not
    replaced; a higher rating is assumed for it. That rating and the data of the new tapered bearings must be confirmed in
    the maker's catalogue, and the sleeves, bearing seats and ball bearings redrawn to suit the new diameters.

d_V1: 17 mm
d_V3: 35 mm
d_V3_out: 35 mm
d_V2: 40 mm
d_p: 40 mm
a: 25 mm

bearing_1A.C: {value: 34700 N, origin: assumed}
bearing_2A: {designation: "6006", catalogue: ball_bearings}
bearing_3B:
  designation: "31307"
  origin: assumed
  data: {d: 35 mm, D: 80 mm, B: 22.75 mm, C: 61600 N, e: 0.83, Y: 0.72}
bearing_T2:
  designation: "31305"
  origin: assumed
  data: {d: 25 mm, D: 62 mm, B: 18.25 mm, C: 38000 N, e: 0.83, Y: 0.72}

key_V3: {designation: 10x8, catalogue: keys}
l_t_V3: 50 mm

spring_V1: A35.5
spring_V3: A71
f_V3: 0.55 mm

r_p: 60 mm
thread: Tr18x4
fit: H6/s5
l_p: 35 mm
l_n: 35 mm
D_p: 72 mm
D_n: 72 mm
