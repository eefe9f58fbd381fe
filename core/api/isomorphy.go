package api

// Isomorphy is the UpTo of a diagram with one node for each isomorphism type of subgroup. It cannot be asked for; a
// large abelian group gets it when the orbits of its automorphisms are not known.
const Isomorphy Equivalence = "isomorphism"
