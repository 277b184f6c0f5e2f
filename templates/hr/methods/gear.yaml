sources:
  iso21771: ISO 21771, Zupčanici – Evolventni čelnici i parovi čelnika – Pojmovi i geometrija.
  iso6336_2: "ISO 6336-2, Proračun nosivosti čelnika s ravnim i kosim zubima – 2. dio: Nosivost bokova (rupičenje)."
  iso6336_3: "ISO 6336-3, Proračun nosivosti čelnika s ravnim i kosim zubima – 3. dio: Nosivost korijena zuba."

names:
  m: modul
  alpha: kut zahvatne crte
  inv_alpha: evolventna funkcija kuta zahvatne crte
  b: širina zuba
  T_1: okretni moment pogonskog zupčanika
  n_1: brzina vrtnje pogonskog zupčanika
  F_t: obodna sila
  F_t_nominal: obodna sila na diobenoj kružnici
  F_r: radijalna sila
  sigma_F: naprezanje u korijenu zuba
  pair: poziv metode gear.geometry
  of: zupčanik čiji se korijen računa

warnings:
  contact_ratio: Stupanj prekrivanja {=eps} izvan je raspona od 1 do 2, za koji vrijede izrazi za naprezanja.

forces:
  notes:
    intro: Uzima se da sila na zubu djeluje u kinematičkom polu, gdje se rastavlja na komponente {@decker}.
  names: {d: diobeni promjer, beta: kut nagiba boka zuba, F_a: aksijalna sila}
  leads:
    F_t: "Okretni se moment prenosi obodnom silom:"
    F_r: "Radijalna sila razmiče zupčanike:"
    F_a: "Kod kosih zubi javlja se i aksijalna sila:"

