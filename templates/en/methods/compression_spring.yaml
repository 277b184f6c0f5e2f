names:
  spring: call of compression_spring.static

sources:
  en13906_1: >-
    EN 13906-1, Cylindrical helical springs made from round wire and bar – Calculation and design – Compression
    springs.

static:
  notes:
    intro: The wire of a compression spring is stressed in torsion {@en13906_1}. The end coils are closed and ground.
    characteristic: Figure {#characteristic} shows the spring's characteristic with the working point.
  names:
    F: spring force
    d: wire diameter
    D_i: inner diameter of the spring
    D: mean coil diameter
    D_e: outer diameter of the spring
    i_f: number of active coils
    L_0: free length of the spring
    L_1: fitted length of the spring
    G: shear modulus
    R_m: tensile strength of the wire
    h: working stroke of the spring
    k: curvature factor
    delta_F: permitted deviation of the force
    w: spring index
    f: spring travel
    f_fitted: travel to the fitted length
    i_f_calc: active coils needed
    i_tot_calc: total coils needed
    i_tot: total number of coils
    c: spring rate
    F_n: force at the fitted length
    F_min: lower limit of the force
    F_max: upper limit of the force
    L_min: shortest working length
    L_block: solid length
    DeltaF: rise of the force over the stroke
    tau_i: ideal torsional stress
    tau_i1: lower ideal torsional stress
    tau_i2: upper ideal torsional stress
    tau_allow: allowable torsional stress
    tau_k: corrected stress
    tau_k1: lower corrected stress
    tau_k2: upper corrected stress
  leads:
    f_fitted: "Fitting compresses the spring by:"
    f: "The force is reached at the travel:"
    i_f_calc: "To give the required force there, it needs this number of active coils:"
    i_tot_calc: "With the two end coils that makes:"
    i_tot: "The total number of coils of the chosen spring is:"
    c: "Its rate is:"
    F_n: "At the fitted length the spring gives:"
    F_min: "That force may fall short of the required one down to:"
    F_max: "The upper limit is:"
    L_min: "In service the spring shortens to:"
    L_block: "The coils touch at the solid length:"
    DeltaF: "Over the stroke the force rises by:"
    tau_i1: "Leaving curvature aside, the torsional stress in the wire at the start of the stroke is:"
    tau_i2: "At the end of the stroke it is:"
    tau_allow: "Under a static load, half the tensile strength is allowed:"
    k: "The stress is higher on the inside of the coil, by Göhner's factor:"
    tau_k1: "Curvature raises the stress on the inside of the coil. At the start of the stroke it is:"
  checks:
    force: force at the fitted length
    solid_length: clearance to solid length
    static: static stress
  captions:
    characteristic: Force against travel
  labels:
    solid: solid
  warnings:
    index: The spring index {=w} lies outside the range of 4 to 20 for which the formulas hold.
    few_coils: The spring has fewer than two active coils, so the computed rate is unreliable.
    slender: The spring is longer than 2.6 mean diameters. Guide it, or check it for buckling.

fatigue:
  notes:
    intro: Fatigue depends on the difference between the corrected stresses at the ends of the stroke {@decker}.
    diagram: Figure {#diagram} shows the working point and the line of the allowable stroke stress.
  names:
    tau_kH: stroke fatigue strength
    a: factor for the lower stress
    S: safety factor
    tau_kh: stroke stress
    tau_kh_allow: allowable stroke stress
  leads:
    tau_kh_allow: "The higher the lower stress, the less stroke stress is allowed:"
  checks:
    fatigue: stroke stress
  captions:
    diagram: Fatigue diagram
