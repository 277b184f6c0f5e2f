ring_fillet:
  notes:
    intro: Računski presjek kutnog zavara dobiva se prevaljivanjem njegove debljine u ravninu spoja {@decker}.
  names:
    F: sila na zavar
    d: promjer zavarenog dijela
    a: računska debljina zavara
    sigma_allow: dopušteno naprezanje zavara
    T: moment uvijanja zavara
    A: površina presjeka zavara
    sigma: normalno naprezanje zavara
    W_p: polarni moment otpora zavara
    tau: smično naprezanje zavara
  leads:
    A: "Taj je presjek kružni vijenac površine:"
  checks:
    stress: naprezanje zavara
  warnings:
    thin: Zavar debljine {a} tanji je od 3 mm, koliko se traži za nosive kutne zavare.