geometry:
  notes:
    intro: >-
      Geometrija se računa prema normi ISO 21771 {@iso21771}. Indeks 1 označuje pogonski, a indeks 2 gonjeni zupčanik.
      Kut koji stoji izvan trigonometrijske funkcije uvrštava se u radijanima.
    gears: Slika {#gears} prikazuje par u mjerilu, s kinematičkim kružnicama koje se valjaju jedna po drugoj.
    contact: >-
      Na slici {#contact} zahvat je povećan. Dodir putuje zahvatnom crtom od točke A na tjemenoj kružnici gonjenog
      zupčanika, kroz kinematički pol C, do točke E na tjemenoj kružnici pogonskoga. Dok je stupanj prekrivanja između
      1 i 2, od točke B do točke D cijelo opterećenje nosi jedan par zubi.
  names:
    z_1: broj zubi pogonskog zupčanika
    z_2: broj zubi gonjenog zupčanika
    x_1: faktor pomaka profila pogonskog zupčanika
    x_2: faktor pomaka profila gonjenog zupčanika
    x_2_left: faktor pomaka profila gonjenog zupčanika
    a_w: osni razmak
    h_aP: tjemena visina standardnog profila, u modulima
    h_fP: podnožna visina standardnog profila, u modulima
    rho_fP: polumjer zaobljenja standardnog profila, u modulima
    A_sne1: gornje odstupanje debljine zuba pogonskog zupčanika
    A_sne2: gornje odstupanje debljine zuba gonjenog zupčanika
    eps_min: najmanji stupanj prekrivanja
    f_s: najmanja debljina zuba na tjemenu, u modulima
    f_c: najmanja tjemena zračnost, u modulima
    u: omjer broja zubi
    a_d: osni razmak bez pomaka profila
    alpha_w: pogonski kut zahvatne crte
    inv_alpha_w: evolventna funkcija pogonskog kuta zahvatne crte
    x_Sigma: zbroj faktora pomaka profila
    x_Sigma_given: zbroj faktora pomaka profila
    k_a: faktor skraćenja tjemena
    d_1: diobeni promjer pogonskog zupčanika
    d_2: diobeni promjer gonjenog zupčanika
    d_b1: temeljni promjer pogonskog zupčanika
    d_b2: temeljni promjer gonjenog zupčanika
    d_w1: kinematički promjer pogonskog zupčanika
    d_w2: kinematički promjer gonjenog zupčanika
    d_a1: tjemeni promjer pogonskog zupčanika
    d_a2: tjemeni promjer gonjenog zupčanika
    d_a1_std: standardni tjemeni promjer pogonskog zupčanika
    d_a2_std: standardni tjemeni promjer gonjenog zupčanika
    d_f1: podnožni promjer pogonskog zupčanika
    d_f2: podnožni promjer gonjenog zupčanika
    alpha_a1: kut pritiska na tjemenu pogonskog zupčanika
    alpha_a2: kut pritiska na tjemenu gonjenog zupčanika
    inv_alpha_a1: evolventna funkcija na tjemenu pogonskog zupčanika
    inv_alpha_a2: evolventna funkcija na tjemenu gonjenog zupčanika
    p_b: temeljni korak
    eps_alpha: stupanj prekrivanja
    x_min1: granica podrezivanja pogonskog zupčanika
    x_min2: granica podrezivanja gonjenog zupčanika
    s_a1: debljina zuba na tjemenu pogonskog zupčanika
    s_a2: debljina zuba na tjemenu gonjenog zupčanika
    s_a_min: najmanja debljina zuba na tjemenu
    c_1: zračnost uz tjeme pogonskog zupčanika
    c_2: zračnost uz tjeme gonjenog zupčanika
    c_min: najmanja tjemena zračnost
  leads:
    a_d: "Bez pomaka profila osni bi razmak iznosio:"
    alpha_w: "Zupčanici se sprežu pod pogonskim kutom zahvatne crte:"
    x_Sigma: "Za zahvat bez bočne zračnosti zbroj faktora pomaka profila mora iznositi:"
    x_2_left: "Dio koji ne preuzme pogonski zupčanik ostaje gonjenome:"
    k_a: "Osi se razmiču manje nego profili, pa se tjemena skraćuju kako bi se sačuvala tjemena zračnost:"
    d_1: "Diobeni promjer pogonskog zupčanika iznosi:"
    d_2: "Jednako se računaju mjere gonjenog zupčanika. Njegov je diobeni promjer:"
    eps_alpha: "Stupanj prekrivanja omjer je duljine zahvata i temeljnog koraka:"
    x_min1: "Alat podrezuje korijen zuba ako je faktor pomaka profila manji od:"
    inv_alpha_a1: "Pozitivan pomak profila zašiljuje zub. Na tjemenu pogonskog zupčanika evolventna je funkcija:"
    s_a1: "Debljina zuba na tjemenu tada iznosi:"
    c_1: "Između tjemena jednog i podnožja drugog zupčanika mora ostati zračnost:"
  checks:
    contact_ratio: stupanj prekrivanja
    undercut: ozubljenje bez podrezivanja
    tip_thickness: debljina zuba na tjemenu
    clearance: tjemena zračnost
  captions:
    gears: Zupčanici u zahvatu
    contact: Zahvatna crta s temeljnim, kinematičkim i tjemenim kružnicama

span:
  notes:
    intro: >-
      Debljina zuba kontrolira se mjerom preko nekoliko zubaca, između paralelnih mjernih ploha, duž tangente na
      temeljnu kružnicu {@iso21771}.
    span: Mjerenje je prikazano na slici {#span}. Korijeni zubi nacrtani su bez zaobljenja.
  names:
    z: broj zubi
    k: mjerni broj zubi
    x: faktor pomaka profila
    s: debljina zuba na diobenoj kružnici
    d_a: tjemeni promjer
    d_f: podnožni promjer
    d_b: temeljni promjer
    A_sne: gornje odstupanje debljine zuba
    A_sni: donje odstupanje debljine zuba
    W_k: nazivna mjera preko zubaca
    W_max: najveća mjera preko zubaca
    W_min: najmanja mjera preko zubaca
    d_M: promjer dodira mjernih ploha
  leads:
    s: "Debljina zuba na diobenoj kružnici iznosi:"
    W_k: "Mjera obuhvaća jedan zub i temeljne korake do posljednjega:"
    W_max: "Njezine granice slijede iz odstupanja debljine zuba, kojima se ostvaruje bočna zračnost. Gornja je granica:"
    W_min: "Donja je granica:"
    d_M: "Mjerne plohe dodiruju bokove na promjeru:"
  warnings:
    on_the_tips: Dodir mjernih ploha bio bi na promjeru {=d_M}, izvan tjemene kružnice {=d_a}. Treba mjeriti preko manje zubi.
    in_the_root: Dodir mjernih ploha bio bi na promjeru {=d_M}, unutar podnožne kružnice {=d_f}. Treba mjeriti preko više zubi.
  captions:
    span: Mjera preko zubaca

loads:
  notes:
    intro: >-
      Sila na zubu djeluje duž zahvatne crte {@decker}. Rastavlja se u kinematičkom polu, dakle na kinematičkoj kružnici.
      Gubici u zahvatu zanemaruju se.
    forces: Slika {#forces} prikazuje kako te sile djeluju na pogonski zupčanik.
  names:
    T_2: okretni moment gonjenog zupčanika
    n_2: brzina vrtnje gonjenog zupčanika
    F_tw: obodna sila na kinematičkoj kružnici
    F_bn: normalna sila na zubu
  leads:
    F_tw: "Okretni se moment prenosi obodnom silom:"
    F_r: "Radijalna sila razmiče zupčanike:"
    F_bn: "Njihova je rezultanta okomita na bok zuba i savija vratilo:"
  captions:
    forces: Normalna sila na zubu i njezine komponente

contact_stress:
  notes:
    intro: Kontaktni (Hertzov) pritisak računa se metodom B norme ISO 6336-2 {@iso6336_2}.
  names:
    K_H: umnožak faktora opterećenja za bok
    sigma_H_allow: dopušteni kontaktni pritisak
    Z_H: faktor oblika boka
    Z_E: faktor elastičnosti
    Z_eps: faktor prekrivanja
    sigma_H0: nazivni kontaktni pritisak u kinematičkom polu
    M_1: omjer zakrivljenosti u točki B
    M_2: omjer zakrivljenosti u točki D
    Z_B: faktor jednostrukog zahvata pogonskog zupčanika
    Z_D: faktor jednostrukog zahvata gonjenog zupčanika
    sigma_HB: kontaktni pritisak pogonskog zupčanika
    sigma_HD: kontaktni pritisak gonjenog zupčanika
    b_req: najmanja širina zuba
    K_H_allow: najveći umnožak faktora opterećenja
  leads:
    F_t_nominal: "Faktori iz norme odnose se na obodnu silu na diobenoj kružnici:"
    Z_H: "Faktor oblika boka uzima u obzir zakrivljenost bokova u kinematičkom polu:"
    Z_E: "Za zupčanike od istog materijala faktor elastičnosti iznosi:"
    sigma_H0: "Nazivni kontaktni pritisak u kinematičkom polu iznosi:"
    M_1: >-
      Dok sam nosi opterećenje, bok je najjače zakrivljen u svojoj unutarnjoj točki jednostrukog zahvata. Za pogonski
      zupčanik to je točka B, u kojoj se pritisak prema onome u polu odnosi kao:
    M_2: "Za gonjeni zupčanik to je točka D:"
    Z_B: "Ne računa se s pritiskom manjim od onoga u polu, pa je faktor jednostrukog zahvata pogonskog zupčanika:"
    Z_D: "Za gonjeni zupčanik on iznosi:"
    b_req: "Pritisak pada s drugim korijenom širine zuba, a dopuštenom je jednak pri širini:"
    K_H_allow: "Uz širinu uzetu u proračunu umnožak faktora opterećenja smije doseći:"
  checks:
    stress: kontaktni pritisak

root_stress:
  notes:
    intro: >-
      Naprezanje u korijenu računa se metodom B norme ISO 6336-3 {@iso6336_3}. Zub se promatra kao konzola opterećena u
      vanjskoj točki jednostrukog zahvata. Kritični presjek spaja točke u kojima prijelazne krivulje dodiruju tangente
      nagnute 30° prema simetrali zuba.
  names:
    K_F: umnožak faktora opterećenja za korijen
    e_P: polovina ravnog dijela tjemena alata, u modulima
    G: pomoćna veličina prijelazne krivulje
    H: pomoćni kut prijelazne krivulje
    theta: kut koji određuje kritični presjek
    s_Fn: debljina zuba u kritičnom presjeku
    rho_F: polumjer zaobljenja u kritičnom presjeku
    d_en: promjer vanjske točke jednostrukog zahvata
    alpha_en: kut pritiska u hvatištu sile
    gamma_e: polukut debljine zuba u hvatištu sile
    alpha_Fen: kut djelovanja sile
    r_e: polumjer na kojem pravac sile siječe simetralu zuba
    h_Fe: krak savijanja
    Y_F: faktor oblika zuba
    L_e: omjer debljine korijena i kraka savijanja
    q_s: parametar zareza
    Y_S: faktor koncentracije naprezanja
    sigma_F0: nazivno naprezanje u korijenu zuba
  leads:
    e_P: "Prijelaznu krivulju izrađuje zaobljeno tjeme alata. Opisuju je tri pomoćne veličine:"
    theta: "Iz njih slijedi kut koji određuje kritični presjek:"
    s_Fn: "Debljina zuba u tom presjeku iznosi:"
    rho_F: "Polumjer zaobljenja na tom je mjestu:"
    d_en: "Sila djeluje na promjeru:"
    alpha_Fen: "Sila je prema kritičnom presjeku nagnuta za kut:"
    r_e: "Njezin pravac siječe simetralu zuba na polumjeru:"
    h_Fe: "Udaljenost tog sjecišta od kritičnog presjeka krak je savijanja:"
    Y_F: "Faktor oblika zuba daje naprezanje od samog savijanja:"
    Y_S: "Zarezno djelovanje zaobljenja uzima se u obzir faktorom koncentracije naprezanja:"
    sigma_F0: "Nazivno naprezanje u korijenu zuba iznosi:"
    sigma_F: "S faktorima opterećenja ono iznosi:"
  warnings:
    notch_parameter: Parametar zareza {=q_s} izvan je raspona od 1 do 8, za koji vrijedi izraz za {$Y_S}.

pitting_life:
  notes:
    intro: >-
      Wöhlerova krivulja bokova od cementiranog čelika prema normi ISO 6336-2 {@iso6336_2} u logaritamskom je mjerilu
      pravac. Trajnu dinamičku čvrstoću doseže pri 5·10⁷ ciklusa, a pri 10⁵ ciklusa od nje je 1,6 puta viša.
  names:
    sigma_H: kontaktni pritisak
    sigma_Hlim: trajna dinamička čvrstoća boka
    Z_NT: potrebni faktor vijeka trajanja boka
    k_H: eksponent Wöhlerove krivulje
    N_H: broj ciklusa do rupičenja
    t_H: vrijeme do rupičenja prema Wöhlerovoj krivulji
  leads:
    Z_NT: "Omjer pritiska i trajne dinamičke čvrstoće iznosi:"
    k_H: "Iz krajnjih točaka pravca slijedi njegov eksponent:"
    N_H: "Broj ciklusa do rupičenja prema tome iznosi:"
    t_H: "Uz jedan zahvat po okretaju tome odgovara vrijeme:"
  warnings:
    beyond_static_limit: >-
      Uz {=Z_NT} pritisak je veći od statičke čvrstoće boka, na kojoj krivulja iz norme završava. Vijek trajanja je
      ekstrapoliran i mogu ga potvrditi samo ispitivanja.
    below_endurance_limit: Uz {=Z_NT} pritisak je manji od trajne dinamičke čvrstoće, pa je vijek trajanja ekstrapoliran.

root_safety:
  notes:
    intro: >-
      Za kratak vijek trajanja norma ISO 6336-3 {@iso6336_3} dopušta u korijenu cementiranog zuba naprezanje veće od
      trajne dinamičke čvrstoće. Faktor povećanja pada od 2,5 pri 10³ ciklusa do 1 pri 3·10⁶ ciklusa.
  names:
    sigma_Flim: trajna dinamička čvrstoća korijena
    L_h: zahtijevano vrijeme rada
    S_F_req: potrebna sigurnost protiv loma zuba
    N_L: broj ciklusa opterećenja
    Y_NT: faktor vijeka trajanja korijena
    Y_NT_static: faktor vijeka trajanja korijena
    Y_NT_endurance: faktor vijeka trajanja korijena
    S_F: sigurnost protiv loma zuba
  leads:
    N_L: "Svaki je zub opterećen jednom po okretaju, pa je broj ciklusa:"
    Y_NT: "Za taj broj ciklusa faktor vijeka trajanja iznosi:"
    Y_NT_static: "Za tako malo ciklusa faktor vijeka trajanja ima statičku vrijednost:"
    Y_NT_endurance: "Za toliko ciklusa mjerodavna je trajna dinamička čvrstoća:"
    S_F: "Uz faktor koncentracije naprezanja ispitnih zupčanika, koji prema normi iznosi 2, sigurnost je:"
  checks:
    safety: sigurnost protiv loma zuba
