names:
  E: modul elastičnosti
  T: okretni moment
  P: snaga
  n: brzina vrtnje
  i: prijenosni omjer
  eta: iskoristivost
  mu: faktor trenja
  d: promjer vratila
  R_e: granica tečenja
  sigma_allow: dopušteno naprezanje
  sigma_red: reducirano naprezanje
  S_req: potrebna sigurnost
  l_D: duljina linije dodira
