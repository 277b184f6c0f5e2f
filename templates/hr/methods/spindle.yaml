names:
  thread: trapezni navoj
  d: nazivni promjer navoja
  P: korak navoja
  d_2: srednji promjer navoja
  d_3: promjer jezgre navoja
  F: uzdužna sila u vretenu
  A_core: površina presjeka jezgre
  sigma: normalno naprezanje
  alpha: kut uspona navoja
  rho: korigirani kut trenja
  T: moment uvijanja vretena
  tau: naprezanje pri uvijanju
  l_0: slobodna duljina izvijanja
  lambda: vitkost
  lambda_0: granična vitkost
  sigma_0: odsječak Tetmajerova pravca
  k_T: nagib Tetmajerova pravca
  sigma_K_euler: kritično naprezanje izvijanja
  sigma_K_tetmajer: kritično naprezanje izvijanja
  S_K: sigurnost protiv izvijanja
  S_K_req: potrebna sigurnost protiv izvijanja

strength:
  notes:
    intro: Jezgra vretena opterećena je uzdužnom silom i momentom trenja u navoju {@decker}.
    self_locking: Kut uspona manji je od kuta trenja, pa je navoj samokočan.
    overhauling: Kut uspona nije manji od kuta trenja, pa navoj nije samokočan.
  leads:
    A_core: "Površina presjeka jezgre iznosi:"
    sigma: "Uzdužna sila u njoj izaziva naprezanje:"
    alpha: "Kut uspona navoja iznosi:"
    rho: "Kut trenja korigira se za nagib boka trapeznog navoja:"
    T: "Za okretanje opterećenog vretena potreban je moment:"
    tau: "On izaziva naprezanje pri uvijanju:"
    sigma_red: "Reducirano naprezanje iznosi:"
  checks:
    stress: čvrstoća

buckling:
  notes:
    intro: Tlačno opterećeno vreteno provjerava se i na izvijanje {@decker}.
  leads:
    lambda: "Vitkost vretena iznosi:"
    sigma_K_euler: "Vreteno se izvija elastično, pa kritično naprezanje slijedi po Euleru:"
    sigma_K_tetmajer: "Vreteno se izvija neelastično, pa kritično naprezanje slijedi po Tetmajeru:"
    S_K: "Sigurnost protiv izvijanja iznosi:"
  checks:
    euler_range: vitkost u Eulerovu području
    tetmajer_range: vitkost u Tetmajerovu području
    safety: sigurnost protiv izvijanja
