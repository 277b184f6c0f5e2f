- use: contact.reduced_modulus
  with:
    E: 210000 N/mm^2
    nu: 0.3
