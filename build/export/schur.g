# Prints the expected values of core/internal/character/schur/testdata/pari.txt, with GAP and PARI/GP, in half an hour:
#
#     gap -q build/export/schur.g | gp -qf build/export/schur.gp > core/internal/character/schur/testdata/pari.txt
#
# A line holds a group's order and number, and then degree:length:index for each Galois orbit of faithful irreducible
# characters. Any other character is a faithful one of a quotient.
#
# Let e be the mean of a subgroup, and K the field of a character. In a representation with that character, eKGe is a
# central simple algebra over K, whose degree is the rank of e and whose index is the character's. schur.gp finds that.

# Returns the field's polynomial and the structure constants, each as its coefficients from the constant one up.
Corner := function(G, chi, H, rank)
  local elements, mean, phi, at, basis, traces, a, row, K, y, powers, dual, product;
  elements := AsSSortedList(G);
  mean := f -> Sum(AsList(H), f) / Size(H);
  at := x -> PositionSorted(elements, x);
  phi := List(elements, x -> x^chi);
  phi := List(elements, x -> mean(h -> phi[at(h * x)]));
  # The element eae is known by its traces chi(eaex), for all x.
  basis := [];
  traces := [];
  a := One(G);
  while Length(basis) < rank^2 do
    row := List(elements, x -> mean(h -> phi[at(a * h * x)]));
    if RankMat(Concatenation(traces, [row])) > Length(basis) then
      Add(basis, a);
      Add(traces, row);
    fi;
    a := Random(elements);
  od;
  K := Field(Rationals, ValuesOfClassFunction(chi));
  y := PrimitiveElement(K);
  powers := Basis(K, List([1 .. Dimension(K)], i -> y^(i - 1)));
  dual := List(traces, row -> row{List(basis, at)})^-1;
  product := {row, b} -> dual * List(basis, c -> mean(h -> row[at(b * h * c)]));
  return [CoefficientsOfUnivariatePolynomial(MinimalPolynomial(Rationals, y)),
    List(traces, row -> List(basis, b -> List(product(row, b), x -> Coefficients(powers, x))))];
end;

# To save time, a group is left out if it has over 12 faithful characters, or an algebra of a greater dimension over Q.
MaxDimension := 48;

PrintLine := function(id)
  local G, faithful, subgroups, permutations, orbits, chi, orbit, ranks, rank;
  G := SmallGroup(id);
  if IsAbelian(G) or not IsCyclic(Centre(G)) then return; fi;
  faithful := Filtered(Irr(G), chi -> ClassPositionsOfKernel(chi) = [1]);
  if IsEmpty(faithful) or Length(faithful) > 12 then return; fi;
  subgroups := List(ConjugacyClassesSubgroups(G), Representative);
  permutations := List(subgroups, H -> InducedClassFunction(TrivialCharacter(H), G));
  orbits := [];
  while not IsEmpty(faithful) do
    chi := faithful[1];
    orbit := Set(PrimeResidues(Exponent(G)), u -> GaloisCyc(ValuesOfClassFunction(chi), u));
    faithful := Filtered(faithful, psi -> not ValuesOfClassFunction(psi) in orbit);
    ranks := List(permutations, pi -> ScalarProduct(chi, pi));
    rank := Minimum(Filtered(ranks, IsPosInt));
    Add(orbits, [Degree(chi), Length(orbit), Indicator(CharacterTable(G), [chi], 2)[1], []]);
    if Gcd(ranks) > 1 then
      if rank^2 * Length(orbit) > MaxDimension then return; fi;
      Last(orbits)[4] := Corner(G, chi, subgroups[Position(ranks, rank)], rank);
    fi;
  od;
  Print("line(", String(id), ", ", String(orbits), ")\n");
end;

SetPrintFormattingStatus("*stdout*", false);
Reset(GlobalMersenneTwister, 1);
for n in [1 .. 127] do
  for i in [1 .. NrSmallGroups(n)] do PrintLine([n, i]); od;
od;
for n in Filtered([128 .. 680], n -> n mod 8 = 0 and (n < 500 or n mod 128 <> 0) or n mod 9 = 0) do
  for i in Set([1 .. 12], j -> Random(1, NrSmallGroups(n))) do PrintLine([n, i]); od;
od;
QUIT;
