# The fields that `forces` and `loads` share. A member with a strip gives P, M and V `per_length`.
quantities:
  case: {meaning: "Name of the case: those of one type exclude one another", unit: "", free_text: yes, field: yes, input: loads}
  reversible: {meaning: It also acts with the opposite sign, choices: ["no", "yes"], aliases: {"true": "yes", "false": "no"},
      field: yes, input: loads}
  P: {meaning: Force, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, usual: -10000 kip .. 10000 kip, load: yes, field: yes, input: loads}
  M: {meaning: Moment, unit: kip*ft, si: kN*m, possible: -1e7 kip*ft .. 1e7 kip*ft,
      usual: -20000 kip*ft .. 20000 kip*ft, load: yes, field: yes, input: loads}
