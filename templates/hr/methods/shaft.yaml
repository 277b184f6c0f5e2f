names:
  x: položaj točke {point}
  F_y: sila u točki {point}, u smjeru {$y}
  F_z: sila u točki {point}, u smjeru {$z}
  T_in: okretni moment koji ulazi u točki {point}
  T_out: okretni moment koji izlazi u točki {point}
  by_moments: reakcija u osloncu {point}, u smjeru {$plane}
  by_forces: reakcija u osloncu {point}, u smjeru {$plane}
  F_support: radijalno opterećenje oslonca {point}
  M: moment savijanja
  M_plane: moment savijanja od sila u smjeru {$plane}
  M_max: najveći moment savijanja
  M_max_plane: moment savijanja od sila u smjeru {$plane}
  T: moment uvijanja
  sigma_fD: trajna dinamička čvrstoća pri savijanju
  tau_tD: trajna dinamička čvrstoća pri uvijanju
  alpha_0: faktor čvrstoće materijala
  M_red: reducirani moment
  d_req: potrebni promjer
  b_1: faktor veličine
  b_2: faktor kvalitete površine
  beta_kf: faktor zareznog djelovanja pri savijanju
  beta_kt: faktor zareznog djelovanja pri uvijanju
  phi: faktor udara
  W: moment otpora
  S: postojeća sigurnost

reactions:
  notes:
    intro: Vratilo se promatra kao nosač na dva oslonca {@decker}. Negativna reakcija djeluje suprotno smjeru na skici.
    diagrams: Opterećenje vratila i dijagrame unutarnjih sila prikazuje slika {#diagrams}; duljine su u milimetrima.
  leads:
    by_moments: "Iz ravnoteže momenata oko oslonca {other} slijedi reakcija u osloncu {point}:"
    by_forces: "Iz ravnoteže sila slijedi reakcija u osloncu {point}:"
    M_max_plane: "Vratilo je najjače savijeno u točki {point}. Ondje sile u smjeru {$plane} daju moment:"
    M_max: "Moment savijanja najveći je u točki {point}:"
  captions:
    diagrams: Opterećenje i dijagrami unutarnjih sila
  labels:
    plane: Ravnina {$x}–{$plane}

bending_moment:
  notes:
    intro: Moment savijanja u presjeku slijedi iz sila s jedne njegove strane.
  names:
    x: položaj presjeka

strength_ratio:
  notes:
    intro: Savijanje i uvijanje različito se mijenjaju u vremenu, pa se svode na zajedničku mjeru {@horvat}.
  leads:
    alpha_0: "Tome služi faktor čvrstoće materijala:"

diameter:
  notes:
    intro: Promjer se najprije određuje približno, uz sniženo dopušteno naprezanje {@horvat}.
  leads:
    M_red: "Reducirani moment iznosi:"
    d_req: "Iz njega slijedi potrebni promjer vratila:"
  checks:
    diameter: promjer vratila

fatigue:
  notes:
    intro: Dinamička sigurnost provjerava se uz zarezno djelovanje, veličinu presjeka i kvalitetu površine {@horvat}.
  leads:
    M_red: "Reducirani moment sa zareznim djelovanjem iznosi:"
    W: "Moment otpora presjeka iznosi:"
    sigma_red: "Reducirano naprezanje tada je:"
    S: "Postojeća sigurnost iznosi:"
  checks:
    safety: dinamička sigurnost
  warnings:
    notch_below_one: Faktor {=beta} manji je od 1, kao da zarez ojačava vratilo. Izračunata je sigurnost zato prevelika.
