names:
  fit: dosjed
  D: promjer steznog spoja
  l: duljina steznog spoja
  D_hub: vanjski promjer glavine
  S_slip: sigurnost protiv klizanja spoja
  S_hub: sigurnost glavine protiv tečenja
  G: gubitak preklopa zbog zaglađivanja
  p_min: potrebni tlak u spoju
  p_max: dopušteni tlak u spoju
  Q: omjer promjera glavine
  K: faktor podatljivosti spoja
  xi_min: potrebni relativni preklop
  xi_max: dopušteni relativni preklop
  U_req: potrebni preklop
  U_allow: dopušteni preklop
  ES: gornje odstupanje provrta
  EI: donje odstupanje provrta
  es: gornje odstupanje vratila
  ei: donje odstupanje vratila
  U_min: najmanji preklop dosjeda
  U_max: najveći preklop dosjeda

cylindrical:
  notes:
    intro: Stezni spoj računa se u elastičnom području, za puno vratilo i glavinu istog modula elastičnosti {@din7190}.
    zones: >-
      Slika {#zones} prikazuje tolerancijska polja (odstupanja u mikrometrima) i raspon preklopa prema objema granicama.
  leads:
    p_min: "Da bi trenje prenijelo moment, u spoju je potreban tlak:"
    Q: "Omjer promjera glavine iznosi:"
    p_max: "Glavina bez tečenja podnosi tlak:"
    K: "Elastične deformacije vratila i glavine obuhvaća faktor:"
    xi_min: "Potrebnom tlaku odgovara relativni preklop:"
    U_req: "Potrebni preklop tada je:"
    xi_max: "Dopuštenom tlaku odgovara relativni preklop:"
    U_allow: "Dopušteni preklop tada je:"
    U_min: "Najmanji preklop dosjeda mora prenijeti moment:"
    U_max: "Najveći preklop ne smije preopteretiti glavinu:"
  checks:
    pressure: tlak u spoju
    holds: najmanji preklop
    elastic: najveći preklop
  captions:
    zones: Tolerancijska polja i preklop
