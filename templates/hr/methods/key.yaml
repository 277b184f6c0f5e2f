names:
  key: pero
  b: širina pera
  h: visina pera
  t_1: dubina utora u vratilu
  t_2: dubina utora u glavini
  l_t: nosiva duljina
  p_allow: dopušteni bočni tlak
  z: broj pera
  F_t: obodna sila na vratilu
  l_req_half: potrebna nosiva duljina
  l_req_shaft: potrebna nosiva duljina
  l_req_hub: potrebna nosiva duljina
  l_req_1: potrebna nosiva duljina jednog pera
  l: duljina pera
  p_half: bočni tlak
  p_hub: bočni tlak u glavini
  p_shaft: bočni tlak u vratilu
  flank: bok čija visina nosi

notes:
  intro: Pero prenosi okretni moment bočnim plohama, pa je mjerodavan bočni tlak. Mjere pera propisuje norma {@din6885}.
leads:
  F_t: "Obodna sila na površini vratila iznosi:"
warnings:
  other_shaft: Norma pero {size} predviđa za vratila promjera od {least} do {most}, a promjer ovog vratila iznosi {shaft}.
  too_long: >-
    Potrebna duljina jednog pera veća je od 1,3 promjera vratila. Tako dugo pero ne nosi jednoliko, pa je stvarni tlak
    veći od računskog.

bearing_length:
  leads:
    l_req_half: "Ako nosi polovina visine pera, potrebna nosiva duljina iznosi:"
    l_req_shaft: "Iz tlaka na bok utora u vratilu slijedi potrebna nosiva duljina:"
    l_req_hub: "Iz tlaka na bok utora u glavini slijedi potrebna nosiva duljina:"
    l_req_1: "Ako pera nose jednako, na svako otpada:"
  checks:
    length: nosiva duljina

flank_pressure:
  names:
    z: računski broj pera
    tau_allow: dopušteno smično naprezanje
    tau: smično naprezanje pera
  leads:
    l_t: "Zaobljeni krajevi pera ne nose, pa je nosiva duljina:"
    p_half: "Ako nosi polovina visine pera, bočni tlak iznosi:"
    p_hub: "Tlak na bok utora u glavini iznosi:"
    p_shaft: "Tlak na bok utora u vratilu iznosi:"
    tau: "Smično naprezanje pera iznosi:"
  checks:
    pressure: bočni tlak
    pressure_hub: bočni tlak u glavini
    pressure_shaft: bočni tlak u vratilu
    shear: smično naprezanje

select:
  notes:
    intro: Među normiranim duljinama pera traži se najkraća pri kojoj bočni tlak nije prevelik {@din6885}.
    candidates: Tablica {#candidates} navodi najbliže normirane duljine pera {key}; zaobljeni krajevi ne ulaze u nosivu duljinu.
    shortest: Najkraće pero koje zadovoljava ima duljinu {=l}.
  names:
    z: računski broj pera
    l_max: najveća duljina pera
    l_min: najmanja duljina pera
  captions:
    candidates: Izbor duljine pera
  warnings:
    none_enough: Ni najdulje pero koje dolazi u obzir, duljine {l}, ne prenosi moment uz dopušteni bočni tlak.
