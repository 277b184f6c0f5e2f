names:
  HB: tvrdoća po Brinellu
  k_max: najveći pritisak valjanja za tarni par
  k_limit: granični pritisak valjanja
  T: okretni moment po jednom dodiru
  R_a: polumjer dodira pogonskog člana
  R_b: polumjer dodira gonjenog člana
  alpha_a: kut dodira pogonskog člana
  alpha_b: kut dodira gonjenog člana
  S_slip: sigurnost protiv klizanja
  sigma_H_allow: dopušteni Hertzov pritisak
  F_t: obodna sila
  rho_red: ekvivalentni polumjer zakrivljenosti
  F_N: normalna sila
  l_req: potrebna duljina linije dodira
  sigma_H: Hertzov pritisak
  k: pritisak valjanja
  nu: stupanj iskorištenja
  q_R: faktor gubitka
  i: prijenosni omjer tarnog para
  psi: omjer vrtnje oko normale dodira
  eta: iskoristivost tarnog para

rolling_limit:
  notes:
    intro: Otpornost radne površine na rupičavost ovisi o njezinoj tvrdoći {@niemann}.
  leads:
    k_limit: "Granični pritisak valjanja iznosi:"
  warnings:
    above_pair_limit: Granični pritisak valjanja {=k_limit} veći je od {k_max}, koliko tarni par najviše podnosi.

line_contact:
  notes:
    intro: Tarni par računa se kao dodir dvaju stožaca u liniji {@niemann}.
  leads:
    F_t: "Obodna sila na mjestu dodira iznosi:"
    rho_red: "Zakrivljenost obaju tijela izražava se ekvivalentnim polumjerom:"
    mu: "Faktor trenja suhog kaljenog čelika ovisi o tom polumjeru:"
    F_N: "Da tarenice ne bi proklizale, potrebna je normalna sila:"
    l_req: "Iz graničnog pritiska valjanja slijedi potrebna duljina linije dodira:"
    sigma_H: "Uz odabranu duljinu linije dodira Hertzov pritisak iznosi:"
    k: "Njemu odgovara pritisak valjanja:"
    nu: "Stupanj iskorištenja pokazuje koji dio sile trenja prenosi snagu:"
    q_R: "O njemu ovisi faktor gubitka:"
    i: "Prijenosni omjer tarnog para iznosi:"
    psi: "Gubitke uzrokuje relativna vrtnja oko normale dodira. U odnosu na vrtnju pogonskog člana ona iznosi:"
    eta: "Iskoristivost tarnog para tada je:"
  checks:
    length: duljina linije dodira
    hertz: Hertzov pritisak
    rolling: pritisak valjanja
  warnings:
    slips: Uz {=S_slip} tarni par proklizava, pa izraz za iskoristivost ne vrijedi.

wear:
  notes:
    intro: Istrošeni volumen razmjeran je radu trenja {@niemann}.
  names:
    P: snaga po jednom dodiru
    R: polumjer radne staze
    W_T: specifični rad trošenja
    s_allow: dopuštena dubina trošenja
    A: površina radne staze
    b: širina dodira
    b_over_l: omjer širine i duljine dodira
    P_f: snaga trenja
    L_h: vijek trajanja radne staze
  leads:
    A: "Površina radne staze koja se troši iznosi:"
    b: "Širina dodira po Hertzu iznosi:"
    b_over_l: "Izraz za faktor gubitka vrijedi samo za uzak dodir, pa se provjerava omjer:"
    P_f: "Na trenje se u jednom dodiru troši snaga:"
    L_h: "Do dopuštene dubine staza se istroši za:"
  checks:
    narrow: omjer širine i duljine dodira
