# Prints the catalogue's groups from GAP's Small Groups library, one a line, for `groupscope catalogue pack`.
#
#     gap -q build/export/smallgroups.g < /dev/null > dist/smallgroups.txt
#
# A solvable group is "ORDER NUMBER pc D", D relative orders, and then for each generator g its power
# relation followed by the commutators [h,g] of the later generators h. Each right-hand side is one integer,
# its exponent vector read in the mixed radix of the relative orders.
# Any other group is "ORDER NUMBER perm D DEGREE" and the images of D permutations, counted from 0.
# If a variable `labels` holds pairs [ORDER, NUMBER], it prints just those groups.

SetPrintFormattingStatus("*stdout*", false);

PcFields := function(G)
  local pcgs, orders, weights, fields, i, j;
  pcgs := FamilyPcgs(G);
  orders := RelativeOrders(pcgs);
  weights := List([1 .. Length(pcgs)], i -> Product(orders{[i + 1 .. Length(pcgs)]}));
  fields := Concatenation(["pc", Length(pcgs)], orders);
  for i in [1 .. Length(pcgs)] do
    Add(fields, ExponentsOfPcElement(pcgs, pcgs[i] ^ orders[i]) * weights);
    for j in [i + 1 .. Length(pcgs)] do
      Add(fields, ExponentsOfPcElement(pcgs, Comm(pcgs[j], pcgs[i])) * weights);
    od;
  od;
  return fields;
end;

PermFields := function(G)
  local degree, generators;
  degree := LargestMovedPoint(G);
  generators := GeneratorsOfGroup(G);
  return Concatenation(["perm", Length(generators), degree],
    Concatenation(List(generators, g -> ListPerm(g, degree) - 1)));
end;

Export := function(label)
  local G, fields;
  G := SmallGroup(label);
  if label[1] = 1 then fields := ["pc", 0];
  elif IsPcGroup(G) then fields := PcFields(G);
  else fields := PermFields(G);
  fi;
  Print(JoinStringsWithSeparator(List(Concatenation(label, fields), String), " "), "\n");
end;

if not IsBound(labels) then
  labels := Concatenation(List(Filtered([1 .. 2000], n -> n <= 500 or n mod 128 <> 0),
    n -> List([1 .. NumberSmallGroups(n)], number -> [n, number])));
fi;
Perform(labels, Export);
QUIT;
