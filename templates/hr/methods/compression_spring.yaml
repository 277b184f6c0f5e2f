names:
  spring: poziv metode compression_spring.static

sources:
  en13906_1: EN 13906-1, Cilindrične zavojne opruge od okrugle žice i šipke – Proračun i oblikovanje – Tlačne opruge.

static:
  notes:
    intro: Žica tlačne opruge opterećena je na uvijanje {@en13906_1}. Krajnji su navoji priljubljeni i brušeni.
    characteristic: Karakteristiku opruge s radnom točkom prikazuje slika {#characteristic}.
  names:
    F: sila opruge
    d: promjer žice
    D_i: unutarnji promjer opruge
    D: srednji promjer opruge
    D_e: vanjski promjer opruge
    i_f: broj navoja s opružnim djelovanjem
    L_0: duljina neopterećene opruge
    L_1: duljina ugrađene opruge
    G: modul smicanja
    R_m: vlačna čvrstoća žice
    h: radni hod opruge
    k: faktor zakrivljenosti žice
    delta_F: dopušteno odstupanje sile
    w: indeks opruge
    f: opruženje
    f_fitted: opruženje pri ugradnji
    i_f_calc: potreban broj navoja s opružnim djelovanjem
    i_tot_calc: potreban ukupni broj navoja
    i_tot: ukupni broj navoja
    c: krutost opruge
    F_n: sila ugrađene opruge
    F_min: donja granica sile
    F_max: gornja granica sile
    L_min: najmanja radna duljina
    L_block: duljina bloka
    DeltaF: porast sile na radnom hodu
    tau_i: idealno torzijsko naprezanje
    tau_i1: donje idealno torzijsko naprezanje
    tau_i2: gornje idealno torzijsko naprezanje
    tau_allow: dopušteno torzijsko naprezanje
    tau_k: korigirano naprezanje
    tau_k1: donje korigirano naprezanje
    tau_k2: gornje korigirano naprezanje
  leads:
    f_fitted: "Pri ugradnji se opruga stlači za:"
    f: "Tražena se sila postiže opruženjem:"
    i_f_calc: "Da bi pritom dala traženu silu, potreban je broj navoja s opružnim djelovanjem:"
    i_tot_calc: "S dva krajnja navoja to je ukupno:"
    i_tot: "Ukupni broj navoja odabrane opruge iznosi:"
    c: "Njezina je krutost:"
    F_n: "Ugrađena opruga daje silu:"
    F_min: "Ta sila smije odstupati od tražene do donje granice:"
    F_max: "Gornja je granica:"
    L_min: "U radu se opruga skraćuje do duljine:"
    L_block: "Navoji se dodiruju pri duljini bloka:"
    DeltaF: "Na radnom hodu sila poraste za:"
    tau_i1: "Torzijsko naprezanje žice, bez utjecaja zakrivljenosti, na početku hoda iznosi:"
    tau_i2: "Na kraju hoda ono je:"
    tau_allow: "Pri mirnom opterećenju dopuštena je polovina vlačne čvrstoće:"
    k: "Na unutarnjoj strani navoja naprezanje je veće, što po Göhneru obuhvaća faktor:"
    tau_k1: "Na unutarnjoj strani navoja naprezanje je zbog zakrivljenosti veće. Na početku hoda iznosi:"
  checks:
    force: sila ugrađene opruge
    solid_length: razmak do bloka
    static: statičko naprezanje
  captions:
    characteristic: Sila u ovisnosti o opruženju
  labels:
    solid: blok
  warnings:
    index: Indeks opruge {=w} izvan je područja od 4 do 20, za koje vrijede izrazi.
    few_coils: Opruga ima manje od dva navoja s opružnim djelovanjem, pa izračunata krutost nije pouzdana.
    slender: Opruga je dulja od 2,6 srednjih promjera. Treba je voditi ili provjeriti na izvijanje.

fatigue:
  notes:
    intro: Pri promjenjivom opterećenju mjerodavna je razlika korigiranih naprezanja na krajevima hoda {@decker}.
    diagram: Slika {#diagram} prikazuje radnu točku i pravac dopuštenog naprezanja hoda.
  names:
    tau_kH: čvrstoća hoda
    a: faktor utjecaja donjeg naprezanja
    S: faktor sigurnosti
    tau_kh: naprezanje hoda
    tau_kh_allow: dopušteno naprezanje hoda
  leads:
    tau_kh_allow: "Što je donje naprezanje veće, to je dopušteno naprezanje hoda manje:"
  checks:
    fatigue: naprezanje hoda
  captions:
    diagram: Dijagram dinamičke čvrstoće
