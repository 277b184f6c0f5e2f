title: {hr: Dorađena izvedba, en: Revised design}
text:
  hr: >-
    U toj su varijanti svi promjeri povećani za isti iznos, kako bi se ležaj i zupčanik i dalje mogli navući preko kraja
    vratila, a ležajevi i pera prate nove promjere. Očitanja iz dijagrama ostaju ista. Sjedište brtve postaje kratko, pa
    bi poklopac s radijalnom brtvom tražio dulji prepust.
  en: >-
    In that variant every diameter grows by the same amount, so that the bearing and the gear still slide over the end
    of the shaft, and the bearings and keys follow the new diameters. The chart readings stay the same. The seal seat
    becomes short, so a cover with a lip seal would need a longer overhang.

d_6: 60 mm
d_B: 65 mm
d_3: 70 mm
d_c: 80 mm
D_s: 78 mm

bearing: {designation: "6213", catalogue: ball_bearings}
gear_key: 20x12
coupling_key: 18x11
l_p6: 110 mm
