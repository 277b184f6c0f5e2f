names:
  bearing: ležaj
  d: promjer provrta ležaja
  D: vanjski promjer ležaja
  B: širina ležaja
  C: dinamička nosivost
  C_0: statička nosivost
  e: granični omjer aksijalne i radijalne sile
  Y: dinamički aksijalni faktor
  Y_0: statički aksijalni faktor
  F_r: radijalno opterećenje ležaja
  F_a: aksijalno opterećenje ležaja
  f_t: temperaturni faktor
  L_h: zahtijevani vijek trajanja
  F_a_over_F_r: omjer aksijalne i radijalne sile
  P_radial: ekvivalentno dinamičko opterećenje
  P_small_axial: ekvivalentno dinamičko opterećenje
  P_axial: ekvivalentno dinamičko opterećenje
  P_max: granično opterećenje ležaja
  P_0_axial: ekvivalentno statičko opterećenje
  P_combined: ekvivalentno dinamičko opterećenje
  epsilon_ball: eksponent vijeka trajanja
  epsilon_roller: eksponent vijeka trajanja
  f_L: faktor vijeka trajanja
  f_n: faktor brzine vrtnje
  C_req: potrebna dinamička nosivost
  L_10h: nazivni vijek trajanja
  P_0: ekvivalentno statičko opterećenje
  P_0_radial: ekvivalentno statičko opterećenje
  s_0: statička sigurnost
  s_0_req: potrebna statička sigurnost
  kind: vrsta ležaja
  criterion: oblik u kojem se iskazuje uvjet

dynamic:
  notes:
    intro: Ležaj koji se vrti provjerava se na dinamičku nosivost, za pouzdanost od 90 % {@iso281}.
  leads:
    P_radial: "Bez aksijalne sile ekvivalentno je opterećenje jednako radijalnom:"
    P_small_axial: "Omjer ne prelazi {=e}, pa aksijalna sila ne ulazi u ekvivalentno opterećenje:"
    P_combined: "Aksijalna sila prelazi granicu određenu faktorom {=e}, pa ulazi u ekvivalentno opterećenje:"
    P_axial: "Aksijalni ležaj nosi samo aksijalnu silu:"
    P_max: "Izraz za vijek trajanja vrijedi do polovine dinamičke nosivosti:"
    epsilon_ball: "Eksponent vijeka trajanja za dodir u točki iznosi:"
    epsilon_roller: "Eksponent vijeka trajanja za dodir u liniji iznosi:"
    f_L: "Katalozi izražavaju vijek trajanja faktorom:"
    f_n: "Brzinu vrtnje uzima u obzir faktor:"
    C_req: "Za zahtijevani vijek trajanja potrebna je dinamička nosivost:"
    L_10h: "Nazivni vijek trajanja odabranog ležaja iznosi:"
  checks:
    load: opterećenje ležaja
    life: vijek trajanja
    rating: dinamička nosivost
  warnings:
    heavy_load: Opterećenje {=P} veće je od polovine dinamičke nosivosti, pa izraz za vijek trajanja nije pouzdan.

static:
  notes:
    intro: Ležaj koji miruje ili se sporo zakreće provjerava se na statičku nosivost {@iso76}.
  leads:
    P_0_radial: "Bez aksijalne sile ekvivalentno je statičko opterećenje jednako radijalnom:"
    P_0_axial: "Aksijalni ležaj nosi samo aksijalnu silu:"
    P_0: "Ekvivalentno statičko opterećenje ne uzima se manjim od radijalnog:"
    s_0: "Statička sigurnost iznosi:"
  checks:
    safety: statička sigurnost

select:
  notes:
    intro: Među ležajevima istog provrta traži se najmanji koji doseže zahtijevani vijek trajanja {@iso281}.
    candidates: Tablica {#candidates} navodi po veličini ležajeve s provrtom {d}.
    smallest: Najmanji ležaj dovoljne nosivosti jest {bearing}.
  names:
    candidates: ležaj
  captions:
    candidates: Izbor ležaja
  labels:
    bearing: Ležaj
  warnings:
    none_enough: Ni najjači ležaj s provrtom {d}, {bearing}, ne doseže zahtijevani vijek trajanja.
