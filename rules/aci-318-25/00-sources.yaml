sources:
  notes-on-318-25: "Unreviewed public notes and small programs on ACI 318-25"
  informed-infrastructure: "Informed Infrastructure's article on ACI 318-25"
