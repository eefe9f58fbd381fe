# Prints the expected values of core/internal/character/testdata/gap.txt:
#
#     gap -q build/export/characters.g > core/internal/character/testdata/gap.txt
#
# A line holds a group's order and number, 1 if it is monomial, and then the least degree of a faithful irreducible
# character (0 for none) and of any faithful one: over C, over R, and with rational values.

# Relaxes the cost of every intersection of kernels, one character at a time.
LeastCosts := function(kernels, costs)
  local reached, best, i, j, meet, at, faithful;
  reached := [Union(kernels)];
  best := [0];
  for i in [1 .. Length(kernels)] do
    for j in [1 .. Length(reached)] do
      meet := Intersection(reached[j], kernels[i]);
      at := Position(reached, meet);
      if at = fail then
        Add(reached, meet);
        Add(best, best[j] + costs[i]);
      else
        best[at] := Minimum(best[at], best[j] + costs[i]);
      fi;
    od;
  od;
  faithful := costs{Positions(kernels, [1])};
  if IsEmpty(faithful) then faithful := [0]; fi;
  return [Minimum(faithful), best[Position(reached, [1])]];
end;

PrintLine := function(id)
  local G, irr, kernels, degrees, indicators, k, line, costs;
  G := SmallGroup(id);
  irr := Irr(G);
  k := [1 .. Length(irr)];
  kernels := List(irr, ClassPositionsOfKernel);
  degrees := List(irr, Degree);
  indicators := Indicator(CharacterTable(G), 2);
  line := Concatenation(id, [Number([G], IsMonomialGroup)]);
  for costs in [degrees, List(k, i -> degrees[i] * (2 - Number([indicators[i]], x -> x = 1))),
      List(k, i -> degrees[i] * Dimension(Field(Rationals, ValuesOfClassFunction(irr[i]))))] do
    Append(line, LeastCosts(kernels, costs));
  od;
  Print(JoinStringsWithSeparator(line, " "), "\n");
end;

Sample := function(orders, count, wanted)
  local n, id, G;
  while count > 0 do
    n := Random(orders);
    id := [n, Random(1, NrSmallGroups(n))];
    G := SmallGroup(id);
    if wanted(G) and NrConjugacyClasses(G) <= 80 then
      PrintLine(id);
      count := count - 1;
    fi;
  od;
end;

SetPrintFormattingStatus("*stdout*", false);
Reset(GlobalMersenneTwister, 1);
for n in [1 .. 48] do
  for i in [1 .. NrSmallGroups(n)] do PrintLine([n, i]); od;
od;
Sample([64, 81, 128, 243, 256], 30, ReturnTrue);
Sample([60, 72 .. 504], 90, ReturnTrue);
# No theorem says at a glance whether these are monomial.
Sample([96, 144, 192, 216, 288, 384, 432, 576, 600, 648, 864, 1296], 45,
  G -> IsSolvable(G) and not IsAbelian(SupersolvableResiduum(G)));
QUIT;
