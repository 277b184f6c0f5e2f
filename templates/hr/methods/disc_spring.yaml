names:
  spring: tanjurasta opruga
  D_e: vanjski promjer tanjura
  D_i: unutarnji promjer tanjura
  s: debljina tanjura
  h: visina stošca tanjura
  f: progib jednog tanjura
  n: broj tanjura u paketu
  i: broj paketa u slogu
  F_req: potrebna sila opruga
  k_s: konstanta elastičnosti opružnog čelika
  delta: omjer promjera tanjura
  alpha: faktor oblika tanjura
  alpha_calc: računski faktor oblika tanjura
  F: sila jednog tanjura
  F_tot: sila sloga opruga
  f_tot: progib sloga opruga

stack:
  notes:
    intro: Sila tanjura računa se po Almenu i Lászlóu, uz zanemareno trenje među tanjurima {@din2092}.
    curve: Karakteristiku sloga s radnom točkom prikazuje slika {#curve}.
  leads:
    delta: "Omjer promjera tanjura iznosi:"
    alpha: "O njemu ovisi faktor oblika:"
    alpha_calc: "Faktor oblika uzima se iz tablice, a za usporedbu se i računa:"
    F: "Pri odabranom progibu jedan tanjur daje silu:"
    F_tot: "Sile tanjura složenih u paket zbrajaju se:"
    f_tot: "Progibi paketa složenih u niz također se zbrajaju:"
  checks:
    force: sila sloga
  captions:
    curve: Karakteristika sloga opruga
  warnings:
    deep_deflection: Progib {=f} veći je od tri četvrtine visine stošca. Stvarna sila ondje raste brže od računske.
