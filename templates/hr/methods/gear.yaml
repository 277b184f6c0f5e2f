names:
  F_t: obodna sila
  F_r: radijalna sila

forces:
  notes:
    intro: Uzima se da sila na zubu djeluje u kinematičkom polu, gdje se rastavlja na komponente {@decker}.
  names: {d: diobeni promjer, alpha: kut zahvatne crte, beta: kut nagiba boka zuba, F_a: aksijalna sila}
  leads:
    F_t: "Okretni moment prenosi obodna sila:"
    F_r: "Radijalna sila razmiče zupčanike:"
    F_a: "Kod kosih zubi javlja se i aksijalna sila:"
