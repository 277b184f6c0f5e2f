disc:
  notes:
    intro: Sila trenja lamelne kočnice djeluje na srednjem promjeru tarne plohe {@decker}.
  names:
    T: moment kočenja
    d_m: srednji promjer tarne plohe
    z: broj tarnih ploha
    P_allow: dopuštena snaga trenja
    F_N: normalna sila na lamele
    P_f: snaga trenja kočnice
  leads:
    F_N: "Za traženi moment lamele treba pritisnuti silom:"
    P_f: "Kočnica pritom u toplinu pretvara snagu:"
  checks:
    power: snaga trenja
